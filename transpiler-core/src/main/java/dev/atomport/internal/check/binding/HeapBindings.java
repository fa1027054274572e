package dev.atomport.internal.check.binding;

import dev.atomport.BindingRule;
import dev.atomport.Options;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.DescriptorHeap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Binds the arrays that stand for descriptor heaps, as DXC does: where the user says, or else after everything else at the
 * lowest free bindings of set 0, first the resources, then the samplers, then the counters. In GLSL it finds those arrays.
 */
final class HeapBindings {
    private static final int HEAP_MODEL = 66;

    private final Map<BindingRule.Heap.Kind, BindingRule.Heap> stated = new EnumMap<>(BindingRule.Heap.Kind.class);
    private final List<Slot> arrays = new ArrayList<>();
    private final Diagnostics diagnostics;
    private final boolean targetHasHeaps;

    HeapBindings(Options options, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.targetHasHeaps = options.shaderModel() >= HEAP_MODEL;
        for (BindingRule rule : options.bindingRules()) {
            if (rule instanceof BindingRule.Heap heap) {
                stated.put(heap.kind(), heap);
            }
        }
    }

    /** The bindings that the user gave to heaps, which nothing else may be given, even if no heap is used. */
    List<BindingRule.Heap> reserved() {
        return List.copyOf(stated.values());
    }

    /** Takes an array that HLSL's checker made. */
    void add(Slot array) {
        BindingRule.Heap rule = ruleFor(DescriptorHeap.of(array.resource.variable()));
        if (rule != null) {
            array.set = rule.set();
            array.number = BindingRules.checked(array, rule.set(), rule.binding());
        }
        array.pinned = true;
        array.heap = true;
        arrays.add(array);
    }

    /** Takes a resource of GLSL if it is at a heap's stated binding, or else has the name that a port would give it. */
    void recognise(Slot slot) {
        DescriptorHeap heap = slot.resource.variable().type() instanceof Type.Array array
                ? DescriptorHeap.holding(array.element())
                : null;
        if (heap == null) {
            return;
        }
        BindingRule.Heap rule = ruleFor(heap);
        if (rule != null && rule.set() == slot.set && rule.binding() == slot.number) {
            slot.pinned = true;
            slot.heap = true;
        } else if (rule == null
                && slot.number != Binding.NONE
                && slot.name().startsWith(heap.prefix())
                && !((Type.Array) slot.resource.variable().type()).isSized()) {
            slot.pinned = true;
            arrays.add(slot);
        }
    }

    /** Makes heaps of the arrays that were recognised by name, if DXC will put those where the arrays are. */
    void settleRecognised(List<Slot> all) {
        if (arrays.isEmpty() || !targetHasHeaps) {
            return;
        }
        BitSet others = new BitSet();
        Set<Slot> candidates = Set.copyOf(arrays);
        for (Slot slot : all) {
            if (slot.set == 0 && slot.number < AssignBindings.BINDINGS && !candidates.contains(slot)) {
                others.set(slot.number);
            }
        }
        for (DescriptorHeap heap : DescriptorHeap.values()) {
            int number = others.nextClearBit(0);
            for (Slot array : arraysOf(heap)) {
                array.heap = array.set == 0 && array.number == number;
                others.set(number, others.get(number) || array.heap);
            }
        }
    }

    /** Binds HLSL's heaps that have no binding yet, and the counters. Those that the entry point reaches go first. */
    void place(Shader shader, ToIntFunction<Slot> takeLowest) {
        if (arrays.isEmpty()) {
            return;
        }
        Uses uses = new Uses(shader);
        Set<Symbol> reached = uses.reachable().keySet();
        for (DescriptorHeap heap : DescriptorHeap.values()) {
            for (Slot array : arraysOf(heap)) {
                if (array.number == Binding.NONE && reached.contains(array.resource.variable())) {
                    placeAll(heap, takeLowest.applyAsInt(array));
                    String flag = heap == DescriptorHeap.SAMPLER ? "sampler" : "resource";
                    diagnostics.report(
                            BindingProblem.HEAP_BINDING, array.origin(), heap.spelling(), array.number, flag);
                }
            }
        }
        placeCounters(shader.needs(Form.COUNTER) ? CounterUses.find(shader, uses) : Set.of(), takeLowest);
        for (Slot array : arrays) {
            if (array.number == Binding.NONE) {
                placeAll(DescriptorHeap.of(array.resource.variable()), takeLowest.applyAsInt(array));
            }
        }
    }

    private void placeAll(DescriptorHeap heap, int number) {
        for (Slot array : arraysOf(heap)) {
            array.number = number;
        }
    }

    private void placeCounters(Set<Symbol> counted, ToIntFunction<Slot> takeLowest) {
        BindingRule.Heap rule = stated.get(BindingRule.Heap.Kind.COUNTER);
        int number = rule == null ? Binding.NONE : rule.binding();
        for (Slot array : arrays) {
            if (!counted.contains(array.resource.variable())) {
                continue;
            } else if (rule != null && rule.set() != array.set) {
                throw BindingProblem.COUNTER_HEAP_SET.refuse(array.origin(), rule.set(), array.set);
            } else if (number == Binding.NONE) {
                number = takeLowest.applyAsInt(array);
                diagnostics.report(BindingProblem.COUNTER_HEAP_BINDING, array.origin(), array.set, number);
            }
            array.counter = number;
        }
    }

    private List<Slot> arraysOf(DescriptorHeap heap) {
        List<Slot> found = new ArrayList<>(arrays);
        found.removeIf(array -> DescriptorHeap.of(array.resource.variable()) != heap);
        return found;
    }

    private BindingRule.@Nullable Heap ruleFor(DescriptorHeap heap) {
        return stated.get(
                heap == DescriptorHeap.SAMPLER ? BindingRule.Heap.Kind.SAMPLER : BindingRule.Heap.Kind.RESOURCE);
    }
}
