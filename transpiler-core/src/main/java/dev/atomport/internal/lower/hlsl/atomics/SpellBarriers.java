package dev.atomport.internal.lower.hlsl.atomics;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Effect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Turns fences and waits into HLSL's six barriers, never weaker than they were. Neighbours that hold at most one wait
 * are joined, since every HLSL wait is a fence too.
 *
 * <pre>{@code
 * memoryBarrierShared(); barrier();  =>  GroupMemoryBarrierWithGroupSync();
 * }</pre>
 */
@Contract(accepts = Form.SPELLED, rejects = Form.ATOMIC, removes = Form.BARRIER)
public final class SpellBarriers extends Rewriter {
    private final boolean hasGroups;
    private final boolean hasSharedMemory;
    private final Diagnostics diagnostics;

    public SpellBarriers(Shader shader, Diagnostics diagnostics) {
        super(Form.BARRIER);
        this.diagnostics = diagnostics;
        hasGroups = StageProperty.WORKGROUP.holdsFor(shader.stage());
        hasSharedMemory = shader.holds(Form.SHARED);
    }

    @Override
    protected List<Stmt> statements(List<Stmt> statements) {
        List<Stmt> joined = new ArrayList<>(statements);
        for (int i = 1; i < joined.size(); i++) {
            if (joined.get(i - 1) instanceof Stmt.Evaluate earlier
                    && earlier.expression() instanceof Expr.Barrier first
                    && joined.get(i) instanceof Stmt.Evaluate later
                    && later.expression() instanceof Expr.Barrier second
                    && !(waitsForGroup(first) && waitsForGroup(second))) {
                joined.set(i - 1, new Stmt.Group(List.of(), earlier.origin()));
                joined.set(i, new Stmt.Evaluate(join(first, second), later.origin()));
            }
        }
        return super.statements(joined);
    }

    private static boolean waitsForGroup(Expr.Barrier barrier) {
        return barrier.waitsFor().compareTo(Ordering.Scope.WORKGROUP) >= 0;
    }

    private static Expr join(Expr.Barrier first, Expr.Barrier second) {
        Set<Ordering.Memory> memory = new HashSet<>(fenced(first));
        memory.addAll(fenced(second));
        Ordering.Scope waits = first.waitsFor().compareTo(second.waitsFor()) > 0 ? first.waitsFor() : second.waitsFor();
        return new Expr.Barrier(waits, new Ordering(Ordering.Scope.DEVICE, true, true, memory), second.origin());
    }

    private static Set<Ordering.Memory> fenced(Expr.Barrier barrier) {
        return barrier.fence().isRelaxed() ? Set.of() : barrier.fence().memory();
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        return stmt instanceof Stmt.Evaluate evaluate && evaluate.expression() instanceof Expr.Barrier barrier
                ? PortNodes.statement(expression(barrier), stmt.origin())
                : super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (!(expr instanceof Expr.Barrier barrier)) {
            return super.expression(expr);
        }
        boolean waits = waitsForGroup(barrier);
        if (barrier.waitsFor() == Ordering.Scope.SUBGROUP) {
            diagnostics.report(HlslWriterProblem.SUBGROUP_WAIT_IS_FENCE, barrier.origin());
        } else if (barrier.waitsFor() == Ordering.Scope.DEVICE || (waits && !hasGroups)) {
            throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(barrier.origin(), "wait for more than a compute group");
        }
        Set<Ordering.Memory> memory = fenced(barrier);
        boolean device = memory.contains(Ordering.Memory.BUFFER) || memory.contains(Ordering.Memory.IMAGE);
        boolean shared = hasGroups && memory.contains(Ordering.Memory.SHARED);
        if (!device && !shared && !waits) {
            return new Expr.Sequence(List.of(), null, barrier.origin());
        }
        String reach = !device ? "Group" : shared && hasSharedMemory ? "All" : "Device";
        String name = reach + "MemoryBarrier" + (waits ? "WithGroupSync" : "");
        return PortNodes.call(null, name, List.of(), Effect.WRITES, Type.VOID, barrier.origin());
    }
}
