package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.GlslTarget;
import dev.atomport.Stage;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Spells the atomics on buffers and shared memory, and the barriers.
 *
 * <pre>{@code InterlockedXor(w, bit, before);   ->   before = atomicXor(w, bit);}</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA},
        rejects = {Form.RAW, Form.COUNTER},
        removes = {Form.ATOMIC, Form.BARRIER})
public final class SpellAtomics extends Rewriter {
    private final Stage stage;
    private final GlslTarget target;
    private boolean writesBuffers;
    private boolean writesImages;

    public SpellAtomics(Shader shader, GlslTarget target) {
        super(Form.ATOMIC, Form.BARRIER);

        this.stage = shader.stage();
        this.target = target;
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            Type type = Types.innermost(resource.variable().type());
            writesBuffers |= type instanceof BufferType buffer && buffer.access() != Access.READ;
            writesImages |= GlslExprs.isImage(type);
        }
    }

    /** An atomic function of the family with this prefix; the arguments say where, and end in its operands. */
    public static Expr call(String family, Expr.Atomic atomic, List<Expr> arguments, Set<Integer> places, Type type) {
        List<Expr> all = new ArrayList<>(arguments);
        if (atomic.op() == AtomicOp.SUBTRACT) {
            Expr amount = all.remove(all.size() - 1);
            all.add(new Expr.Unary(UnaryOp.NEGATE, amount, amount.origin().derived()));
        } else if (atomic.op() == AtomicOp.LOAD) {
            all.add(GlslExprs.filled(type, 0, atomic.origin()));
        }
        String name = atomic.op().verb("CompSwap");
        return new Expr.Spelled(null, family + name, null, all, places, Effect.WRITES, type, atomic.origin());
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate && evaluate.expression() instanceof Expr.Barrier) {
            return GlslExprs.statementOf(expression(evaluate.expression()), stmt.origin());
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Atomic atomic) {
            return call(
                    "atomic",
                    atomic,
                    Trees.operands(atomic),
                    Set.of(0),
                    atomic.place().type());
        }
        if (!(rewritten instanceof Expr.Barrier barrier)) {
            return rewritten;
        }
        List<String> names = functions(barrier);
        if (names.size() == 1) {
            return GlslExprs.memoryCall(names.get(0), List.of(), Effect.WRITES, Type.VOID, expr.origin());
        }
        List<Stmt> calls = new ArrayList<>();
        for (String name : names) {
            calls.add(Exprs.evaluate(GlslExprs.memoryCall(
                    name, List.of(), Effect.WRITES, Type.VOID, expr.origin().derived())));
        }
        return new Expr.Sequence(calls, null, expr.origin());
    }

    private List<String> functions(Expr.Barrier barrier) {
        Set<Ordering.Memory> memory = barrier.fence().memory();
        boolean waits = barrier.waitsFor() != Ordering.Scope.INVOCATION;
        boolean shared = memory.contains(Ordering.Memory.SHARED) && StageProperty.WORKGROUP.holdsFor(stage);
        boolean buffers = memory.contains(Ordering.Memory.BUFFER);
        boolean images = memory.contains(Ordering.Memory.IMAGE);
        List<String> names = new ArrayList<>();
        if ((buffers || images)
                && StageProperty.WORKGROUP.holdsFor(stage)
                && barrier.fence().scope() != Ordering.Scope.DEVICE) {
            names.add("groupMemoryBarrier");
        } else if (shared ? buffers || images : waits && buffers && writesBuffers && images && writesImages) {
            names.add("memoryBarrier");
        } else if (shared) {
            // Vulkan's barrier() orders shared memory; OpenGL only says so from 4.60.
            if (!waits || target != GlslTarget.VULKAN) {
                names.add("memoryBarrierShared");
            }
        } else {
            if (buffers && (writesBuffers || !writesImages || !images)) {
                names.add("memoryBarrierBuffer");
            }
            if (images && (writesImages || !buffers)) {
                names.add("memoryBarrierImage");
            }
        }
        if (waits) {
            // The wait itself acquires shared memory alone, so the others' writes are acquired by a fence after it.
            List<String> fences =
                    (buffers && writesBuffers) || (images && writesImages) ? List.copyOf(names) : List.of();
            names.add("barrier");
            names.addAll(fences);
        }
        return names;
    }
}
