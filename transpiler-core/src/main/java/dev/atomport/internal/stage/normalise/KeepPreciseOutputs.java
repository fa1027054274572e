package dev.atomport.internal.stage.normalise;

import dev.atomport.GlslTarget;
import dev.atomport.internal.check.PreciseValues;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps {@code precise} on system values, whose GLSL variables the port does not declare. ES has it only by an
 * extension, so there the position is left to {@code invariant gl_Position}.
 *
 * <p>For {@code out precise float d : SV_Depth}, {@code d = a * b + c;} becomes
 * {@code precise float fragDepth = a * b + c; gl_FragDepth = fragDepth;}.
 */
final class KeepPreciseOutputs extends Rewriter {
    private final Set<SystemValue> precise = EnumSet.noneOf(SystemValue.class);

    private KeepPreciseOutputs() {
        super(Form.SYSTEM_VALUE);
    }

    static Shader run(Shader shader, List<LeafVarying> leaves, GlslTarget target) {
        KeepPreciseOutputs pass = new KeepPreciseOutputs();
        for (LeafVarying leaf : leaves) {
            SystemValue value = leaf.system();
            if (leaf.output
                    && value != null
                    && leaf.field.qualifiers().contains(Qualifier.PRECISE)
                    && (value != SystemValue.POSITION
                            || !StageProperty.FEEDS_RASTERIZER.holdsFor(shader.stage())
                            || target != GlslTarget.ES)) {
                pass.precise.add(value);
            }
        }
        return pass.precise.isEmpty() ? shader : pass.rewrite(shader);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Assign assign
                && Exprs.root(assign.target()) instanceof Expr.SystemRef output
                && precise.contains(output.value())
                && Constants.evaluate(assign.value()) == null) {
            Expr held = PreciseValues.hold(
                    expression(assign.value()), output.value().variableName());
            return Trees.withOperands(assign, List.of(assign.target(), held));
        }
        return super.expression(expr);
    }
}
