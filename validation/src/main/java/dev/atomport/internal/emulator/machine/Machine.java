package dev.atomport.internal.emulator.machine;

import dev.atomport.Diagnostic;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.ResourceSlot;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.emulator.host.StagePort;
import dev.atomport.internal.emulator.image.Lookup;
import dev.atomport.internal.emulator.race.RaceChecker;
import dev.atomport.internal.emulator.schedule.LockstepTurns;
import dev.atomport.internal.emulator.schedule.PriorityTurns;
import dev.atomport.internal.emulator.schedule.QueuedTurns;
import dev.atomport.internal.emulator.schedule.RandomTurns;
import dev.atomport.internal.emulator.schedule.Turns;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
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
    final Turns<Lane> turns;
    final Grid grid;
    final Variation variation;
    final Lookup lookup = new Lookup();
    final Positions positions;
    final Reporter reporter;
    final @Nullable RaceChecker races;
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
    private final List<Lane> spinning = new ArrayList<>();
    private final int mostResident;
    private final @Nullable Scout scout;
    private final int window;
    private final long mostTurns;

    private long spinningSince;
    private int started;
    private int resident;

    private long tiredTurns;
    private long spentSinceFinish;
    private long turnsSinceFinish;

    private Machine(Executable code, BoundResources resources, Dispatch dispatch, Grid grid, Turns<Lane> turns) {
        this.code = code;
        this.dispatch = dispatch;
        this.grid = grid;
        this.turns = turns;
        steps = code.steps();
        frames = new Frames(code.frame());
        blankShared = new byte[code.shared().size()];
        variation = new Variation(dispatch.latitude());
        positions = new Positions(code);
        reporter = new Reporter(code, grid);
        races = dispatch.checksRaces()
                ? new RaceChecker(
                        grid.groupCount(), grid.groupSize(), code.origins().size())
                : null;
        memories = new Memories(code, resources, races, dispatch.tracksWriters());
        results = new Results(
                code, dispatch.schedule(), resources, (int) grid.invocations(), reporter.findings(), memories);
        mostTurns = Math.max(dispatch.stepBudget(), Dispatch.DEFAULT_STEP_BUDGET) / RunLimits.STEPS_PER_TURN;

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
        scout = Scout.of(this, frames);
    }

    /** The turns of any schedule but an exhaustive one, which a {@link ScheduleSearch} gives. */
    public static Turns<Lane> turnsOf(Schedule schedule) {
        return switch (schedule.strategy()) {
            case IN_ORDER, REVERSED -> new QueuedTurns<>();
            case LOCKSTEP -> new LockstepTurns<>(lane -> lane.group.subgroupOf(lane));
            case RANDOM -> new RandomTurns<>(schedule.seed());
            case PRIORITY -> new PriorityTurns<>(schedule.seed());
            case EXHAUSTIVE -> throw new IllegalArgumentException(schedule + " is part of a search");
        };
    }

    public static RunResult run(Executable code, BoundResources resources, Dispatch dispatch, Turns<Lane> turns) {
        Grid grid = new Grid(code, dispatch);
        long outputs = code.outputs().stream().mapToLong(StagePort::components).sum();
        if (grid.invocations() > RunLimits.INVOCATIONS) {
            return tooLarge(code, dispatch, RunLimits.INVOCATIONS, "invocations");
        } else if (grid.invocations() * outputs > RunLimits.OUTPUT_SCALARS) {
            return tooLarge(code, dispatch, RunLimits.OUTPUT_SCALARS, "scalars of output");
        }
        for (ResourceSlot slot : code.slots()) {
            if (!resources.elements(slot).tailMap(RunLimits.BOUND_ELEMENTS).isEmpty()) {
                return tooLarge(code, dispatch, RunLimits.BOUND_ELEMENTS, "elements in '" + slot.name() + "'");
            }
        }
        try {
            return new Machine(code, resources, dispatch, grid, turns).runToEnd();
        } catch (OutOfMemoryError e) {
            // How much of their tries vector clocks share cannot be counted beforehand. All of it is garbage now.
            return tooLarge(code, dispatch, (int) (Runtime.getRuntime().maxMemory() >> 20), "MB of memory");
        }
    }

    /** The result of a dispatch that is not even begun. */
    public static RunResult tooLarge(Executable code, Dispatch dispatch, int limit, String what) {
        Diagnostic error = RunProblem.EMULATOR_LIMIT.at(code.shader().entry().origin(), limit, what);
        BoundResources none = new BoundResources();
        List<Finding> findings = List.of(new Finding(Finding.Kind.LIMIT, error, null, 0, -1));
        return new Results(code, dispatch.schedule(), none, 0, findings, new Memories(code, none, null, false));
    }

    private RunResult runToEnd() {
        boolean wakesAtOnce = window > 1;
        fillWindow();
        while (resident > 0 && !reporter.hasStopped()) {
            Lane lane = turns.next();
            if (lane != null) {
                takeTurn(lane);
                if (wakesAtOnce) {
                    wake();
                }
            } else if (!wake() && !admit()) {
                reporter.deadlock(spinning.get(0), groups, grid.groupCount() - started);
            }
        }
        return results;
    }

    private void takeTurn(Lane lane) {
        if (!lane.hasFrame() && !begin(lane)) {
            return;
        }
        long budget = lane.budget;
        lane.proceed(steps, turns.allowance());
        long spent = lane.helper ? 0 : budget - lane.budget;
        spentSinceFinish += spent;
        turnsSinceFinish++;
        results.spend(spent);
        if (lane.state == Lane.State.FINISHED) {
            retire(lane);
            return;
        } else if (lane.state == Lane.State.AT_BARRIER || lane.state == Lane.State.AT_COLLECTIVE) {
            lane.group.arrive(lane);
        } else {
            interrupt(lane);
        }
        boolean stalled =
                spentSinceFinish / RunLimits.SHARED_BUDGETS > dispatch.stepBudget() || turnsSinceFinish > mostTurns;
        if (stalled && !reporter.hasStopped()) {
            overBudget(lane, "the invocations took " + spentSinceFinish + " steps between them and none finished");
        }
    }

    private void interrupt(Lane lane) {
        switch (lane.state) {
            case PAUSED -> turns.paused(lane);
            case TIRED -> giveWay(lane);
            case SPINNING -> {
                spinningSince = spinning.isEmpty() ? version : spinningSince;
                spinning.add(lane);
            }
            default -> overBudget(lane, lane.name() + " took more than " + dispatch.stepBudget() + " steps");
        }
    }

    private boolean begin(Lane lane) {
        long[] frame = frames.take();
        if (frame == null) {
            reporter.exceeded(code.start(), (RunLimits.RESIDENT_BYTES >> 20) + " MB", "of variables in one group");
            return false;
        }
        lane.begin(frame, code.start(), dispatch.stepBudget());
        return true;
    }

    private void retire(Lane lane) {
        frames.giveBack(lane.giveUpFrame());
        spentSinceFinish = 0;
        turnsSinceFinish = 0;
        tiredTurns = 0;
        lane.group.arrive(lane);
        if (lane.group.isFinished()) {
            spareGroups.addLast(lane.group);
            resident--;
            fillWindow();
        }
    }

    /** Once every resident invocation could have had a turn without finishing, they may be waiting for a later group. */
    private void giveWay(Lane lane) {
        wake();
        if (++tiredTurns >= frames.inUse() - spinning.size() - waitingForOthers()) {
            tiredTurns = 0;
            admit();
        }
        turns.tired(lane);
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
        if (scout != null) {
            scout.precede(number);
        }
        spareGroups.removeLast().begin(number);
        return true;
    }

    private boolean wake() {
        if (spinning.isEmpty() || spinningSince == version) {
            return false;
        }
        for (Lane lane : spinning) {
            turns.add(lane);
        }
        spinning.clear();
        return true;
    }

    private void overBudget(Lane lane, String what) {
        int site = positions.busiestLoop(lane, lane.pc);
        reporter.stop(
                Finding.Kind.LIMIT, RunProblem.STEP_BUDGET.at(code.origins().get(site), what));
    }

    /** Stops the run at a limit on size, once the invocation's step is over. */
    void exceed(Lane lane, String limit, String what) {
        reporter.exceeded(lane.site(), limit, what);
        lane.state = Lane.State.OVER_BUDGET;
    }
}
