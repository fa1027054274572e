package dev.atomport.internal.emulator.host;

import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.tree.ScalarKind;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The resources and stage inputs of a run. A slot left empty acts as a resource of no bytes, or as
 * {@link SamplerState#NEAREST}; an input left out is zero. The slot of a pointer takes each {@link Pointee} as the element of its number.
 */
public final class BoundResources {
    private final Map<ResourceSlot, SortedMap<Integer, Resource>> resources = new LinkedHashMap<>();
    private final Map<StageVariable, long[]> inputs = new LinkedHashMap<>();

    public BoundResources bind(ResourceSlot slot, int element, Resource resource) {
        if (element < 0 || (slot.count() > 0 && !slot.isPointer() && element >= slot.count())) {
            throw new IllegalArgumentException(slot.name() + " has no element " + element);
        }
        resources.computeIfAbsent(slot, unused -> new TreeMap<>()).put(element, resource);
        return this;
    }

    /** Gives an input its values: the components of each invocation in turn, as {@link ScalarKind} holds them. */
    public BoundResources feed(StageVariable input, long[] values) {
        inputs.put(input, values);
        return this;
    }

    public @Nullable Resource resource(ResourceSlot slot, int element) {
        return elements(slot).get(element);
    }

    /** What is bound to a slot, by element. */
    public SortedMap<Integer, Resource> elements(ResourceSlot slot) {
        return Collections.unmodifiableSortedMap(resources.getOrDefault(slot, Collections.emptySortedMap()));
    }

    public long @Nullable [] input(StageVariable input) {
        return inputs.get(input);
    }

    /** The same with bytes of its own, in which aliases stay aliases. */
    public BoundResources copy() {
        BoundResources copy = new BoundResources();
        IdentityHashMap<Resource, Resource> copies = new IdentityHashMap<>();
        resources.forEach((slot, elements) -> elements.forEach(
                (element, resource) -> copy.bind(slot, element, copies.computeIfAbsent(resource, Resource::copy))));
        copy.inputs.putAll(inputs);
        return copy;
    }
}
