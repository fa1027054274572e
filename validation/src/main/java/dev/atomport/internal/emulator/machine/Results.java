package dev.atomport.internal.emulator.machine;

import dev.atomport.Location;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.tree.builtins.AtomicOp;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a run gathers as it goes, and the stage inputs that it draws on. */
final class Results implements RunResult {
    private static final int REACHED = 1;
    private static final int HIT = 2;
    private static final int MISSED = 4;

    private final Executable code;
    private final Schedule schedule;
    private final List<Finding> findings;
    private final Memories memories;
    private final int[] atomics;
    private final List<long[]> inputs = new ArrayList<>();
    private final List<long[]> outputs = new ArrayList<>();
    private final BitSet discarded = new BitSet();
    private final Set<ResourceSlot> farStrays = new HashSet<>();
    private long steps;
    private long slices;

    Results(
            Executable code,
            Schedule schedule,
            BoundResources resources,
            int primitives,
            List<Finding> findings,
            Memories memories) {
        this.code = code;
        this.schedule = schedule;
        this.findings = findings;
        this.memories = memories;
        atomics = new int[code.shader().atomics().size()];
        for (StageVariable variable : code.inputs()) {
            inputs.add(Objects.requireNonNullElse(resources.input(variable), new long[0]));
        }
        for (StageVariable variable : code.outputs()) {
            outputs.add(new long[primitives * code.scalars(variable)]);
        }
    }

    void reach(int atomic) {
        atomics[atomic] |= REACHED;
    }

    void compare(int atomic, boolean hit) {
        atomics[atomic] |= REACHED | (hit ? HIT : MISSED);
    }

    /** Counts a time slice of so many steps. */
    void spend(long more) {
        steps += more;
        slices++;
    }

    @Override
    public long slices() {
        return slices;
    }

    @Override
    public long steps() {
        return steps;
    }

    void stray(ResourceSlot slot, long address, int length) {
        if (address != (int) address && Integer.toUnsignedLong((int) address) < length) {
            farStrays.add(slot);
        }
    }

    @Override
    public boolean strayedFar(ResourceSlot slot) {
        return farStrays.contains(slot);
    }

    void discard(int invocation) {
        discarded.set(invocation);
    }

    /** The scalars of all primitives. Those of an input may be too few. */
    long[] varying(boolean output, int variable) {
        return (output ? outputs : inputs).get(variable);
    }

    @Override
    public Schedule schedule() {
        return schedule;
    }

    @Override
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    @Override
    public boolean reached(Instruction.Atomic atomic) {
        return has(atomic, REACHED);
    }

    @Override
    public boolean compared(Instruction.Atomic atomic, boolean hit) {
        return atomic.op() == AtomicOp.COMPARE_EXCHANGE && has(atomic, hit ? HIT : MISSED);
    }

    private boolean has(Instruction.Atomic atomic, int flag) {
        return (atomics[atomic.number()] & flag) != 0;
    }

    @Override
    public @Nullable Location lastWriter(Resource resource, int offset) {
        int site = memories.lastWriter(resource, offset);
        return site < 0 ? null : code.origins().get(site).location();
    }

    @Override
    public long[] output(StageVariable variable) {
        int index = code.outputs().indexOf(variable);
        if (index < 0) {
            throw new IllegalArgumentException(variable.name() + " is no output of this program");
        }
        return outputs.get(index).clone();
    }

    @Override
    public boolean discarded(int invocation) {
        return discarded.get(invocation);
    }
}
