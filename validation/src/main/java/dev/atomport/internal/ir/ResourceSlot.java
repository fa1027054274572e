package dev.atomport.internal.ir;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import java.util.EnumSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A place where a shader takes a resource, or an array of them. Several slots may share a binding: views of one buffer,
 * atomic counters, or a texture and its sampler.
 *
 * @param name the variable's or the pointer type's; for a hidden counter, its buffer's with {@code .counter} after it
 * @param set and {@code binding} are {@link Binding#NONE} for push constants
 * @param count 1, the elements of an array (all dimensions, flattened), or 0 for an unbounded one
 * @param counter whether this is the variable's hidden counter, one word for each element
 * @param layout of the bytes of a buffer, hidden counter or {@code atomic_uint} (with its offset); null otherwise
 * @param alignment what the pointers of a {@link Kind#BUFFER_REFERENCE} are promised to be multiples of; otherwise 0
 * @param used whether the entry point reaches it
 */
public record ResourceSlot(
        String name,
        Kind kind,
        int set,
        int binding,
        int count,
        boolean counter,
        Variable variable,
        @Nullable Layout layout,
        int alignment,
        boolean used) {
    /** A kind of descriptor. */
    public enum Kind {
        PUSH_CONSTANTS,
        /** No job has one, since the emulator has no real scene. */
        ACCELERATION_STRUCTURE,
        SAMPLER,
        COMBINED_SAMPLER,
        SAMPLED_IMAGE,
        STORAGE_IMAGE,
        UNIFORM_TEXEL_BUFFER,
        STORAGE_TEXEL_BUFFER,
        UNIFORM_BUFFER,
        STORAGE_BUFFER,
        /** No descriptor, but one type of pointer. All such slots are views of one memory, whose byte offsets are addresses. */
        BUFFER_REFERENCE;

        /** Those that a job can give. */
        public static Kind[] ofJobs() {
            return EnumSet.complementOf(EnumSet.of(ACCELERATION_STRUCTURE)).toArray(Kind[]::new);
        }

        /** As a job names it. */
        public String spelling() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The variable decides the rest, whose layout is slow to compare. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ResourceSlot slot && variable.equals(slot.variable) && counter == slot.counter;
    }

    @Override
    public int hashCode() {
        return 2 * variable.hashCode() + (counter ? 1 : 0);
    }

    /** Null unless it takes an image or a texel buffer. */
    public @Nullable TextureType texture() {
        return Types.innermost(variable.type()) instanceof TextureType texture ? texture : null;
    }

    /** Whether its type lets the shader write it. */
    public boolean isWritable() {
        if (!counter && Types.innermost(variable.type()) instanceof BufferType buffer) {
            return buffer.access() != Access.READ;
        }
        return kind == Kind.STORAGE_BUFFER || kind == Kind.STORAGE_IMAGE || kind == Kind.STORAGE_TEXEL_BUFFER;
    }

    public boolean isPointer() {
        return kind == Kind.BUFFER_REFERENCE;
    }

    /** The type of pointer whose memory a handle names; null for any other handle. */
    public static @Nullable ResourceSlot pointerOf(Value handle) {
        return handle instanceof Value.Descriptor known && known.slot().isPointer() ? known.slot() : null;
    }

    public boolean isRasterizerOrdered() {
        Type handle = Types.innermost(variable.type());
        Access access = handle instanceof BufferType buffer
                ? buffer.access()
                : handle instanceof TextureType image ? image.access() : Access.READ;
        return access == Access.RASTERIZER_ORDERED;
    }

    /** The name of one element. */
    public String nameOf(int element) {
        return count == 1 ? name : name + "[" + element + "]";
    }

    /** The byte offset of an element of an {@code atomic_uint} in its buffer. */
    public long counterOffset(int element) {
        return layout == null || layout.offsets().isEmpty()
                ? 0
                : layout.offsets().get(0) + (long) element * Integer.BYTES;
    }
}
