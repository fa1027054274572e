package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.machine.Invocation;
import dev.atomport.internal.emulator.machine.Step;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The steps that read stage inputs and system values, and write outputs. Each takes a whole variable. */
final class StageSteps {
    private final Compilation unit;
    private final List<StageVariable> inputs = new ArrayList<>();
    private final Map<StageVariable, Integer> outputs = new HashMap<>();

    /** Some lanes of a subgroup, as one lane sees them. */
    private interface LaneSet {
        boolean includes(int self, int other);
    }

    StageSteps(Compilation unit) {
        this.unit = unit;
        unit.shader.outputs().forEach(output -> outputs.put(output, outputs.size()));
    }

    /** Those that the host gives. */
    List<StageVariable> inputs() {
        return List.copyOf(inputs);
    }

    void output(Instruction.Output output) {
        int number = Objects.requireNonNull(outputs.get(output.address().variable()));
        int[] sources = unit.registers.of(output.values());
        unit.code.emit(sources.length, (invocation, r) -> invocation.writeOutput(number, sources));
    }

    void input(Instruction.Input input) {
        int[] targets = unit.registers.of(input.results());
        SystemValue system = input.address().variable().system();
        Step computed = system == null || targets.length == 0
                ? null
                : computed(
                        system,
                        targets[0],
                        targets[Math.min(1, targets.length - 1)],
                        targets[targets.length - 1],
                        targets);
        if (computed != null) {
            unit.code.emit(computed);
            return;
        }
        int number = inputs.size();
        inputs.add(input.address().variable());
        unit.code.emit(targets.length, (invocation, r) -> invocation.readInput(number, targets));
    }

    /** The step of a value that follows from an invocation's place in the dispatch, if this is one. */
    private static @Nullable Step computed(SystemValue value, int x, int y, int z, int[] all) {
        return switch (value) {
            case GLOBAL_INVOCATION_ID ->
                (invocation, r) -> {
                    r[x] = invocation.globalId(0);
                    r[y] = invocation.globalId(1);
                    r[z] = invocation.globalId(2);
                };
            case LOCAL_INVOCATION_ID ->
                (invocation, r) -> {
                    r[x] = invocation.localId(0);
                    r[y] = invocation.localId(1);
                    r[z] = invocation.localId(2);
                };
            case WORK_GROUP_ID ->
                (invocation, r) -> {
                    r[x] = invocation.groupId(0);
                    r[y] = invocation.groupId(1);
                    r[z] = invocation.groupId(2);
                };
            case NUM_WORK_GROUPS ->
                (invocation, r) -> {
                    r[x] = invocation.grid().groups(0);
                    r[y] = invocation.grid().groups(1);
                    r[z] = invocation.grid().groups(2);
                };
            case LOCAL_INVOCATION_INDEX ->
                scalar(
                        x,
                        self -> self.localId(0)
                                + self.grid().size(0)
                                        * (self.localId(1) + self.grid().size(1) * self.localId(2)));
            case SUBGROUP_SIZE -> scalar(x, self -> self.grid().subgroupSize());
            case SUBGROUP_INVOCATION_ID -> scalar(x, Invocation::subgroupLane);
            case SUBGROUP_ID -> scalar(x, self -> self.index() / self.grid().subgroupSize());
            case NUM_SUBGROUPS ->
                scalar(x, self -> (self.grid().groupSize() - 1) / self.grid().subgroupSize() + 1);
            case HELPER_INVOCATION -> scalar(x, self -> self.isHelper() ? 1 : 0);
            case SUBGROUP_EQ_MASK -> mask(all, (self, other) -> other == self);
            case SUBGROUP_GE_MASK -> mask(all, (self, other) -> other >= self);
            case SUBGROUP_GT_MASK -> mask(all, (self, other) -> other > self);
            case SUBGROUP_LE_MASK -> mask(all, (self, other) -> other <= self);
            case SUBGROUP_LT_MASK -> mask(all, (self, other) -> other < self);
            default -> null;
        };
    }

    private static Step scalar(int register, ToIntFunction<Invocation> value) {
        return (invocation, r) -> r[register] = value.applyAsInt(invocation);
    }

    private static Step mask(int[] words, LaneSet set) {
        return (invocation, r) -> {
            for (int word : words) {
                r[word] = 0;
            }
            for (int other = 0; other < invocation.grid().subgroupSize(); other++) {
                r[words[other / Integer.SIZE]] |=
                        set.includes(invocation.subgroupLane(), other) ? 1L << (other % Integer.SIZE) : 0;
            }
        };
    }
}
