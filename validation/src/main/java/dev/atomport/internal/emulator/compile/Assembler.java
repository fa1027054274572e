package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.machine.Region;
import dev.atomport.internal.emulator.machine.Step;
import dev.atomport.internal.ir.IrLimits;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Gathers steps, each with the source position and the loop or function that are current. */
final class Assembler {
    /** What a step that gives way to other invocations counts against the budget, being that much slower. */
    static final int COST_OF_WAITING = 16;

    private final List<Step> steps = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();

    private Origin origin;
    private Region region = Region.OUTERMOST;
    private long cost;
    /** How to make the last step again with another target, as long as no jump leads past it. */
    private @Nullable IntFunction<Step> lastComputation;

    private int lastTarget;

    /** A place in the code that may be jumped to before it is known. */
    static final class Label {
        private int pc = -1;

        /** The jumps to it that wait for its place, by theirs. */
        private final Map<Integer, IntFunction<Step>> jumps = new LinkedHashMap<>();

        int pc() {
            return pc;
        }
    }

    Assembler(Origin start) {
        origin = start;
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    List<Origin> origins() {
        return List.copyOf(origins);
    }

    List<Region> regions() {
        return List.copyOf(regions);
    }

    Origin origin() {
        return origin;
    }

    void moveTo(Origin position) {
        origin = position;
    }

    Region region() {
        return region;
    }

    void enter(Region inner) {
        region = inner;
    }

    /** Where the next step goes. */
    int pc() {
        return steps.size();
    }

    /** The scalars that all steps so far work on, which is what a step budget counts. */
    long cost() {
        return cost;
    }

    void emit(Step step) {
        emit(1, step);
    }

    /** Adds a step that works on so many scalars. */
    void emit(int scalars, Step step) {
        cost += Math.max(1, scalars);
        if (cost > IrLimits.CODE_SIZE) {
            throw IrProblem.EMULATOR_LIMIT.refuse(origin, IrLimits.CODE_SIZE, "scalar operations in the code");
        }
        steps.add(step);
        origins.add(origin);
        regions.add(region);
        lastComputation = null;
    }

    /** Adds a step that counts against no budget. */
    void watch(Step step) {
        emit(step);
        cost--;
    }

    /** Adds a step that computes one scalar, given its target. */
    void compute(int target, IntFunction<Step> computation) {
        emit(computation.apply(target));
        lastComputation = computation;
        lastTarget = target;
    }

    /** Makes the last step write elsewhere, if it computed this temporary. Nothing may use the temporary afterwards. */
    boolean redirect(int temporary, int target) {
        if (lastComputation == null || lastTarget != temporary) {
            return false;
        }
        steps.set(steps.size() - 1, lastComputation.apply(target));
        lastComputation = null;
        return true;
    }

    void place(Label label) {
        label.pc = pc();
        label.jumps.forEach((at, jump) -> steps.set(at, jump.apply(label.pc)));
        label.jumps.clear();
        lastComputation = null;
    }

    private void emitJump(Label label, IntFunction<Step> jump) {
        if (label.pc < 0) {
            label.jumps.put(pc(), jump);
        }
        emit(jump.apply(label.pc));
    }

    void jump(Label label) {
        emitJump(label, target -> (invocation, r) -> invocation.jump(target));
    }

    void jumpIf(int condition, boolean expected, Label label) {
        long taken = expected ? 1 : 0;

        emitJump(label, target -> (invocation, r) -> {
            if (r[condition] == taken) {
                invocation.jump(target);
            }
        });
    }
}
