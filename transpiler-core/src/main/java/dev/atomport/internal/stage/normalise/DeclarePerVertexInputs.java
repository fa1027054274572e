package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes an array of each input that is read at a vertex. A plain read of it is that of the provoking vertex, which is the first.
 *
 * <pre>
 * GetAttributeAtVertex(tint, 1) - tint   becomes   pervertexEXT in vec3 tint[3];  tint[1] - tint[0]
 * </pre>
 */
final class DeclarePerVertexInputs extends Rewriter {
    private static final int VERTICES = 3;

    private final Set<Variable> inputs;

    private DeclarePerVertexInputs(Set<Variable> inputs) {
        super(Form.STAGE_VARIABLE);
        this.inputs = inputs;
    }

    static Shader run(Shader shader) {
        Set<Variable> inputs = new HashSet<>();
        new Walker() {
            @Override
            public void expression(Expr expr) {
                Variable input = Exprs.isCallOf(expr, Builtin.AT_VERTEX) ? inputOf(expr) : null;
                if (input != null) {
                    inputs.add(input);
                }
                if (expr.holds(Form.STAGE_VARIABLE)) {
                    super.expression(expr);
                }
            }
        }.shader(shader);
        return inputs.isEmpty() ? shader : new DeclarePerVertexInputs(inputs).rewrite(shader);
    }

    /** The input that a call reads, or reads components of; null for anything else, which a port refuses if it is reached. */
    private static @Nullable Variable inputOf(Expr call) {
        Expr value = Trees.operands(call).get(0);
        while (value instanceof Expr.Swizzle || value instanceof Expr.Convert) {
            value = Trees.operands(value).get(0);
        }
        return value instanceof Expr.Ref ref
                        && ref.variable().storage() == Variable.Storage.STAGE_INPUT
                        && ref.variable().has(Qualifier.FLAT)
                        && !(ref.type() instanceof Type.Matrix)
                ? ref.variable()
                : null;
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        if (!inputs.contains(variable)) {
            return variable;
        }
        Set<Qualifier> qualifiers = new HashSet<>(variable.qualifiers());
        qualifiers.removeAll(NormaliseEntry.INTERPOLATION);
        qualifiers.add(Qualifier.PER_VERTEX);
        return variable.withType(new Type.Array(variable.type(), VERTICES)).withQualifiers(qualifiers);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Intrinsic call && call.builtin() == Builtin.AT_VERTEX && inputOf(call) != null) {
            return at(call.arguments().get(0), expression(call.arguments().get(1)), expr.origin());
        }
        return expr instanceof Expr.Ref ref && inputs.contains(ref.variable())
                ? at(ref, Exprs.integer(0, ref.origin()), ref.origin())
                : super.expression(expr);
    }

    private Expr at(Expr value, Expr vertex, Origin origin) {
        if (value instanceof Expr.Ref ref) {
            Expr index = vertex instanceof Expr.Convert convert
                            && convert.operand().type().equals(Type.INT)
                    ? convert.operand()
                    : vertex;
            return new Expr.Index(Exprs.ref(variable(ref.variable()), origin.derived()), index, origin);
        }
        Expr inner = at(Trees.operands(value).get(0), vertex, origin.derived());
        return Trees.withOrigin(Trees.withOperands(value, List.of(inner)), origin);
    }
}
