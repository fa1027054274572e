package dev.atomport.internal.emulator.machine;

import dev.atomport.Location;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.emulator.host.StagePort;
import dev.atomport.internal.tree.AtomicOp;
import dev.atomport.internal.tree.Expr;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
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
    private long steps;

    /** The flags of the atomics, gathered when the finished run is first asked about one. */
    private @Nullable IdentityHashMap<Expr.Atomic, Integer> byAtomic;

    Results(
            Executable code,
            Schedule schedule,
            BoundResources resources,
            int invocations,
            List<Finding> findings,
            Memories memories) {
        this.code = code;
        this.schedule = schedule;
        this.findings = findings;
        this.memories = memories;
        atomics = new int[code.atomics().size()];
        for (StagePort port : code.inputs()) {
            inputs.add(Objects.requireNonNullElse(resources.input(port), new long[0]));
        }
        for (StagePort port : code.outputs()) {
            outputs.add(new long[invocations * port.components()]);
        }
    }

    void reach(int atomic) {
        atomics[atomic] |= REACHED;
    }

    void compare(int atomic, boolean hit) {
        atomics[atomic] |= REACHED | (hit ? HIT : MISSED);
    }

    void spend(long more) {
        steps += more;
    }

    @Override
    public long steps() {
        return steps;
    }

    void discard(int invocation) {
        discarded.set(invocation);
    }

    void readInput(int port, int invocation, long[] registers, int first, int count) {
        long[] values = inputs.get(port);
        for (int i = 0; i < count; i++) {
            long position = (long) invocation * count + i;
            registers[first + i] = position < values.length ? values[(int) position] : 0;
        }
    }

    void writeOutput(int port, int invocation, long[] registers, int first, int count) {
        if (!discarded.get(invocation)) {
            System.arraycopy(registers, first, outputs.get(port), invocation * count, count);
        }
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
    public boolean reached(Expr.Atomic atomic) {
        return has(atomic, REACHED);
    }

    @Override
    public boolean compared(Expr.Atomic atomic, boolean hit) {
        return atomic.op() == AtomicOp.COMPARE_EXCHANGE && has(atomic, hit ? HIT : MISSED);
    }

    private boolean has(Expr.Atomic atomic, int flag) {
        if (byAtomic == null) {
            // Equal nodes may stand at two places, and comparing trees is slow.
            byAtomic = new IdentityHashMap<>();
            for (int i = 0; i < atomics.length; i++) {
                byAtomic.merge(code.atomics().get(i), atomics[i], (some, more) -> some | more);
            }
        }
        return (byAtomic.getOrDefault(atomic, 0) & flag) != 0;
    }

    @Override
    public @Nullable Location lastWriter(Resource resource, int offset) {
        int site = memories.lastWriter(resource, offset);
        return site < 0 ? null : code.origins().get(site).location();
    }

    @Override
    public long[] output(StagePort port) {
        int index = code.outputs().indexOf(port);
        if (index < 0) {
            throw new IllegalArgumentException(port.name() + " is no output of this program");
        }
        return outputs.get(index).clone();
    }

    @Override
    public boolean discarded(int invocation) {
        return discarded.get(invocation);
    }
}
