package dev.atomport.internal.emulator.emit;

import dev.atomport.internal.emulator.machine.Region;
import dev.atomport.internal.emulator.machine.RunLimits;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.emulator.machine.Step;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Constant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Gathers steps, each with the source position and the loop or function that are current. */
public final class Assembler {
    /** What a step that gives way to other invocations counts against the budget, being that much slower. */
    public static final int COST_OF_WAITING = 16;

    private final List<Step> steps = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();
    private final Registers registers;
    private Origin origin;
    private Region region = Region.OUTERMOST;
    private long cost;
    /** How to make the last step again with another target, as long as no jump leads past it. */
    private @Nullable IntFunction<Step> lastComputation;

    private int lastTarget;

    /** A place in the code that may be jumped to before it is known. */
    public static final class Label {
        private int pc = -1;

        /** The jumps to it that wait for its place, by theirs. */
        private final Map<Integer, IntFunction<Step>> jumps = new LinkedHashMap<>();

        public int pc() {
            return pc;
        }
    }

    public Assembler(Origin start) {
        origin = start;
        registers = new Registers(this::origin);
    }

    public Registers registers() {
        return registers;
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    public List<Origin> origins() {
        return List.copyOf(origins);
    }

    public List<Region> regions() {
        return List.copyOf(regions);
    }

    public Origin origin() {
        return origin;
    }

    public void moveTo(Origin position) {
        origin = position;
    }

    public Region region() {
        return region;
    }

    public void enter(Region inner) {
        region = inner;
    }

    /** Where the next step goes. */
    public int pc() {
        return steps.size();
    }

    /** The scalars that all steps so far work on, which is what a step budget counts. */
    public long cost() {
        return cost;
    }

    public void emit(Step step) {
        emit(1, step);
    }

    /** Adds a step that works on so many scalars. */
    public void emit(int scalars, Step step) {
        cost += Math.max(1, scalars);
        if (cost > RunLimits.CODE_SIZE) {
            throw RunProblem.EMULATOR_LIMIT.refuse(origin, RunLimits.CODE_SIZE, "scalar operations in the code");
        }
        steps.add(step);
        origins.add(origin);
        regions.add(region);
        lastComputation = null;
    }

    /** Adds a step that computes one scalar, given its target, and returns that temporary. */
    public int compute(IntFunction<Step> computation) {
        int target = registers.temporary(1);
        emit(computation.apply(target));
        lastComputation = computation;
        lastTarget = target;
        return target;
    }

    /** Makes the last step write elsewhere, if it computed this temporary. Nothing may use the temporary afterwards. */
    public boolean redirect(int temporary, int target) {
        if (lastComputation == null || lastTarget != temporary) {
            return false;
        }
        steps.set(steps.size() - 1, lastComputation.apply(target));
        lastComputation = null;
        return true;
    }

    public void place(Label label) {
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

    public void jump(Label label) {
        emitJump(label, target -> (lane, r) -> lane.jump(target));
    }

    public void jumpIf(int condition, boolean expected, Label label) {
        long taken = expected ? 1 : 0;
        if (registers.isConstant(condition) && registers.valueOf(condition) != taken) {
            return;
        }
        emitJump(label, target -> (lane, r) -> {
            if (r[condition] == taken) {
                lane.jump(target);
            }
        });
    }

    /** Copies a value to registers in a row, which it may overlap. */
    public void move(int[] value, int first) {
        int count = value.length;
        if (count == 1) {
            int source = value[0];
            emit((lane, r) -> r[first] = r[source]);
        } else if (count > 1 && Registers.isRange(value)) {
            int source = value[0];
            emit(count, (lane, r) -> System.arraycopy(r, source, r, first, count));
        } else if (overlaps(value, first)) {
            move(copy(value), first);
        } else if (count > 1) {
            int[] sources = value.clone();
            emit(count, (lane, r) -> {
                for (int i = 0; i < sources.length; i++) {
                    r[first + i] = r[sources[i]];
                }
            });
        }
    }

    private static boolean overlaps(int[] value, int first) {
        for (int i = 0; i < value.length; i++) {
            if (value[i] >= first && value[i] < first + i) {
                return true;
            }
        }
        return false;
    }

    /** The value in temporaries of its own, in a row. */
    public int[] copy(int[] value) {
        int first = registers.temporary(value.length);
        move(value, first);
        return Registers.range(first, value.length);
    }

    /** The value in registers that no assignment can change. */
    public int[] snapshot(int[] value) {
        for (int register : value) {
            if (registers.isVariable(register)) {
                return copy(value);
            }
        }
        return value;
    }

    public boolean isConstant(int[] value) {
        for (int register : value) {
            if (!registers.isConstant(register)) {
                return false;
            }
        }
        return true;
    }

    /** The first register of the value in a row, where it can be indexed. */
    public int inRow(int[] value) {
        if (value.length > 0 && Registers.isRange(value)) {
            return value[0];
        } else if (isConstant(value)) {
            return registers.table(new Constant(
                    Arrays.stream(value).mapToLong(registers::valueOf).toArray()));
        }
        return copy(value)[0];
    }
}
