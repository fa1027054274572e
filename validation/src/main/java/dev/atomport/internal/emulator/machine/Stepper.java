package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.EventObserver;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.explore.FifoScheduler;
import dev.atomport.internal.explore.Scheduler;
import dev.atomport.internal.explore.TransitionSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a compute dispatch one atomic at a time, and back again. Everything between two atomics is one step, as are the atomics
 * that commute with all others: without a race, no other invocation can tell when those happen.
 */
final class Stepper implements TransitionSystem, Watcher {
    /** What one step may cost, the waits that it ends included. */
    private static final long MOST_WORK_IN_STEP = 50_000_000;

    /** The commuting atomics after which a step ends all the same, since they may be in a loop without end. */
    private static final int MOST_MERGED = 1024;

    private static final int COST_OF_SLICE = 32;

    final Machine machine;
    private final Scheduler<Invocation> ready = new FifoScheduler<>();
    private final List<Group> groups;
    private final int lanes;
    private final int unitsPerGroup;
    private final int[] stateRegisters;
    private final long[] hashes;
    private final List<Invocation> moved = new ArrayList<>();

    /** Each invocation as it was last saved. There are none, and no journal, before the first mark. */
    private Saved[] saved = {};

    private final List<Runnable> journal = new ArrayList<>();
    private @Nullable Tracer tracer;
    private long fingerprint;
    private long work;
    private boolean changed;
    private boolean failed;

    /** How the lanes of a subgroup go. */
    enum Lanes {
        APART,
        /** In lockstep, through the arms of a branch in the order of the source. */
        LOCKSTEP,
        /** In lockstep, through the second arm first. */
        LOCKSTEP_EXCHANGED
    }

    private static final class Saved {
        private final long[] registers;
        private final int pc;
        private final Invocation.State state;
        private final @Nullable Collective awaited;

        Saved(Invocation invocation) {
            registers = invocation.registers.clone();
            pc = invocation.pc;
            state = invocation.state;
            awaited = invocation.awaited;
        }

        void restore(Invocation invocation) {
            System.arraycopy(registers, 0, invocation.registers, 0, registers.length);
            invocation.pc = pc;
            invocation.state = state;
            invocation.awaited = awaited;
        }
    }

    /** Brings every invocation to its first atomic. The resources are changed in place. */
    Stepper(Executable code, BoundResources resources, Dispatch dispatch, Lanes going) {
        Grid grid = new Grid(code, dispatch);
        machine = new Machine(
                code,
                resources,
                dispatch.withSchedule(Schedule.of(Schedule.Strategy.EXHAUSTIVE, 0)),
                grid,
                ready,
                this);
        groups = machine.admitAll();
        failed = groups.isEmpty();
        lanes = going == Lanes.APART ? 1 : grid.subgroupSize();
        if (going == Lanes.LOCKSTEP_EXCHANGED) {
            machine.positions.exchangeArms();
        }
        unitsPerGroup = (grid.groupSize() + lanes - 1) / lanes;
        stateRegisters = IntStream.range(0, code.frame().size())
                .filter(register -> !code.idle().contains(register))
                .toArray();
        hashes = new long[groups.size() * grid.groupSize()];
        settle();
    }

    /** From now on, tells an observer of the atomics. */
    void observe(EventObserver observer) {
        tracer = new Tracer(observer);
    }

    @Override
    public int groups() {
        return groups.size();
    }

    @Override
    public int unitsPerGroup() {
        return unitsPerGroup;
    }

    @Override
    public boolean isFinished(int group) {
        return groups.get(group).isFinished();
    }

    List<Invocation> invocationsOf(int unit) {
        List<Invocation> all = groups.get(unit / unitsPerGroup).invocations();
        int first = unit % unitsPerGroup * lanes;
        return all.subList(first, Math.min(all.size(), first + lanes));
    }

    @Override
    public boolean isEnabled(int unit) {
        Invocation[] all = groups.get(unit / unitsPerGroup).allInvocations();
        int first = unit % unitsPerGroup * lanes;
        work++;
        for (int i = first; i < Math.min(all.length, first + lanes); i++) {
            if (all[i].canGoOn()) {
                return true;
            }
        }
        return false;
    }

    /** In lockstep, the lanes that have come least far go together, and the others wait for them to catch up. */
    List<Invocation> active(int unit) {
        List<Invocation> active = new ArrayList<>();
        for (Invocation lane : invocationsOf(unit)) {
            int order = !lane.canGoOn() ? 1 : active.isEmpty() ? 0 : machine.positions.compare(lane, active.get(0));
            if (order < 0) {
                active.clear();
            }
            if (order <= 0) {
                active.add(lane);
            }
        }
        return active;
    }

    @Override
    public boolean step(int unit) {
        if (saved.length > 0) {
            long before = fingerprint;
            journal.add(() -> fingerprint = before);
            journal.add(groups.get(unit / unitsPerGroup).saveWaits());
        }
        changed = false;
        active(unit).forEach(lane -> advance(lane, 1));
        settle();
        return changed;
    }

    /** Brings those whose wait has ended to their next atomic, and takes stock. */
    private void settle() {
        long most = work + MOST_WORK_IN_STEP;
        for (Invocation next = ready.next(); next != null && !failed; next = ready.next()) {
            failed = work > most || (!next.hasFrame() && !machine.begin(next));
            if (!failed) {
                advance(next, 0);
            }
        }
        for (Invocation invocation : moved) {
            rehash(invocation);
        }
        moved.clear();
    }

    private void advance(Invocation invocation, int atomics) {
        long budget = Math.min(MOST_WORK_IN_STEP, machine.dispatch.stepBudget());
        int merged = 0;
        do {
            invocation.refresh(budget);
            // No loop is to take itself for spinning: the states show that.
            machine.version++;
            invocation.proceed(machine.code.steps(), merged == 0 ? atomics : 1);
            work += COST_OF_SLICE + budget - invocation.budget;
        } while (invocation.state == Invocation.State.PAUSED
                && machine.code.memoryUse().commutesAt(invocation.pc)
                && ++merged < MOST_MERGED);
        moved.add(invocation);
        if (invocation.state == Invocation.State.OVER_BUDGET) {
            failed = true;
        } else if (!invocation.canGoOn()) {
            invocation.group.arrive(invocation);
        }
    }

    private void rehash(Invocation invocation) {
        int number = invocation.number();
        long hash = number;
        if (invocation.state != Invocation.State.FINISHED) {
            hash = SplitMix.mix((long) number << Integer.SIZE | (2L * invocation.pc + (invocation.canGoOn() ? 1 : 0)));
            for (int register : stateRegisters) {
                hash = Long.rotateLeft((hash ^ invocation.registers[register]) * 0x9E37_79B9_7F4A_7C15L, 31);
            }
        }
        hash = SplitMix.mix(hash);
        work += stateRegisters.length;
        long earlier = hashes[number];
        fingerprint ^= earlier ^ hash;
        hashes[number] = hash;
        if (saved.length > 0) {
            Saved before = saved[number];
            saved[number] = new Saved(invocation);
            journal.add(() -> {
                hashes[number] = earlier;
                saved[number] = before;
                before.restore(invocation);
            });
        }
    }

    @Override
    public void writing(Invocation invocation, Memory memory, int address, int size, boolean done) {
        byte[] bytes = memory.resource.bytes();
        long place = SplitMix.mix((long) memory.serial(invocation) << Integer.SIZE);
        for (int i = address; i < address + size; i++) {
            fingerprint ^= SplitMix.mix(place + ((long) i << Byte.SIZE) + Byte.toUnsignedInt(bytes[i]));
        }
        if (!done && saved.length > 0) {
            byte[] before = Arrays.copyOfRange(bytes, address, address + size);
            journal.add(() -> System.arraycopy(before, 0, bytes, address, size));
            work += COST_OF_SLICE;
        }
    }

    @Override
    public void updated(
            Invocation invocation,
            Memory memory,
            int address,
            AtomicUpdate update,
            long operand,
            long before,
            long read) {
        changed |= update.width().read(memory.resource.bytes(), address) != before;
        if (tracer != null) {
            tracer.updated(invocation, memory, address, update, operand, before, read);
        }
    }

    @Override
    public int mark() {
        if (saved.length == 0) {
            saved = groups.stream()
                    .flatMap(group -> group.invocations().stream())
                    .map(Saved::new)
                    .toArray(Saved[]::new);
        }
        return journal.size();
    }

    @Override
    public void rollBack(int mark) {
        while (journal.size() > mark) {
            journal.remove(journal.size() - 1).run();
        }
    }

    @Override
    public long fingerprint() {
        return fingerprint;
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public boolean hasFailed() {
        return failed;
    }
}
