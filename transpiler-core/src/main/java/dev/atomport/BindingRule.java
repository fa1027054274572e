package dev.atomport;

/** Moves resources from the set and binding that their declarations imply. */
public interface BindingRule {
    /** Stands for every register space in a {@link Shift}. */
    int ALL_SPACES = -1;

    /** Adds to the binding of each register of one class ({@code b}, {@code t}, {@code u} or {@code s}), as DXC does. */
    record Shift(char registerClass, int amount, int space) implements BindingRule {}

    /** Places the resource of this name. */
    record ByName(String name, int set, int binding) implements BindingRule {}

    /** Places the resource in this register. */
    record ByRegister(char registerClass, int number, int space, int set, int binding) implements BindingRule {}

    /** Gives a whole register space another set. */
    record SpaceToSet(int space, int set) implements BindingRule {}

    /** Places a descriptor heap. In GLSL, the arrays of resources at that binding are the heap. */
    record Heap(Kind kind, int set, int binding) implements BindingRule {
        /** {@code ResourceDescriptorHeap}, {@code SamplerDescriptorHeap}, or the hidden counters of the former's buffers. */
        public enum Kind {
            RESOURCE,
            SAMPLER,
            COUNTER
        }
    }

    /** Gives the push constants of an HLSL port this {@code b} register. */
    record PushConstants(int number, int space) implements BindingRule {}
}
