package dev.atomport.internal.lower.hlsl.pipeline;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Assigns the clip and cull distances that a mesh shader never does, along with the first that it does. GLSL leaves them
 * undefined, and Direct3D rejects the shader. Zero neither clips nor culls.
 *
 * <pre>{@code vertex.gl_ClipDistance[1] = d;  =>  vertex.clipDistance[1] = d; vertex.clipDistance[0] = 0.0;}</pre>
 */
public final class ZeroUnsetDistances extends Rewriter {
    private final Map<SystemValue, BitSet> assigned = new EnumMap<>(SystemValue.class);

    private ZeroUnsetDistances() {
        super(Form.SYSTEM_VALUE);
    }

    public static Shader run(Shader shader) {
        if (shader.stage() != Stage.MESH || !shader.hasEntry()) {
            return shader;
        }
        ZeroUnsetDistances pass = new ZeroUnsetDistances();
        Walker finder = new Walker(Form.SYSTEM_VALUE) {
            @Override
            public void expression(Expr expr) {
                Expr.SystemRef array = distancesIn(expr);
                if (array != null) {
                    int element = elementIn((Expr.Assign) expr);
                    pass.assigned
                            .computeIfAbsent(array.value(), unused -> new BitSet())
                            .set(Math.max(0, element), element < 0 ? Types.partCount(array.type()) : element + 1);
                }
                super.expression(expr);
            }
        };
        Uses uses = new Uses(shader);
        uses.reachable().keySet().forEach(symbol -> uses.declarationsOf(symbol).forEach(finder::declaration));
        return pass.assigned.isEmpty() ? shader : pass.rewrite(shader);
    }

    /** The distances that an expression assigns one or all of. */
    private static Expr.@Nullable SystemRef distancesIn(Expr expr) {
        return expr instanceof Expr.Assign assign
                        && Exprs.root(assign.target()) instanceof Expr.SystemRef array
                        && (array.value() == SystemValue.CLIP_DISTANCE || array.value() == SystemValue.CULL_DISTANCE)
                ? array
                : null;
    }

    /** -1 if it may be any. */
    private static int elementIn(Expr.Assign assign) {
        return assign.target() instanceof Expr.Index one && !one.index().holds(Form.SPECIALIZATION)
                ? (int) Constants.integer(one.index()).orElse(-1)
                : -1;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (!(stmt instanceof Stmt.Evaluate evaluate && evaluate.expression() instanceof Expr.Assign assign)) {
            return super.statement(stmt);
        }
        Expr.SystemRef array = distancesIn(assign);
        BitSet own = array == null ? null : assigned.get(array.value());
        if (array == null
                || own == null
                || elementIn(assign) != own.nextSetBit(0)
                || own.nextClearBit(0) >= Types.partCount(array.type())) {
            return super.statement(stmt);
        }
        Origin cause = stmt.origin().derived();
        EvaluateOnce once = new EvaluateOnce();
        Expr target = once.place(assign.target(), EvaluateOnce.hasSideEffects(assign.value()));
        once.add(Exprs.assign(target, assign.value(), cause));
        for (int i = own.nextClearBit(0); i < Types.partCount(array.type()); i = own.nextClearBit(i + 1)) {
            once.add(Exprs.assign(
                    Exprs.index(Trees.withOrigin(Exprs.root(target), cause), i),
                    Exprs.real(ScalarKind.FLOAT, 0, cause),
                    cause));
        }
        return PortNodes.statement(once.finish(null, cause), stmt.origin());
    }
}
