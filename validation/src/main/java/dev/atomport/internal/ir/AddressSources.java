package dev.atomport.internal.ir;

import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places in buffers from which a shader reads the addresses that it follows, whether they are declared as pointers, as
 * 64-bit integers or as pairs of words. It heeds neither order nor conditions.
 */
public final class AddressSources {
    /** What each register, variable or result of a function may have been given. */
    private final Map<Object, List<Object>> givers = new HashMap<>();

    private final Map<Value, Instruction.Compute> computed = new HashMap<>();
    private final Map<Value, Value> pointers = new HashMap<>();
    private final List<Search> open = new ArrayList<>();

    /**
     * Eight bytes that are read as an address.
     *
     * @param offset where they lie if every index that the shader computes is zero
     * @param target a type of pointer that they are followed as
     */
    public record Source(ResourceSlot slot, long offset, ResourceSlot target) {}

    private record Loaded(ResourceSlot slot, long offset) {}

    private record Result(IrFunction function, int scalar) {}

    /** Something that holds an address, or its high word. */
    private record Search(Object holder, boolean high, ResourceSlot target) {}

    private AddressSources() {}

    /** Those that are followed most directly come first. */
    public static List<Source> of(IrShader shader) {
        if (shader.resources().stream().noneMatch(slot -> slot.isPointer() && slot.used())) {
            return List.of();
        }
        AddressSources graph = new AddressSources();
        shader.functions().forEach(function -> graph.add(function.body(), function));
        graph.add(shader.main(), null);
        return graph.search();
    }

    private void add(List<Instruction> block, @Nullable IrFunction function) {
        for (Instruction instruction : block) {
            addValues(instruction, function);
            addAccess(instruction);
            instruction.blocks().forEach(inner -> add(inner, function));
        }
    }

    private void addValues(Instruction instruction, @Nullable IrFunction function) {
        List<Value> operands = instruction.operands();
        if (instruction instanceof Instruction.Compute compute) {
            computed.put(compute.result(), compute);
        } else if (instruction instanceof Instruction.Move move) {
            IntStream.range(0, operands.size()).forEach(i -> give(move.results().get(i), operands.get(i)));
        } else if (instruction instanceof Instruction.Return && function != null) {
            IntStream.range(0, operands.size()).forEach(i -> give(new Result(function, i), operands.get(i)));
        } else if (instruction instanceof Instruction.Call call) {
            addCall(call);
        } else if (instruction instanceof Instruction.LoadLocal load) {
            for (int i = 0; i < load.results().size(); i++) {
                Value result = load.results().get(i);
                give(result, new Value.Component(load.local(), load.first() + i, result.kind()));
            }
        } else if (instruction instanceof Instruction.StoreLocal store) {
            for (int i = 0; i < store.values().size(); i++) {
                Value value = store.values().get(i);
                give(new Value.Component(store.local(), store.first() + i, value.kind()), value);
            }
        } else if (instruction instanceof Instruction.Subgroup exchange
                && exchange.values().size() == exchange.results().size()) {
            IntStream.range(0, exchange.values().size())
                    .forEach(i -> give(exchange.results().get(i), operands.get(i)));
        } else if (instruction instanceof Instruction.Index index
                && index.unit() == Instruction.Index.Unit.DEVICE_BYTES) {
            pointers.put(index.result(), pointers.getOrDefault(index.base(), index.index()));
        } else if (instruction instanceof Instruction.Index index
                && index.unit() == Instruction.Index.Unit.DESCRIPTORS) {
            pointers.put(index.result(), pointers.getOrDefault(index.base(), index.base()));
        }
    }

    private void addCall(Instruction.Call call) {
        Iterator<Value> arguments = call.operands().iterator();
        int returned = (int) Types.components(call.callee().result());
        IntStream.range(0, returned).forEach(i -> give(call.results().get(i), new Result(call.callee(), i)));
        Iterator<Value.Register> outputs = call.results().listIterator(returned);
        for (IrFunction.Parameter parameter : call.callee().parameters()) {
            for (Value scalar : parameter.local().registers()) {
                if (parameter.in()) {
                    give(scalar, arguments.next());
                }
                if (parameter.out()) {
                    give(outputs.next(), scalar);
                }
            }
        }
    }

    private void addAccess(Instruction instruction) {
        if (!(Address.of(instruction) instanceof Address.Bytes bytes)) {
            return;
        }
        Value handle = pointers.getOrDefault(bytes.resource(), bytes.resource());
        for (int i = 0; i < bytes.offsets().size(); i++) {
            long offset = bytes.offsets().get(i);
            Object place = handle instanceof Value.Descriptor known
                    ? new Loaded(known.slot(), offset)
                    : List.of(handle, offset);
            if (instruction instanceof Instruction.Load load) {
                give(load.results().get(i), place);
            } else if (instruction instanceof Instruction.Store store && handle instanceof Value.Shared) {
                give(place, store.values().get(i));
            }
        }
        ResourceSlot target = ResourceSlot.pointerOf(handle);
        if (target != null) {
            open.add(new Search(Objects.requireNonNull(pointers.get(bytes.base())), false, target));
        }
    }

    private void give(Object receiver, Object giver) {
        givers.computeIfAbsent(receiver, unused -> new ArrayList<>()).add(giver);
    }

    private List<Source> search() {
        Set<Search> seen = new HashSet<>();
        Set<Source> sources = new LinkedHashSet<>();
        for (int next = 0; next < open.size(); next++) {
            Search search = open.get(next);
            if (!seen.add(search)) {
                continue;
            } else if (search.holder() instanceof Loaded loaded) {
                sources.add(new Source(
                        loaded.slot(), loaded.offset() - (search.high() ? Integer.BYTES : 0), search.target()));
            } else if (search.holder() instanceof Value value && computed.containsKey(value)) {
                searchOperands(computed.get(value), search);
            }
            for (Object giver : givers.getOrDefault(search.holder(), List.of())) {
                open.add(new Search(giver, search.high(), search.target()));
            }
        }
        return List.copyOf(sources);
    }

    /** What is multiplied, subtracted or widened is an offset. Of a sum, the first term is taken for the address. */
    private void searchOperands(Instruction.Compute compute, Search search) {
        List<Value> operands = compute.operands();
        Value first = operands.get(0);
        boolean raises = compute.op() == Op.SHIFT_LEFT
                && operands.get(1) instanceof Value.Literal count
                && count.bits() == Integer.SIZE;
        List<Value> holders =
                switch (compute.op()) {
                    case OR, AND -> operands;
                    case SELECT -> operands.subList(1, operands.size());
                    case ADD -> isOffset(first) ? operands.subList(1, 2) : List.of(first);
                    case SUBTRACT, NON_UNIFORM -> List.of(first);
                    case CONVERT -> search.high() || first.kind().bits() == Long.SIZE ? operands : List.of();
                    default -> raises ? List.of(first) : List.of();
                };
        holders.forEach(holder -> open.add(new Search(holder, search.high() || raises, search.target())));
    }

    private boolean isOffset(Value term) {
        Instruction.Compute compute = computed.get(term);
        return term instanceof Value.Literal
                || (compute != null && (compute.op() == Op.MULTIPLY || compute.op() == Op.CONVERT));
    }
}
