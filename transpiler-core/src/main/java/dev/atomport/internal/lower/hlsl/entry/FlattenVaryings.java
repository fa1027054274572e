package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Stage;
import dev.atomport.internal.stage.normalise.LeafVarying;
import dev.atomport.internal.stage.normalise.Selection;
import dev.atomport.internal.stage.normalise.Varying;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits interface blocks and struct varyings into one variable for each member, since DXC gives a location only to a
 * field that is no struct: {@code out Data { vec2 uv; } data; data.uv = v;} becomes {@code out vec2 uv; uv = v;}.
 */
@Contract(accepts = Form.SPELLED)
final class FlattenVaryings extends Rewriter {
    private final Shader shader;
    private final Stage stage;
    private final Map<Variable, Selection> wholes = new HashMap<>();
    private final Map<Variable, List<Decl>> members = new HashMap<>();
    private StageIo next = StageIo.ofLocation(-1);

    /** The name of the block being split, by which OpenGL matches it. A member keeps it in place of a semantic. */
    private @Nullable String block;

    private FlattenVaryings(Shader shader) {
        super(Form.STAGE_VARIABLE);
        this.shader = shader;
        this.stage = shader.stage();
    }

    static Shader run(Shader shader, InterfaceNames in, InterfaceNames out) {
        FlattenVaryings flattener = new FlattenVaryings(shader);
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            Variable variable = global.variable();
            if (Varyings.isVarying(variable) && Types.innermost(variable.type()) instanceof StructType struct) {
                flattener.split(
                        global,
                        Varyings.isBlock(struct, shader)
                                || variable.equals(in.instance())
                                || variable.equals(out.instance()));
            }
        }
        return flattener.wholes.isEmpty() ? shader : flattener.rewrite(shader);
    }

    /** Splits one variable, whose name begins those of its members unless they are {@code unprefixed}. */
    private void split(Decl.Global global, boolean unprefixed) {
        Variable whole = global.variable();
        Type type = Varyings.valueType(whole, stage);
        if (Types.components(type) > Varying.MOST_COMPONENTS) {
            throw StageProblem.WHOLE_STAGE_VARIABLE.refuse(whole.origin());
        }
        next = Varyings.io(whole);
        StructType struct = (StructType) Types.innermost(type);
        block = Varyings.isBlock(struct, shader) ? struct.name() : null;
        List<Decl> declarations = new ArrayList<>();
        Field field = Field.of(unprefixed && type instanceof StructType ? "" : whole.name(), type, global.origin());
        Varying varying = varying(whole, field.withQualifiers(whole.qualifiers()), declarations);
        boolean perVertex = Varyings.isPerVertex(whole, stage);
        wholes.put(
                whole,
                new Selection(
                        whole, perVertex ? new Varying.Vertices((Type.Array) whole.type(), varying) : varying, null));
        members.put(whole, declarations);
    }

    private Varying varying(Variable whole, Field field, List<Decl> declarations) {
        StageIo stated = field.io();
        next = stated != null && stated.location() >= 0 ? stated : next;
        List<Varying> parts = new ArrayList<>();
        if (field.type() instanceof StructType struct) {
            for (Field member : struct.fields()) {
                Set<Qualifier> qualifiers = new HashSet<>(field.qualifiers());
                qualifiers.addAll(member.qualifiers());
                // A struct keeps its declaration, and with it the comments on its members.
                String prefix = field.name().isEmpty() ? "" : field.name() + "_";
                Field part = prefix.isEmpty() && Varyings.isBlock(struct, shader)
                        ? member
                        : Field.of(prefix + member.name(), member.type(), field.origin());
                parts.add(varying(whole, part.withQualifiers(qualifiers), declarations));
            }
        } else if (field.type() instanceof Type.Array array && Types.innermost(array) instanceof StructType) {
            for (int i = 0; i < array.length(); i++) {
                Field element = field.withName(field.name() + i).withType(array.element());
                parts.add(varying(whole, element.withIo(null), declarations));
            }
        } else {
            return leaf(whole, field, declarations);
        }
        return new Varying.Aggregate(field.type(), parts);
    }

    private Varying leaf(Variable whole, Field field, List<Decl> declarations) {
        boolean perVertex = Varyings.isPerVertex(whole, stage);
        StageIo own = field.io() == null ? StageIo.ofLocation(-1) : field.io();
        Variable member = new Variable(
                field.name(),
                perVertex ? ((Type.Array) whole.type()).withElement(field.type()) : field.type(),
                whole.storage(),
                field.qualifiers(),
                new StageIo(block, next.location(), own.component(), -1, Varyings.io(whole).stream(), null)
                        .written(next.writtenLocation(), null),
                null,
                field.origin());
        next = next.after(field.type());
        declarations.add(new Decl.Global(List.of(), member, null, field.declaration()));
        return LeafVarying.of(member, perVertex);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        List<Decl> pieces = members.get(declaration.symbol());
        if (pieces == null) {
            return super.declaration(declaration);
        }
        pieces.forEach(this::emit);
        return null;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.Assign assign
                && assign.op() == null) {
            Selection target = Selection.of(assign.target(), wholes);
            if (target != null && target.varying() instanceof Varying.Aggregate) {
                List<Stmt> writes = new ArrayList<>();
                target.varying().write(vertex(target), expression(assign.value()), writes);
                return new Stmt.Group(writes, stmt.origin());
            }
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        Selection selection = Selection.of(expr, wholes);
        if (selection != null) {
            return selection.varying().read(vertex(selection), expr.origin());
        } else if (expr instanceof Expr.Length length
                && length.array() instanceof Expr.Ref ref
                && wholes.containsKey(ref.variable())
                && Varyings.isPerVertex(ref.variable(), stage)) {
            Variable first = (Variable) Objects.requireNonNull(
                    members.getOrDefault(ref.variable(), List.of()).get(0).symbol());
            return new Expr.Length(new Expr.Ref(first, ref.origin()), expr.origin());
        }
        Expr result = super.expression(expr);
        List<Expr> operands = Trees.operands(result);
        for (int i = 0; i < operands.size(); i++) {
            if (Trees.writesOperand(result, i) && Exprs.root(operands.get(i)) instanceof Expr.Construct) {
                throw StageProblem.WHOLE_STAGE_VARIABLE.refuse(operands.get(i).origin());
            }
        }
        return result;
    }

    private @Nullable Expr vertex(Selection selection) {
        Expr vertex = selection.vertex();
        if (vertex != null && !(selection.varying() instanceof LeafVarying) && EvaluateOnce.hasSideEffects(vertex)) {
            throw StageProblem.WHOLE_STAGE_VARIABLE.refuse(vertex.origin());
        }
        return optional(vertex);
    }
}
