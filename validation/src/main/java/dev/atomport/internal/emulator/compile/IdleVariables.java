package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the variables on which nothing that an invocation does next depends, such as a count of spins that is only written out.
 * The search for hangs leaves them out of a state, which could otherwise never come back.
 */
final class IdleVariables {
    /** For each variable or temporary, those that it is computed from. */
    private final Map<Object, List<Object>> givers = new HashMap<>();

    private final ArrayDeque<Object> open = new ArrayDeque<>();

    /** The bindings that are read, and whether any that the shader chooses as it runs is. */
    private final Set<List<Integer>> read = new HashSet<>();

    private boolean readsAnywhere;

    private IdleVariables() {}

    static List<Local> of(IrShader shader) {
        IdleVariables graph = new IdleVariables();
        shader.instructions().forEach(graph::noteRead);
        shader.instructions().forEach(graph::add);
        Set<Object> needed = new HashSet<>();
        while (!graph.open.isEmpty()) {
            Object next = graph.open.remove();
            graph.open.addAll(needed.add(next) ? graph.givers.getOrDefault(next, List.of()) : List.of());
        }
        return shader.instructions()
                .flatMap(each ->
                        each instanceof Instruction.Declare declare ? Stream.of(declare.local()) : Stream.empty())
                .filter(local -> !needed.contains(local))
                .toList();
    }

    private void noteRead(Instruction instruction) {
        Address address = instruction instanceof Instruction.Store ? null : Address.of(instruction);
        if (address != null
                && address.resource() instanceof Value.Descriptor known
                && !known.slot().isPointer()) {
            read.add(List.of(known.slot().set(), known.slot().binding()));
        } else if (address != null) {
            readsAnywhere |= !(address.resource() instanceof Value.Shared);
        }
    }

    private boolean isNeverRead(Address address) {
        return address instanceof Address.Bytes
                && address.resource() instanceof Value.Descriptor known
                && !known.slot().isPointer()
                && !readsAnywhere
                && !read.contains(List.of(known.slot().set(), known.slot().binding()));
    }

    private void add(Instruction instruction) {
        if (instruction instanceof Instruction.Compute || instruction instanceof Instruction.Move) {
            // One node stands between them, so that a long copy makes no more edges than it has scalars.
            Object step = new Object();
            givers.put(
                    step,
                    instruction.operands().stream().map(IdleVariables::node).toList());
            instruction
                    .results()
                    .forEach(result -> givers.computeIfAbsent(node(result), unused -> new ArrayList<>())
                            .add(step));
        } else if (instruction instanceof Instruction.Store store && isNeverRead(store.address())) {
            store.address().operands().forEach(operand -> open.add(node(operand)));
        } else if (!(instruction instanceof Instruction.Print)) {
            instruction.operands().forEach(operand -> open.add(node(operand)));
        }
        if (instruction instanceof Instruction.LoadLocal load) {
            open.add(load.local());
        } else if (instruction instanceof Instruction.Call call) {
            call.callee().parameters().forEach(parameter -> open.add(parameter.local()));
        }
    }

    private static Object node(Value value) {
        return value instanceof Value.Component component ? component.local() : value;
    }
}
