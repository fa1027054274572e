package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Stage;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes one vector of the variables that share a location, since a semantic has no word for a component. What cannot be joined is
 * left for {@link VaryingFields} to refuse.
 *
 * <pre>{@code
 * layout(location = 1) in vec2 uv; layout(location = 1, component = 2) in float fog;  fog  =>  in vec3 uv_fog;  uv_fog.z
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
final class JoinComponents extends Rewriter {
    private static final int COMPONENTS = 4;

    private final Shader shader;
    private final Map<Variable, Variable> wholes = new HashMap<>();
    private final Set<Variable> declared = new HashSet<>();

    /** The outputs of which the source declares only some components. Direct3D wants the others written too. */
    private final List<Variable> withGaps = new ArrayList<>();

    private JoinComponents(Shader shader) {
        super(Form.STAGE_VARIABLE, Form.FUNCTION);
        this.shader = shader;
    }

    static Shader run(Shader shader) {
        Map<List<Object>, List<Variable>> byLocation = new LinkedHashMap<>();
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            StageIo io = global.variable().io();
            if (io != null && io.location() >= 0 && Varyings.isVarying(global.variable())) {
                List<Object> key = List.of(global.variable().storage(), io.location(), Math.max(0, io.index()));
                byLocation.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(global.variable());
            }
        }
        JoinComponents pass = new JoinComponents(shader);
        for (List<Variable> parts : byLocation.values()) {
            if (parts.stream().anyMatch(part -> firstOf(part) > 0)) {
                pass.join(parts);
            }
        }
        return pass.wholes.isEmpty() ? shader : pass.rewrite(shader);
    }

    private static int firstOf(Variable part) {
        return Math.max(0, Varyings.io(part).component());
    }

    private void join(List<Variable> parts) {
        Stage stage = shader.stage();
        parts.sort((one, other) -> firstOf(one) - firstOf(other));
        Variable first = parts.get(0);
        boolean arrayed = Varyings.isPerVertex(first, stage);
        int end = 0;
        int given = 0;
        for (Variable part : parts) {
            if (!(Varyings.valueType(part, stage) instanceof Type.Numeric type)
                    || type instanceof Type.Matrix
                    || type.kind().bits() > Integer.SIZE
                    || type.kind() != Types.kind(Types.innermost(first.type()))
                    || !part.qualifiers().equals(first.qualifiers())
                    || Varyings.io(part).stream() != Varyings.io(first).stream()) {
                return;
            }
            end = Math.max(end, firstOf(part) + type.components());
            given += type.components();
        }
        boolean gaps = Varyings.isOutput(first) && given < end;
        if (end > COMPONENTS || (gaps && stage != Stage.VERTEX && stage != Stage.DOMAIN)) {
            return;
        }
        Type vector = Types.vector(Types.kind(Types.innermost(first.type())), end);
        StageIo io = Varyings.io(first);
        Variable whole = new Variable(
                String.join("_", parts.stream().map(Variable::name).toList()),
                arrayed ? ((Type.Array) first.type()).withElement(vector) : vector,
                first.storage(),
                first.qualifiers(),
                new StageIo(io.semantic(), io.location(), -1, io.index(), io.stream(), null)
                        .written(io.writtenLocation(), io.writtenIndex()),
                null,
                first.origin().derived());
        parts.forEach(part -> wholes.put(part, whole));
        if (gaps) {
            withGaps.add(whole);
        }
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        Variable whole = declaration instanceof Decl.Global global ? wholes.get(global.variable()) : null;
        if (whole != null) {
            return declared.add(whole) ? new Decl.Global(List.of(), whole, null, declaration.origin()) : null;
        }
        Decl rewritten = super.declaration(declaration);
        if (!(rewritten instanceof Decl.Function entry
                && shader.isEntry(declaration.symbol())
                && entry.body() != null)) {
            return rewritten;
        }
        Origin at = entry.body().origin().derived();
        List<Stmt> body = new ArrayList<>();
        for (Variable output : withGaps) {
            body.add(Exprs.assign(Exprs.ref(output, at), PortNodes.zero(output.type(), at), at));
        }
        return entry.beginningWith(body);
    }

    @Override
    protected Expr expression(Expr expr) {
        Variable part = partOf(expr);
        if (part != null) {
            int count = (int) Types.components(expr.type());
            return Trees.withOrigin(Exprs.components(vectorOf(expr), firstOf(part), count), expr.origin());
        } else if (expr instanceof Expr.Ref ref && wholes.containsKey(ref.variable())) {
            throw StageProblem.WHOLE_STAGE_VARIABLE.refuse(expr.origin());
        } else if (expr instanceof Expr.Length length
                && length.array() instanceof Expr.Ref ref
                && wholes.containsKey(ref.variable())) {
            return new Expr.Length(vectorOf(ref), expr.origin());
        }
        Expr base = expr instanceof Expr.Index || expr instanceof Expr.Swizzle
                ? Trees.operands(expr).get(0)
                : expr;
        part = partOf(base);
        if (part != null && expr instanceof Expr.Swizzle swizzle) {
            StringBuilder letters = new StringBuilder();
            for (int i = 0; i < swizzle.letters().length(); i++) {
                letters.append("xyzw".charAt(firstOf(part) + swizzle.component(i)));
            }
            return new Expr.Swizzle(vectorOf(base), letters.toString(), expr.origin());
        } else if (part != null && expr instanceof Expr.Index index) {
            if (index.index() instanceof Expr.Literal known && !known.origin().isWholeMacro()) {
                return Trees.withOrigin(
                        Exprs.index(vectorOf(base), firstOf(part) + (int) known.value()), expr.origin());
            }
            Expr position = expression(index.index());
            Expr moved = firstOf(part) == 0 ? position : PortNodes.binary(BinaryOp.ADD, position, firstOf(part));
            return new Expr.Index(vectorOf(base), moved, expr.origin());
        }
        return super.expression(expr);
    }

    /** The joined variable that an expression is the value of, at one vertex if it has several. */
    private @Nullable Variable partOf(Expr expr) {
        Expr named =
                expr instanceof Expr.Index index && index.base().type() instanceof Type.Array ? index.base() : expr;
        return expr.type() instanceof Type.Numeric
                        && named instanceof Expr.Ref ref
                        && wholes.containsKey(ref.variable())
                ? ref.variable()
                : null;
    }

    private Expr vectorOf(Expr part) {
        Origin at = part.origin().derived();
        return part instanceof Expr.Index index
                ? new Expr.Index(vectorOf(index.base()), expression(index.index()), at)
                : Exprs.ref(Objects.requireNonNull(wholes.get(((Expr.Ref) part).variable())), at);
    }
}
