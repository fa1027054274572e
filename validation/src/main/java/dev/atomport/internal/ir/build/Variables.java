package dev.atomport.internal.ir.build;

import dev.atomport.Language;
import dev.atomport.internal.ir.Coherence;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrLimits;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where each variable lives: in registers, in shared memory, or behind a handle. */
final class Variables {
    private final IrBuilder unit;
    private final Map<Variable, Local> locals = new HashMap<>();
    private final Map<Variable, ResourceSlot> slots = new HashMap<>();
    private final Map<Variable, Value.Shared> shared = new LinkedHashMap<>();
    private final Map<Variable, Layout> layouts = new HashMap<>();

    Variables(IrBuilder unit) {
        this.unit = unit;
        unit.slots.forEach(slot -> slots.putIfAbsent(slot.variable(), slot));
        long scalars = 0;
        for (Decl.Global global : unit.shader.all(Decl.Global.class)) {
            Variable variable = global.variable();
            if (variable.storage() == Variable.Storage.SHARED
                    && unit.reached.contains(variable)
                    && !StageVariables.isGivenPayload(variable, unit.shader.stage())) {
                scalars += Types.components(variable.type());
                if (scalars > IrLimits.SHARED_SCALARS) {
                    throw IrProblem.EMULATOR_LIMIT.refuse(
                            variable.origin(), IrLimits.SHARED_SCALARS, "scalars of shared memory");
                }
                shared.put(
                        variable,
                        new Value.Shared(
                                variable, global.initialiser() != null && unit.shader.language() == Language.GLSL));
            }
        }
    }

    List<Value.Shared> shared() {
        return List.copyOf(shared.values());
    }

    Value descriptorOf(Variable resource) {
        return new Value.Descriptor(Objects.requireNonNull(slots.get(resource)), 0);
    }

    Place place(Variable variable) {
        ResourceSlot slot = slots.get(variable);
        Value.Shared memory = shared.get(variable);
        Value constant = unit.specialization.operandOf(variable);
        if (slot != null) {
            return new HandlePlace(unit, variable.type(), new Value.Descriptor(slot, 0));
        } else if (memory != null) {
            return new MemoryPlace(
                    unit,
                    layouts.computeIfAbsent(variable, unused -> memory.layout()),
                    memory,
                    Scalars.ZERO,
                    0,
                    Coherence.ofShared(variable.qualifiers()));
        } else if (constant != null) {
            return new ValuePlace(unit, variable.type(), List.of(constant));
        }
        Place staged = unit.stage.placeIfAccessedDirectly(variable);
        return staged != null ? staged : new LocalPlace(unit, local(variable));
    }

    Local local(Variable variable) {
        return locals.computeIfAbsent(
                variable,
                unused -> unit.code.local(
                        variable.name(),
                        variable.type(),
                        variable.storage().isGlobal(),
                        unit.specialization.constantOf(variable),
                        variable.has(Qualifier.PRECISE)));
    }

    /** Gives a variable its first value. Without an initialiser that is undefined, or else zero. */
    void initialise(Variable variable, @Nullable Expr initialiser, boolean zeroed) {
        Code code = unit.code;
        if (unit.specialization.constantOf(variable) != null) {
            return;
        } else if (initialiser == null && (!zeroed || Types.innermost(variable.type()) instanceof Type.RayQuery)) {
            code.add(new Instruction.Declare(local(variable), true, code.origin()));
            return;
        }
        List<Value> value = initialiser == null
                ? Value.kinds(local(variable).type()).stream()
                        .map(kind -> Scalars.number(kind, 0))
                        .toList()
                : unit.expressions.value(initialiser);
        Constant constant =
                variable.has(Qualifier.CONST) && !locals.containsKey(variable) ? Code.constantOf(value) : null;
        if (constant != null) {
            locals.put(
                    variable,
                    code.local(
                            variable.name(), variable.type(), variable.storage().isGlobal(), constant));
        } else {
            code.add(new Instruction.Declare(local(variable), false, code.origin()));
            code.move(local(variable).registers(), value);
        }
    }
}
