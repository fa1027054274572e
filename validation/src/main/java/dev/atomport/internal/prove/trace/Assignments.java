package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrFunction;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Value;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Finds the scalars that a loop carries round: those that it assigns, of the variables that it does not declare. */
final class Assignments {
    private final Tracer tracer;
    private final Map<Local, BitSet> assigned = new LinkedHashMap<>();
    private final Set<Local> declared = new HashSet<>();
    private final Set<IrFunction> called = new HashSet<>();

    Assignments(Tracer tracer) {
        this.tracer = tracer;
    }

    Map<Local, BitSet> in(Instruction.Loop loop) {
        visit(loop);
        assigned.keySet().removeAll(declared);
        return assigned;
    }

    private void visit(Instruction instruction) {
        tracer.graph.steps().spend(1);
        for (Value.Register result : instruction.results()) {
            if (result instanceof Value.Component component) {
                scalarsOf(component.local()).set(component.index());
            }
        }
        if (instruction instanceof Instruction.Declare declare) {
            declared.add(declare.local());
        } else if (instruction instanceof Instruction.StoreLocal store) {
            scalarsOf(store.local()).set(store.first(), store.local().size());
        } else if (instruction instanceof Instruction.EmitVertex) {
            tracer.varyings.outputs().forEach(local -> scalarsOf(local).set(0, local.size()));
        } else if (instruction instanceof Instruction.Call call && called.add(call.callee())) {
            call.callee().parameters().forEach(parameter -> declared.add(parameter.local()));
            call.callee().body().forEach(this::visit);
        }
        instruction.blocks().forEach(block -> block.forEach(this::visit));
    }

    private BitSet scalarsOf(Local local) {
        return assigned.computeIfAbsent(local, unused -> new BitSet());
    }
}
