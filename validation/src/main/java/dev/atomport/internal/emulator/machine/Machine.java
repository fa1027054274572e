package dev.atomport.internal.emulator.machine;

import dev.atomport.Diagnostic;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.EventObserver;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.emulator.image.Lookup;
import dev.atomport.internal.explore.FifoScheduler;
import dev.atomport.internal.explore.LockstepScheduler;
import dev.atomport.internal.explore.PriorityScheduler;
import dev.atomport.internal.explore.RandomScheduler;
import dev.atomport.internal.explore.ScheduleSearch;
import dev.atomport.internal.explore.Scheduler;
import dev.atomport.internal.explore.SearchRun;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.memory.Assumption;
import dev.atomport.internal.memory.RaceChecker;
import dev.atomport.internal.source.StageProperty;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One run of a dispatch. Only a window of groups is resident; it widens when those in it seem to wait for a later one.
 */
public final class Machine {
    /** The invocations that a random schedule mixes at once. */
    private static final int MIXED_INVOCATIONS = 2048;
    /** A generous share of a race checker's records for each byte of shared memory. */
    private static final int SHARED_OVERHEAD = 16;

    final Executable code;
    final Dispatch dispatch;
    final Scheduler<Invocation> scheduler;
    final Grid grid;
    final UnspecifiedValues unspecifiedValues;
    final Lookup lookup = new Lookup();
    final ProgressOrder positions;
    final Reporter reporter;
    final @Nullable RaceChecker races;
    final @Nullable Watcher watcher;

    /** Chooses the atomics that are late; null if none is. */
    final @Nullable SplittableRandom delays;

    final Memories memories;
    final Results results;
    final boolean switchesAtPlainAccesses;
    final boolean reversed;
    /** Zeros, as many as a group has bytes of shared memory. */
    final byte[] blankShared;

    /** Counts the writes that changed memory. */
    long version;

    private final Pages steps;

    private final Frames frames;
    private final ArrayDeque<Group> spareGroups = new ArrayDeque<>();
    private final List<Group> groups = new ArrayList<>();
    private final List<Invocation> spinning = new ArrayList<>();
    private final int mostResident;
    private final @Nullable Prefetcher prefetcher;
    private final int window;
    private final long mostSlices;

    private long spinningSince;
    private int started;
    private int resident;

    private long yields;
    private long spentSinceFinish;
    private long slicesSinceFinish;

    Machine(
            Executable code,
            BoundResources resources,
            Dispatch dispatch,
            Grid grid,
            Scheduler<Invocation> scheduler,
            @Nullable Watcher watcher) {
        this.watcher = watcher;
        this.code = code;
        this.dispatch = dispatch;
        this.grid = grid;
        this.scheduler = scheduler;
        steps = code.steps();
        frames = new Frames(code.frame());
        blankShared = new byte[code.shared().size()];
        unspecifiedValues = new UnspecifiedValues(dispatch.nondeterminism());
        positions = new ProgressOrder(code);
        reporter = new Reporter(code, grid);
        races = raceChecker(code, dispatch, grid);
        delays = dispatch.isWeak()
                        && StageProperty.WORKGROUP.holdsFor(code.shader().stage())
                        && code.memoryUse().delaysAtomics()
                ? new SplittableRandom(~dispatch.schedule().seed())
                : null;
        memories = new Memories(code, resources, races, dispatch.tracksWriters(), watcher);
        results = new Results(
                code, dispatch.schedule(), resources, (int) grid.primitives(), reporter.findings(), memories);
        mostSlices = Math.max(dispatch.stepBudget(), Dispatch.DEFAULT_STEP_BUDGET) / RunLimits.STEPS_PER_SLICE;

        switchesAtPlainAccesses = dispatch.schedule().switchesAtPlainAccesses();
        reversed = dispatch.schedule().strategy() == Schedule.Strategy.REVERSED;
        long groupBytes =
                frames.bytesOfOne() * grid.groupSize() + (long) code.shared().size() * SHARED_OVERHEAD;
        mostResident = (int) Math.max(
                1,
                Math.min(
                        RunLimits.RESIDENT_INVOCATIONS / grid.groupSize(),
                        RunLimits.RESIDENT_BYTES / Math.max(1, groupBytes)));
        window = switch (dispatch.schedule().strategy()) {
            case IN_ORDER, REVERSED, LOCKSTEP -> 1;
            case RANDOM, PRIORITY -> Math.max(2, MIXED_INVOCATIONS / grid.groupSize());
            case EXHAUSTIVE -> mostResident;
        };
        prefetcher = watcher == null ? Prefetcher.of(this, frames) : null;
    }

    private static @Nullable RaceChecker raceChecker(Executable code, Dispatch dispatch, Grid grid) {
        Assumption assumption = dispatch.races();
        if (assumption == null) {
            return null;
        }
        RaceChecker.Size size = new RaceChecker.Size(
                grid.groupCount(),
                grid.groupSize(),
                grid.subgroupSize(),
                code.origins().size());
        boolean stale = dispatch.isWeak() && code.memoryUse().loadsAtomically();
        return new RaceChecker(
                code.model(),
                assumption,
                size,
                stale ? OptionalLong.of(dispatch.schedule().seed()) : OptionalLong.empty());
    }

    private static @Nullable Watcher watcherOf(Dispatch dispatch, Scheduler<Invocation> scheduler) {
        EventObserver observer = dispatch.observer();
        Watcher tracer = observer == null ? null : new Tracer(observer);
        return scheduler instanceof SearchRun<Invocation> run ? new Footprints(run, tracer) : tracer;
    }

    /** The scheduler of any schedule but an exhaustive one, which a {@link ScheduleSearch} gives. */
    public static Scheduler<Invocation> schedulerOf(Schedule schedule) {
        return switch (schedule.strategy()) {
            case IN_ORDER, REVERSED -> new FifoScheduler<>();
            case LOCKSTEP -> new LockstepScheduler<>(invocation -> invocation.group.subgroupOf(invocation));
            case RANDOM -> new RandomScheduler<>(schedule.seed());
            case PRIORITY -> new PriorityScheduler<>(schedule.seed());
            case EXHAUSTIVE -> throw new IllegalArgumentException(schedule + " is part of a search");
        };
    }

    public static RunResult run(
            Executable code, BoundResources resources, Dispatch dispatch, Scheduler<Invocation> scheduler) {
        Grid grid = new Grid(code, dispatch);
        long outputs = code.outputs().stream().mapToLong(code::scalars).sum();
        if (grid.invocations() > RunLimits.INVOCATIONS) {
            return tooLarge(code, dispatch, RunLimits.INVOCATIONS, "invocations");
        } else if (grid.primitives() * outputs > RunLimits.OUTPUT_SCALARS) {
            return tooLarge(code, dispatch, RunLimits.OUTPUT_SCALARS, "scalars of output");
        }
        for (ResourceSlot slot : code.slots()) {
            if (!resources.elements(slot).tailMap(RunLimits.BOUND_ELEMENTS).isEmpty()) {
                return tooLarge(code, dispatch, RunLimits.BOUND_ELEMENTS, "elements in '" + slot.name() + "'");
            }
        }
        try {
            return new Machine(code, resources, dispatch, grid, scheduler, watcherOf(dispatch, scheduler)).runToEnd();
        } catch (OutOfMemoryError e) {
            // How much of their tries vector clocks share cannot be counted beforehand. All of it is garbage now.
            return tooLarge(code, dispatch, (int) (Runtime.getRuntime().maxMemory() >> 20), "MB of memory");
        }
    }

    /** The result of a dispatch that is not even begun. */
    public static RunResult tooLarge(Executable code, Dispatch dispatch, int limit, String what) {
        Diagnostic error = IrProblem.EMULATOR_LIMIT.at(code.shader().origin(), limit, what);
        BoundResources none = new BoundResources();
        List<Finding> findings = List.of(new Finding(Finding.Kind.LIMIT, error, null, 0, -1));
        return new Results(code, dispatch.schedule(), none, 0, findings, new Memories(code, none, null, false, null));
    }

    private RunResult runToEnd() {
        boolean wakesAtOnce = window > 1;
        fillWindow();
        while (resident > 0 && !reporter.hasStopped()) {
            Invocation invocation = scheduler.next();
            if (invocation != null) {
                runSlice(invocation);
                if (wakesAtOnce) {
                    wake();
                }
            } else if (!wake() && !admit()) {
                reporter.deadlock(spinning.get(0), groups, grid.groupCount() - started);
            }
        }
        return results;
    }

    private void runSlice(Invocation invocation) {
        if (!invocation.hasFrame() && !begin(invocation)) {
            return;
        }
        long budget = invocation.budget;
        invocation.proceed(steps, scheduler.quantum());
        long spent = invocation.helper ? 0 : budget - invocation.budget;
        spentSinceFinish += spent;
        slicesSinceFinish++;
        results.spend(spent);
        if (invocation.state == Invocation.State.FINISHED) {
            retire(invocation);
            return;
        } else if (invocation.state == Invocation.State.AT_BARRIER
                || invocation.state == Invocation.State.AT_COLLECTIVE) {
            invocation.group.arrive(invocation);
        } else {
            interrupt(invocation);
        }
        boolean stalled =
                spentSinceFinish / RunLimits.SHARED_BUDGETS > dispatch.stepBudget() || slicesSinceFinish > mostSlices;
        if (stalled && !reporter.hasStopped()) {
            overBudget(
                    invocation, "the invocations took " + spentSinceFinish + " steps between them and none finished");
        }
    }

    private void interrupt(Invocation invocation) {
        switch (invocation.state) {
            case PAUSED -> scheduler.paused(invocation);
            case YIELDED -> giveWay(invocation);
            case SPINNING -> {
                spinningSince = spinning.isEmpty() ? version : spinningSince;
                spinning.add(invocation);
            }
            default ->
                overBudget(invocation, invocation.name() + " took more than " + dispatch.stepBudget() + " steps");
        }
    }

    boolean begin(Invocation invocation) {
        long[] frame = frames.take();
        if (frame == null) {
            reporter.exceeded(code.start(), (RunLimits.RESIDENT_BYTES >> 20) + " MB", "of variables in one group");
            return false;
        }
        invocation.begin(frame, code.start(), dispatch.stepBudget());
        return true;
    }

    private void retire(Invocation invocation) {
        frames.giveBack(invocation.giveUpFrame());
        spentSinceFinish = 0;
        slicesSinceFinish = 0;
        yields = 0;
        invocation.group.arrive(invocation);
        if (invocation.group.isFinished()) {
            spareGroups.addLast(invocation.group);
            resident--;
            fillWindow();
        }
    }

    /** Once every resident invocation could have had a time slice without finishing, they may be waiting for a later group. */
    private void giveWay(Invocation invocation) {
        wake();
        if (++yields >= frames.inUse() - spinning.size() - waitingForOthers()) {
            yields = 0;
            admit();
        }
        scheduler.yielded(invocation);
    }

    private int waitingForOthers() {
        int waiting = 0;
        for (Group group : groups) {
            waiting += group.waiting();
        }
        return waiting;
    }

    private void fillWindow() {
        boolean admitted = true;
        while (admitted && resident < window) {
            admitted = admit();
        }
    }

    /** Makes every group resident, and gives them in order; none if they do not all fit. */
    List<Group> admitAll() {
        if (grid.groupCount() > mostResident) {
            return List.of();
        }
        while (started < grid.groupCount()) {
            admit();
        }
        return groups;
    }

    private boolean admit() {
        if (started == grid.groupCount() || resident == mostResident) {
            return false;
        } else if (spareGroups.isEmpty()) {
            groups.add(new Group(this));
            spareGroups.addLast(groups.get(groups.size() - 1));
        }
        resident++;
        started++;
        int number = reversed ? grid.groupCount() - started : started - 1;
        if (prefetcher != null) {
            prefetcher.precede(number);
        }
        spareGroups.removeLast().begin(number);
        return true;
    }

    private boolean wake() {
        if (spinning.isEmpty() || spinningSince == version) {
            return false;
        }
        for (Invocation invocation : spinning) {
            scheduler.woken(invocation);
        }
        spinning.clear();
        return true;
    }

    private void overBudget(Invocation invocation, String what) {
        int site = positions.busiestLoop(invocation, invocation.pc);
        reporter.stop(
                Finding.Kind.LIMIT, RunProblem.STEP_BUDGET.at(code.origins().get(site), what));
    }

    /** Stops the run at a limit on size, once the invocation's step is over. */
    void exceed(Invocation invocation, String limit, String what) {
        reporter.exceeded(invocation.site(), limit, what);
        invocation.state = Invocation.State.OVER_BUDGET;
    }
}
