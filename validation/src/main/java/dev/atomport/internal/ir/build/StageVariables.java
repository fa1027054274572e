package dev.atomport.internal.ir.build;

import dev.atomport.Stage;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.MeshValues;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that come from the pipeline and go to it. Most live in registers, read once before the entry point and
 * written after it or at each emitted vertex. Those of each vertex, the outputs of a hull or mesh shader, and a mesh shader's payload are accessed directly.
 */
final class StageVariables {
    private final IrBuilder unit;
    private final Stage stage;
    private final List<StageVariable> declared = new ArrayList<>();
    private final Set<StageVariable> direct = new LinkedHashSet<>();
    private final Map<StageVariable, Local> system = new LinkedHashMap<>();

    StageVariables(IrBuilder unit) {
        this.unit = unit;
        stage = unit.shader.stage();
        for (Decl.Global global : unit.shader.all(Decl.Global.class)) {
            Variable variable = global.variable();
            if (variable.storage() == Variable.Storage.STAGE_OUTPUT
                    || ((variable.storage() == Variable.Storage.STAGE_INPUT || isGivenPayload(variable, stage))
                            && unit.reached.contains(variable))) {
                declared.add(of(variable));
            }
        }
        if (stage == Stage.GEOMETRY) {
            findSystemOutputs();
        } else if (stage == Stage.MESH) {
            direct.add(MeshValues.OUTPUT_COUNTS);
        }
    }

    /** To a mesh shader its payload is an input, though it is declared as the task shader's shared variable is. */
    static boolean isGivenPayload(Variable variable, Stage stage) {
        return stage == Stage.MESH && variable.has(Qualifier.TASK_PAYLOAD);
    }

    private static StageVariable of(Variable variable) {
        return new StageVariable(
                variable.name(), variable.type(), variable.storage() == Variable.Storage.STAGE_OUTPUT, variable, null);
    }

    /** A vertex may be emitted before the code that writes one of its outputs has been met. */
    private void findSystemOutputs() {
        Walker finder = new Walker() {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.SystemRef ref && ref.output()) {
                    local(ref.value(), true, ref.type());
                }
                super.expression(expr);
            }
        };
        unit.shader.all(Decl.Function.class).stream()
                .filter(function -> unit.reached.contains(function.symbol()))
                .forEach(finder::declaration);
    }

    List<StageVariable> inputs() {
        return all().filter(variable -> !variable.output()).toList();
    }

    List<StageVariable> outputs() {
        return all().filter(StageVariable::output).toList();
    }

    private Stream<StageVariable> all() {
        return Stream.of(declared, system.keySet(), direct).flatMap(variables -> variables.stream());
    }

    private boolean isPerVertex(Variable variable) {
        boolean arrayed = variable.storage() == Variable.Storage.STAGE_INPUT
                ? stage == Stage.HULL || stage == Stage.DOMAIN || stage == Stage.GEOMETRY
                : variable.storage() == Variable.Storage.STAGE_OUTPUT && StageProperty.ARRAYED_OUTPUTS.holdsFor(stage);
        return arrayed && variable.type() instanceof Type.Array && !variable.has(Qualifier.PATCH);
    }

    private boolean isAccessedDirectly(Variable variable) {
        return isPerVertex(variable)
                || isGivenPayload(variable, stage)
                || (stage == Stage.HULL && variable.storage() == Variable.Storage.STAGE_OUTPUT);
    }

    @Nullable
    Place placeIfAccessedDirectly(Variable variable) {
        return isAccessedDirectly(variable)
                ? new StagePlace(
                        unit,
                        variable.type(),
                        new Instruction.StageAddress(of(variable), null, 0, Scalars.ZERO),
                        isPerVertex(variable))
                : null;
    }

    Place place(SystemValue value, boolean output, @Nullable Value vertex, Type type) {
        if (vertex != null || value == SystemValue.HELPER_INVOCATION || (output && stage == Stage.HULL)) {
            StageVariable variable = new StageVariable(value.glsl(), type, output, null, value);
            direct.add(variable);
            return new StagePlace(unit, type, new Instruction.StageAddress(variable, vertex, 0, Scalars.ZERO), false);
        }
        return new LocalPlace(unit, local(value, output, type)).leading(type);
    }

    /** Writes the whole of an output that the shader gives by a call. */
    void give(StageVariable output, List<Value> value) {
        direct.add(output);
        if (!value.isEmpty()) {
            unit.code.add(new Instruction.Output(
                    new Instruction.StageAddress(output, null, 0, Scalars.ZERO), value, unit.code.origin()));
        }
    }

    private Local local(SystemValue value, boolean output, Type type) {
        for (Map.Entry<StageVariable, Local> known : system.entrySet()) {
            if (known.getKey().system() == value && known.getKey().output() == output) {
                if (Types.components(type) > known.getValue().size()) {
                    throw IrProblem.NOT_EMULATED.refuse(unit.code.origin(), value.glsl() + " with two lengths");
                }
                return known.getValue();
            }
        }
        Local local = unit.code.local(value.glsl(), type, true, null);
        system.put(new StageVariable(value.glsl(), type, output, null, value), local);
        return local;
    }

    /** The outputs or the inputs that live in registers. */
    private Map<Instruction.StageAddress, Local> inRegisters(boolean output) {
        Map<Instruction.StageAddress, Local> found = new LinkedHashMap<>();
        all().filter(each -> each.output() == output && !direct.contains(each)).forEach(each -> {
            Variable variable = each.variable();
            Local local = variable == null
                    ? system.get(each)
                    : isAccessedDirectly(variable) ? null : unit.variables.local(variable);
            if (local != null) {
                found.put(new Instruction.StageAddress(each, null, 0, Scalars.ZERO), local);
            }
        });
        return found;
    }

    void writeOutputs() {
        inRegisters(true)
                .forEach((address, local) -> unit.code.add(
                        new Instruction.Output(address, List.copyOf(local.registers()), unit.code.origin())));
    }

    /** Declares the outputs and reads the inputs, once all code that uses them is made. */
    void readInputs() {
        inRegisters(true)
                .values()
                .forEach(local -> unit.code.add(new Instruction.Declare(local, true, unit.code.origin())));
        inRegisters(false)
                .forEach((address, local) ->
                        unit.code.add(new Instruction.Input(local.registers(), address, unit.code.origin())));
    }
}
