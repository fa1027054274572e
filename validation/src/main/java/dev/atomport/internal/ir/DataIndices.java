package dev.atomport.internal.ir;

import dev.atomport.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds which addresses depend on what the host gives. It does not heed the order of instructions.
 */
public final class DataIndices {
    /** The source of all that is read from a resource. */
    private static final Object HOST = new Object();

    /** Between temporaries, variables, functions for their results, and instructions. */
    private final Map<Object, List<Object>> flows = new HashMap<>();

    private final Map<Object, Location> addresses = new HashMap<>();

    /** The index that each offset into shared memory was last moved by, and those by which shared memory is written. */
    private final Map<Value, Instruction.Index> sharedIndices = new HashMap<>();

    private final Set<Instruction.Index> writing = new HashSet<>();

    /** Whether conditions, atomics and specialization constants count too. */
    private final boolean strict;

    /** The nodes on which it depends whether some code runs: the code itself, its innermost loop, and its function. */
    private record Guard(Object own, Object loop, Object function) {
        static Guard ofFunction(Object function) {
            Object runs = List.of(function);
            return new Guard(runs, runs, runs);
        }
    }

    private DataIndices(IrShader shader, boolean strict) {
        this.strict = strict;
        shader.functions().forEach(function -> add(function.body(), function, Guard.ofFunction(function)));
        Object main = new Object();
        add(shader.main(), main, Guard.ofFunction(main));
    }

    /** Where the plain accesses stand whose address is computed from it. A counter at a fixed place is taken to begin empty. */
    public static Set<Location> of(IrShader shader) {
        DataIndices graph = new DataIndices(shader, false);
        return graph.reached().stream()
                .map(graph.addresses::get)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** Where the indices stand by which shared memory is written, if neither they nor their being reached depends on it. */
    public static Set<Location> ownSharedIndices(IrShader shader) {
        DataIndices graph = new DataIndices(shader, true);
        Set<Object> reached = graph.reached();
        return graph.writing.stream()
                .filter(index -> !reached.contains(index.result()))
                .map(index -> index.origin().location())
                .collect(Collectors.toSet());
    }

    private Set<Object> reached() {
        Set<Object> reached = new HashSet<>();
        for (ArrayDeque<Object> open = new ArrayDeque<>(List.of(HOST)); !open.isEmpty(); ) {
            flows.getOrDefault(open.remove(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(open::add);
        }
        return reached;
    }

    private void add(List<Instruction> block, Object function, Guard guard) {
        for (Instruction instruction : block) {
            Object step = instruction instanceof Instruction.Return ? function : new Object();
            instruction.results().forEach(result -> flow(step, node(result)));
            if (instruction instanceof Instruction.Call call) {
                pass(call, step);
            } else {
                instruction.operands().forEach(operand -> flow(node(operand), step));
            }
            addMemory(instruction, step);
            if (strict) {
                addStrictly(instruction, step, guard);
            }
            boolean breaks = instruction instanceof Instruction.Loop || instruction instanceof Instruction.Switch;
            Guard inner = new Guard(step, breaks ? step : guard.loop(), guard.function());
            instruction.blocks().forEach(nested -> add(nested, function, inner));
        }
    }

    private void addStrictly(Instruction instruction, Object step, Guard guard) {
        flow(guard.own(), step);
        if (instruction instanceof Instruction.Break) {
            flow(guard.own(), guard.loop());
        } else if (instruction instanceof Instruction.Continue || instruction instanceof Instruction.Return) {
            flow(guard.own(), guard.function());
        } else if (instruction instanceof Instruction.Call call) {
            flow(guard.own(), Guard.ofFunction(call.callee()).own());
        } else if (instruction instanceof Instruction.Index index
                && index.unit() == Instruction.Index.Unit.SHARED_BYTES) {
            sharedIndices.put(index.result(), index);
        }
        if (instruction instanceof Instruction.Atomic
                || instruction instanceof Instruction.ArrayLength
                || instruction.operands().stream().anyMatch(Value.Specialized.class::isInstance)) {
            flow(HOST, step);
        }
        if (!(instruction instanceof Instruction.Load) && Address.of(instruction) instanceof Address.Bytes bytes) {
            flow(step, bytes.resource() instanceof Value.Shared shared ? shared : HOST);
            Stream.iterate(sharedIndices.get(bytes.base()), Objects::nonNull, index -> sharedIndices.get(index.base()))
                    .forEach(writing::add);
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
