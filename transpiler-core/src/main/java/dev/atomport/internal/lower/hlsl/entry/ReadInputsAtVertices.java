package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.SignatureElement;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a fragment shader's input that has a value for each vertex into one that is not interpolated. DXC reads only the entry
 * point's own parameter at a vertex, and only at a constant one, so for any other use the entry point first fills a static.
 *
 * <pre>{@code
 * pervertexEXT in vec3 tint[];  tint[1]  =>  nointerpolation float3 tint;  GetAttributeAtVertex(input.tint, 1)
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
final class ReadInputsAtVertices extends Rewriter {
    private final Shader shader;
    private final Map<Variable, Variable> inputs = new LinkedHashMap<>();
    private final Map<Variable, Variable> copies = new LinkedHashMap<>();

    private ReadInputsAtVertices(Shader shader) {
        super(Form.STAGE_VARIABLE, Form.FUNCTION);
        this.shader = shader;
    }

    static Shader run(Shader shader, ShaderModel model) {
        ReadInputsAtVertices pass = new ReadInputsAtVertices(shader);
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (global.variable().has(Qualifier.PER_VERTEX)
                    && Varyings.isPerVertex(global.variable(), shader.stage())) {
                model.require(61, "an input for each vertex", global.variable().origin());
                pass.inputs.put(global.variable(), uninterpolated(global.variable()));
            }
        }
        if (pass.inputs.isEmpty()) {
            return shader;
        }
        shader.all(Decl.Function.class).forEach(pass::findCopied);
        return pass.rewrite(shader);
    }

    private static Variable uninterpolated(Variable input) {
        Type each = ((Type.Array) input.type()).element();
        if (!(each instanceof Type.Scalar || each instanceof Type.Vector)) {
            throw StageProblem.NO_SEMANTIC_FOR_BUILTIN.refuse(
                    input.origin(), "an array or matrix for each vertex", "; pass its vectors one by one");
        }
        Set<Qualifier> qualifiers = new HashSet<>(input.qualifiers());
        qualifiers.removeAll(SignatureElement.INTERPOLATION);
        qualifiers.remove(Qualifier.PER_VERTEX);
        qualifiers.add(Qualifier.FLAT);
        return input.withType(each).withQualifiers(qualifiers);
    }

    private void findCopied(Decl.Function function) {
        new Walker() {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Ref ref && inputs.containsKey(ref.variable())) {
                    Variable input = ref.variable();
                    copies.computeIfAbsent(
                            input,
                            unused -> new Variable(
                                    input.name(),
                                    input.type(),
                                    Variable.Storage.PRIVATE,
                                    input.origin().derived()));
                } else if (!(shader.isEntry(function.symbol())
                        && expr instanceof Expr.Index index
                        && index.base() instanceof Expr.Ref
                        && !index.index().holds(Form.SPECIALIZATION)
                        && Constants.integer(index.index()).isPresent())) {
                    super.expression(expr);
                }
            }
        }.declaration(function);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global && inputs.containsKey(global.variable())) {
            Variable input = Objects.requireNonNull(inputs.get(global.variable()));
            emit(new Decl.Global(List.of(), input, null, global.origin()));
            Variable copy = copies.get(global.variable());
            return copy == null ? null : new Decl.Global(List.of(), copy, null, copy.origin());
        }
        Decl rewritten = super.declaration(declaration);
        if (!(rewritten instanceof Decl.Function entry
                && shader.isEntry(declaration.symbol())
                && entry.body() != null)) {
            return rewritten;
        }
        Origin at = entry.body().origin().derived();
        List<Stmt> body = new ArrayList<>();
        copies.forEach((source, copy) -> {
            for (int i = 0; i < ((Type.Array) copy.type()).length(); i++) {
                body.add(Exprs.assign(Exprs.index(Exprs.ref(copy, at), i), read(source, Exprs.integer(i, at), at), at));
            }
        });
        return entry.beginningWith(body);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Ref ref && copies.containsKey(ref.variable())) {
            return new Expr.Ref(Objects.requireNonNull(copies.get(ref.variable())), ref.origin());
        } else if (expr instanceof Expr.Index index
                && index.base() instanceof Expr.Ref ref
                && inputs.containsKey(ref.variable())
                && !copies.containsKey(ref.variable())) {
            return read(ref.variable(), expression(index.index()), expr.origin());
        }
        return super.expression(expr);
    }

    private Expr read(Variable source, Expr vertex, Origin origin) {
        Variable input = Objects.requireNonNull(inputs.get(source));
        List<Expr> arguments = List.of(Exprs.ref(input, origin.derived()), Exprs.convert(vertex, Type.UINT));
        return new Expr.Intrinsic(Builtin.AT_VERTEX, arguments, input.type(), origin);
    }
}
