package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.emit.SubgroupBuiltins;
import dev.atomport.internal.emulator.host.StagePort;
import dev.atomport.internal.emulator.machine.Lane;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.SystemValue;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** The values that come from the pipeline and go to it: system values, and stage variables. */
final class StageValues {
    private final Compilation unit;
    private final List<Home> homes = new ArrayList<>();
    private final List<StagePort> inputs = new ArrayList<>();
    private final List<StagePort> outputs = new ArrayList<>();
    private final List<Integer> outputRegisters = new ArrayList<>();

    private record Home(SystemValue value, boolean output, Type type, int first) {}

    StageValues(Compilation unit) {
        this.unit = unit;
    }

    List<StagePort> inputs() {
        return List.copyOf(inputs);
    }

    List<StagePort> outputs() {
        return List.copyOf(outputs);
    }

    Place place(SystemValue value, boolean output, Type type) {
        if (value == SystemValue.HELPER_INVOCATION) {
            return new RegisterPlace(unit, type, unit.code.compute(d -> (lane, r) -> r[d] = lane.isHelper() ? 1 : 0));
        }
        Home home = home(value, output, type);
        if (Types.components(type) > Types.components(home.type())) {
            throw RunProblem.NOT_EMULATED.refuse(unit.code.origin(), value.glsl() + " with two lengths");
        }
        return new RegisterPlace(unit, type, home.first());
    }

    private Home home(SystemValue value, boolean output, Type type) {
        for (Home home : homes) {
            if (home.value() == value && home.output() == output) {
                return home;
            }
        }
        Home home = new Home(value, output, type, unit.code.registers().variable(Types.components(type)));
        homes.add(home);
        return home;
    }

    /** Adds the steps that hand on an invocation's outputs. */
    void writeOutputs() {
        for (Decl.Global global : unit.shader.all(Decl.Global.class)) {
            Variable variable = global.variable();
            if (variable.storage() == Variable.Storage.STAGE_OUTPUT) {
                writeOutput(
                        new StagePort(variable.name(), variable.type(), true, variable, null),
                        unit.variables.firstRegister(variable));
            }
        }
        for (Home home : homes) {
            if (home.output()) {
                writeOutput(new StagePort(home.value().glsl(), home.type(), true, null, home.value()), home.first());
            }
        }
    }

    private void writeOutput(StagePort port, int first) {
        int number = outputs.size();
        int count = port.components();
        outputs.add(port);
        outputRegisters.add(first);
        unit.code.emit(count, (lane, r) -> lane.writeOutput(number, first, count));
    }

    /** Adds the steps that fetch an invocation's inputs and blank its outputs, once all code that uses them is made. */
    void readInputs(Set<Symbol> reached) {
        for (int i = 0; i < outputs.size(); i++) {
            new RegisterPlace(unit, outputs.get(i).type(), outputRegisters.get(i)).clear();
        }
        for (Decl.Global global : unit.shader.all(Decl.Global.class)) {
            Variable variable = global.variable();
            if (variable.storage() == Variable.Storage.STAGE_INPUT && reached.contains(variable)) {
                readInput(
                        new StagePort(variable.name(), variable.type(), false, variable, null),
                        unit.variables.firstRegister(variable));
            }
        }
        for (Home home : homes) {
            if (!home.output() && !compute(home.value(), home.first())) {
                readInput(new StagePort(home.value().glsl(), home.type(), false, null, home.value()), home.first());
            }
        }
    }

    private void readInput(StagePort port, int first) {
        int number = inputs.size();
        int count = port.components();
        inputs.add(port);
        unit.code.emit(count, (lane, r) -> lane.readInput(number, first, count));
    }

    /** Adds the steps of a value that follows from an invocation's place in the dispatch, if this is one. */
    private boolean compute(SystemValue value, int first) {
        switch (value) {
            case GLOBAL_INVOCATION_ID ->
                unit.code.emit((lane, r) -> {
                    r[first] = lane.globalId(0);
                    r[first + 1] = lane.globalId(1);
                    r[first + 2] = lane.globalId(2);
                });
            case LOCAL_INVOCATION_ID ->
                unit.code.emit((lane, r) -> {
                    r[first] = lane.localId(0);
                    r[first + 1] = lane.localId(1);
                    r[first + 2] = lane.localId(2);
                });
            case WORK_GROUP_ID -> byAxis(first, axis -> lane -> lane.groupId(axis));
            case NUM_WORK_GROUPS -> byAxis(first, axis -> lane -> lane.grid().groups(axis));
            case LOCAL_INVOCATION_INDEX ->
                scalar(
                        first,
                        lane -> lane.localId(0)
                                + lane.grid().size(0)
                                        * (lane.localId(1) + lane.grid().size(1) * lane.localId(2)));
            case SUBGROUP_SIZE -> scalar(first, lane -> lane.grid().subgroupSize());
            case SUBGROUP_INVOCATION_ID -> scalar(first, Lane::subgroupLane);
            case SUBGROUP_ID -> scalar(first, lane -> lane.index() / lane.grid().subgroupSize());
            case NUM_SUBGROUPS ->
                scalar(
                        first,
                        lane -> (lane.grid().groupSize() - 1) / lane.grid().subgroupSize() + 1);
            case SUBGROUP_EQ_MASK -> mask(first, (self, other) -> other == self);
            case SUBGROUP_GE_MASK -> mask(first, (self, other) -> other >= self);
            case SUBGROUP_GT_MASK -> mask(first, (self, other) -> other > self);
            case SUBGROUP_LE_MASK -> mask(first, (self, other) -> other <= self);
            case SUBGROUP_LT_MASK -> mask(first, (self, other) -> other < self);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void scalar(int register, ToIntFunction<Lane> value) {
        unit.code.emit((lane, r) -> r[register] = value.applyAsInt(lane));
    }

    private void byAxis(int first, IntFunction<ToIntFunction<Lane>> value) {
        for (int axis = 0; axis < 3; axis++) {
            scalar(first + axis, value.apply(axis));
        }
    }

    private void mask(int first, SubgroupBuiltins.LaneSet set) {
        unit.code.move(unit.builtins.subgroups().mask(set), first);
    }
}
