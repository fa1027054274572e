package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrFunction;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.builtins.AtomicOp;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What some code does that bears on scheduling it, the functions that it calls included. */
final class Effects {
    /** The scalars of a loop's state beyond which it is not watched for repeating itself. */
    private static final int LARGEST_STATE = 64;

    /** Whether it accesses memory that another invocation may write. */
    boolean polls;

    /** Whether it waits for other invocations, at a barrier or to exchange values. */
    boolean waits;

    boolean takesDerivatives;

    /** Whether it makes an atomic that returns what another invocation may have written. */
    boolean readsAtomically;

    private final Map<IrFunction, Effects> callees;
    private final boolean globalsOnly;
    private final Set<Local> declared = new HashSet<>();
    private final Set<Local> assigned = new LinkedHashSet<>();
    private long scalars;

    private Effects(Map<IrFunction, Effects> callees, boolean globalsOnly) {
        this.callees = callees;
        this.globalsOnly = globalsOnly;
    }

    /** Those of a function's body, as its callers see them. */
    static Effects ofBody(List<Instruction> body, Map<IrFunction, Effects> callees) {
        Effects effects = new Effects(callees, true);
        effects.add(body);
        return effects;
    }

    static Effects ofLoop(Instruction.Loop loop, Map<IrFunction, Effects> callees) {
        Effects effects = new Effects(callees, false);
        loop.blocks().forEach(effects::add);
        return effects;
    }

    /** The variables from outside that it assigns; null if they are too many to watch. */
    @Nullable
    Set<Local> state() {
        return scalars > LARGEST_STATE ? null : assigned;
    }

    private void add(List<Instruction> block) {
        for (Instruction instruction : block) {
            note(instruction);
            for (Value.Register result : instruction.results()) {
                if (result instanceof Value.Component component) {
                    assign(component.local());
                }
            }
            instruction.blocks().forEach(this::add);
        }
        waits |= takesDerivatives;
    }

    private void note(Instruction instruction) {
        if (instruction instanceof Instruction.Declare declare) {
            declared.add(declare.local());
        } else if (instruction instanceof Instruction.StoreLocal store) {
            assign(store.local());
        } else if (instruction instanceof Instruction.Call call) {
            Effects callee = Objects.requireNonNull(callees.get(call.callee()));
            callee.assigned.forEach(this::assign);
            polls |= callee.polls;
            readsAtomically |= callee.readsAtomically;
            waits |= callee.waits;
            takesDerivatives |= callee.takesDerivatives;
        }
        readsAtomically |= instruction instanceof Instruction.Atomic atomic && atomic.op() != AtomicOp.STORE;
        polls |= instruction instanceof Instruction.Store
                || instruction instanceof Instruction.Atomic
                || (instruction instanceof Instruction.Load load
                        && !load.coherence().readOnly());
        waits |= (instruction instanceof Instruction.Subgroup subgroup
                        && subgroup.op().isCollective())
                || (instruction instanceof Instruction.Barrier barrier
                        && barrier.execution() != Ordering.Scope.INVOCATION);
        takesDerivatives |= instruction instanceof Instruction.Derivative
                || (instruction instanceof Instruction.Texture lookup && lookup.implicit());
    }

    /** The set stops growing once it is too large, which keeps the work for each call bounded. */
    private void assign(Local local) {
        if (scalars <= LARGEST_STATE
                && (local.global() || !globalsOnly)
                && !declared.contains(local)
                && assigned.add(local)) {
            scalars += Math.max(1, local.size());
        }
    }
}
