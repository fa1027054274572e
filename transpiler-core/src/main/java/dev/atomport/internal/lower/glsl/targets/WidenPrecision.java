package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;

/**
 * Copies the values that OpenGL ES gives at low precision to variables, which have the highest. An operation there is only
 * as precise as its operands, and a literal has no precision.
 *
 * <pre>{@code countbits(x) * 1000   ->   int result = bitCount(x); uint(result) * 1000u}</pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class WidenPrecision extends Rewriter {
    public WidenPrecision() {
        super(Form.INTRINSIC, Form.SYSTEM_VALUE);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        String name = "";
        if (rewritten instanceof Expr.Intrinsic call) {
            name = switch (call.builtin()) {
                case BIT_COUNT -> "count";
                case FIND_LSB, FIND_MSB -> "position";
                default -> "";
            };
        } else if (rewritten instanceof Expr.SystemRef system) {
            name = switch (system.value()) {
                case SUBGROUP_SIZE -> "laneCount";
                case SUBGROUP_INVOCATION_ID -> "lane";
                case SAMPLE_ID -> "sampleIndex";
                default -> "";
            };
        }
        if (name.isEmpty()) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        return once.finish(once.hold(rewritten, name), expr.origin().derived());
    }
}
