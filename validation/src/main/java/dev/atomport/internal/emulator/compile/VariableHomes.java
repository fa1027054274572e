package dev.atomport.internal.emulator.compile;

import dev.atomport.Language;
import dev.atomport.internal.emulator.emit.Registers;
import dev.atomport.internal.emulator.host.ResourceSlot;
import dev.atomport.internal.emulator.machine.Memories;
import dev.atomport.internal.emulator.machine.RunLimits;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Constant;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.MatrixOrder;
import dev.atomport.internal.tree.Packing;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where each variable lives: in registers, in shared memory, or behind a handle. */
final class VariableHomes {
    private final Compilation unit;
    private final Map<Variable, Integer> registers = new HashMap<>();
    private final Map<Variable, Integer> slots = new HashMap<>();
    private final Map<Variable, Integer> sharedFields = new HashMap<>();
    private final Layout shared;
    private boolean zeroesShared;

    VariableHomes(Compilation unit, Shader shader, List<ResourceSlot> resources, Set<Symbol> reached) {
        this.unit = unit;
        for (int i = 0; i < resources.size(); i++) {
            slots.putIfAbsent(resources.get(i).variable(), i);
        }
        List<Field> fields = new ArrayList<>();
        long scalars = 0;
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            Variable variable = global.variable();
            if (variable.storage() == Variable.Storage.SHARED && reached.contains(variable)) {
                scalars += Types.components(variable.type());
                if (scalars > RunLimits.SHARED_SCALARS) {
                    throw RunProblem.EMULATOR_LIMIT.refuse(
                            variable.origin(), RunLimits.SHARED_SCALARS, "scalars of shared memory");
                }
                zeroesShared |= global.initialiser() != null && shader.language() == Language.GLSL;
                sharedFields.put(variable, fields.size());
                fields.add(Field.of(variable.name(), variable.type(), variable.origin()));
            }
        }
        Origin origin = shader.entry().origin();
        shared = Layout.of(
                new StructType("shared", fields, origin, origin), Packing.D3D_STRUCTURED, MatrixOrder.BY_VECTOR);
    }

    Layout shared() {
        return shared;
    }

    boolean zeroesShared() {
        return zeroesShared;
    }

    Place place(Variable variable) {
        Integer slot = slots.get(variable);
        Integer field = sharedFields.get(variable);
        if (slot != null) {
            return new HandlePlace(unit, variable.type(), unit.ops.constant(Memories.handle(slot)));
        } else if (field != null) {
            return new MemoryPlace(unit, shared, unit.ops.constant(Memories.SHARED), unit.ops.constant(0), 0)
                    .field(field);
        }
        return inRegisters(variable);
    }

    RegisterPlace inRegisters(Variable variable) {
        return new RegisterPlace(unit, variable.type(), firstRegister(variable));
    }

    int firstRegister(Variable variable) {
        Integer first = registers.get(variable);
        if (first == null) {
            Constant constant = unit.specialization.constantOf(variable);
            Registers frame = unit.code.registers();
            first = constant == null ? frame.variable(Types.components(variable.type())) : frame.table(constant);
            registers.put(variable, first);
        }
        return first;
    }

    /** Gives a variable its first value. Without an initialiser that is undefined, or else zero. */
    void initialise(Variable variable, @Nullable Expr initialiser, boolean zeroed) {
        if (unit.specialization.constantOf(variable) != null) {
            return;
        } else if (initialiser == null && zeroed) {
            int first = firstRegister(variable);
            int count = (int) Types.components(variable.type());
            unit.code.emit(count, (lane, r) -> Arrays.fill(r, first, first + count, 0));
        } else if (initialiser == null) {
            inRegisters(variable).clear();
        } else {
            int[] value = unit.expressions.value(initialiser);
            if (variable.has(Qualifier.CONST) && !registers.containsKey(variable) && unit.code.isConstant(value)) {
                registers.put(variable, unit.code.inRow(value));
            } else {
                inRegisters(variable).assign(value);
            }
        }
    }
}
