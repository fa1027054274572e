package dev.atomport.internal.tree.resources;

import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import org.jspecify.annotations.Nullable;

/**
 * One of HLSL's two descriptor heaps. In the tree, as in DXC's SPIR-V, a heap is an unbounded array for each type that is
 * taken from it, all at one binding.
 */
public enum DescriptorHeap {
    RESOURCE("ResourceDescriptorHeap", "resourceHeap"),
    SAMPLER("SamplerDescriptorHeap", "samplerHeap");

    private final String spelling;
    private final String prefix;

    DescriptorHeap(String spelling, String prefix) {
        this.spelling = spelling;
        this.prefix = prefix;
    }

    public static @Nullable DescriptorHeap named(String name) {
        return name.equals(RESOURCE.spelling) ? RESOURCE : name.equals(SAMPLER.spelling) ? SAMPLER : null;
    }

    /** The heap that can hold a type, if either can. */
    public static @Nullable DescriptorHeap holding(Type type) {
        if (type instanceof TextureType texture) {
            boolean alone =
                    texture.usage() == TextureType.Usage.SAMPLED || texture.usage() == TextureType.Usage.STORAGE;
            return alone ? RESOURCE : null;
        }
        return type instanceof BufferType || type instanceof Type.AccelerationStructure
                ? RESOURCE
                : type instanceof Type.Sampler ? SAMPLER : null;
    }

    /** The heap that an array stands for, given that it stands for one. */
    public static DescriptorHeap of(Variable array) {
        return Types.innermost(array.type()) instanceof Type.Sampler ? SAMPLER : RESOURCE;
    }

    /** Its name in HLSL. */
    public String spelling() {
        return spelling;
    }

    /** What the names of its arrays begin with. */
    public String prefix() {
        return prefix;
    }
}
