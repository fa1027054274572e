package dev.atomport.internal.emulator.machine;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Event;
import dev.atomport.internal.emulator.host.EventObserver;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.ProgressCheck;
import dev.atomport.internal.explore.Hang;
import dev.atomport.internal.explore.HangSearch;
import dev.atomport.internal.explore.Progress;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Searches a compute dispatch for a hang, with the lanes of a subgroup apart and then in lockstep, and words what it finds. */
public final class Hangs implements EventObserver {
    private final Executable code;
    private final Supplier<BoundResources> resources;
    private final Dispatch dispatch;
    private final Progress progress;
    private final List<Event> events = new ArrayList<>();
    private int states;
    private boolean complete = true;
    private long steps;

    private Hangs(Executable code, Supplier<BoundResources> resources, Dispatch dispatch, Progress progress) {
        this.code = code;
        this.resources = resources;
        this.dispatch = dispatch;
        this.progress = progress;
    }

    /** The dispatch must have no race. Each call of {@code resources} gives a new copy. */
    public static ProgressCheck search(
            Executable code, Supplier<BoundResources> resources, Dispatch dispatch, Progress progress) {
        Grid grid = new Grid(code, dispatch);
        if (grid.invocations() > RunLimits.RESIDENT_INVOCATIONS) {
            return new ProgressCheck(null, List.of(), 0, 0, false, 0);
        }
        Hangs hangs = new Hangs(code, resources, dispatch, progress);
        ProgressCheck check = hangs.search(Stepper.Lanes.APART);
        if (check.hang() != null || grid.groupSize() == 1 || grid.subgroupSize() == 1 || progress == Progress.FAIR) {
            return check;
        }
        check = hangs.search(Stepper.Lanes.LOCKSTEP);
        return check.hang() != null || code.branches().isEmpty()
                ? check
                : hangs.search(Stepper.Lanes.LOCKSTEP_EXCHANGED);
    }

    private ProgressCheck search(Stepper.Lanes lanes) {
        List<Stepper> last = new ArrayList<>(1);
        HangSearch search = new HangSearch(
                () -> {
                    last.forEach(stepper -> steps = Math.max(steps, stepper.work()));
                    last.clear();
                    last.add(new Stepper(code, resources.get(), dispatch, lanes));
                    return last.get(0);
                },
                progress);
        Hang hang = search.search();
        steps = Math.max(steps, last.get(0).work());
        states += search.states();
        complete &= search.isComplete();
        return hang == null ? new ProgressCheck(null, List.of(), 0, states, complete, steps) : replay(hang, lanes);
    }

    private ProgressCheck replay(Hang hang, Stepper.Lanes lanes) {
        Stepper stepper = new Stepper(code, resources.get(), dispatch, lanes);
        stepper.observe(this);
        hang.path().forEach(stepper::step);
        int cycleStart = events.size();
        Set<Invocation> turning = new HashSet<>();
        for (int unit : hang.cycle()) {
            turning.addAll(stepper.active(unit));
            stepper.step(unit);
        }
        // The hang lies with a subgroup that holds one of its lanes back, if there is one.
        int last = hang.cycle().get(hang.cycle().size() - 1);
        Invocation held = null;
        for (int unit : hang.cycle()) {
            for (Invocation lane : stepper.invocationsOf(unit)) {
                if (held == null && lane.canGoOn() && !turning.contains(lane)) {
                    held = lane;
                    last = unit;
                }
            }
        }
        Diagnostic error = describe(stepper, last, held, hang);
        return new ProgressCheck(
                new Finding(Finding.Kind.DEADLOCK, error, null, 0, -1),
                List.copyOf(events),
                cycleStart,
                states,
                complete,
                steps);
    }

    private Diagnostic describe(Stepper stepper, int unit, @Nullable Invocation held, Hang hang) {
        List<Invocation> active = stepper.active(unit);
        Invocation looping = active.isEmpty() ? stepper.invocationsOf(unit).get(0) : active.get(0);
        Origin loop = code.origins().get(stepper.machine.positions.busiestLoop(looping, looping.pc));
        if (held != null) {
            Diagnostic error = RunProblem.HANG.at(
                    loop,
                    looping.name(),
                    "its subgroup may run in lockstep, and then " + held.name()
                            + " cannot go on until the loop has ended."
                            + " Let only one lane of a subgroup wait, or retry a compare-exchange in place of the lock");
            return Diagnostics.noting(
                    error,
                    held.name() + " is held back from this",
                    code.origins().get(held.pc));
        } else if (hang.unbegun() < 0) {
            return RunProblem.HANG.at(loop, looping.name(), "in no order do the invocations that are left end it");
        }
        int waiting = unit / stepper.unitsPerGroup();
        String remedy = progress == Progress.STARTED && hang.unbegun() < waiting
                ? "Number the groups by an atomic counter as they begin, so that each waits only for those that have"
                : "Let the last group to arrive do the rest, or use a second dispatch";
        return RunProblem.HANG.at(
                loop,
                looping.name(),
                stepper.machine.grid.groupName(hang.unbegun())
                        + " has not begun, and nothing promises that it will while this one runs. " + remedy);
    }

    @Override
    public boolean wants(int invocation, @Nullable ResourceSlot slot) {
        return true;
    }

    @Override
    public void saw(Event event) {
        events.add(event);
    }
}
