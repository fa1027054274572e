package dev.atomport.internal.ir;

import dev.atomport.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the plain accesses whose address is computed from what the host gives. It heeds neither order nor conditions, and takes a
 * counter at a fixed place to begin empty.
 */
public final class DataIndices {
    /** The source of all that is read from a resource. */
    private static final Object HOST = new Object();

    /** Between temporaries, variables, functions for their results, and instructions. */
    private final Map<Object, List<Object>> flows = new HashMap<>();

    private final Map<Object, Location> addresses = new HashMap<>();

    private DataIndices() {}

    /** Where those accesses stand. */
    public static Set<Location> of(IrShader shader) {
        DataIndices graph = new DataIndices();
        shader.functions().forEach(function -> graph.add(function.body(), function));
        graph.add(shader.main(), new Object());
        Set<Object> reached = new HashSet<>();
        Set<Location> found = new HashSet<>();
        for (ArrayDeque<Object> open = new ArrayDeque<>(List.of(HOST)); !open.isEmpty(); ) {
            Object node = open.remove();
            Location access = graph.addresses.get(node);
            if (access != null) {
                found.add(access);
            }
            graph.flows.getOrDefault(node, List.of()).stream()
                    .filter(reached::add)
                    .forEach(open::add);
        }
        return found;
    }

    private void add(List<Instruction> block, Object function) {
        for (Instruction instruction : block) {
            Object step = instruction instanceof Instruction.Return ? function : new Object();
            instruction.results().forEach(result -> flow(step, node(result)));
            if (instruction instanceof Instruction.Call call) {
                pass(call, step);
            } else {
                instruction.operands().forEach(operand -> flow(node(operand), step));
            }
            addMemory(instruction, step);
            instruction.blocks().forEach(inner -> add(inner, function));
        }
    }

    private void pass(Instruction.Call call, Object step) {
        flow(call.callee(), step);
        int scalar = 0;
        for (IrFunction.Parameter parameter : call.callee().parameters()) {
            for (int i = 0; parameter.in() && i < parameter.local().size(); i++) {
                flow(node(call.operands().get(scalar++)), parameter.local());
            }
            if (parameter.out()) {
                flow(parameter.local(), step);
            }
        }
    }

    private void addMemory(Instruction instruction, Object step) {
        if (instruction instanceof Instruction.LoadLocal load) {
            flow(load.local(), step);
        } else if (instruction instanceof Instruction.StoreLocal store) {
            flow(step, store.local());
        } else if (instruction instanceof Instruction.Texture) {
            flow(HOST, step);
        } else if (instruction instanceof Instruction.Load load) {
            flow(load.address().resource() instanceof Value.Shared shared ? shared : HOST, step);
            access(load.address(), instruction);
        } else if (instruction instanceof Instruction.Store store) {
            if (store.address().resource() instanceof Value.Shared shared) {
                flow(step, shared);
            }
            access(store.address(), instruction);
        }
    }

    private void access(Address address, Instruction instruction) {
        Object node = new Object();
        addresses.put(node, instruction.origin().location());
        address.operands().stream()
                .filter(operand -> operand instanceof Value.Register)
                .forEach(operand -> flow(node(operand), node));
    }

    private static Object node(Value value) {
        return value instanceof Value.Component component ? component.local() : value;
    }

    private void flow(Object from, Object to) {
        flows.computeIfAbsent(from, unused -> new ArrayList<>()).add(to);
    }
}
