package dev.atomport.internal.ir;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.TextureType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a load, store or atomic accesses. */
public sealed interface Address {
    /** The handle of the resource or shared variable: a constant, or a register where the shader chooses as it runs. */
    Value resource();

    List<Value> operands();

    /** What an instruction accesses; null unless it is a load, a store or an atomic. */
    static @Nullable Address of(Instruction instruction) {
        if (instruction instanceof Instruction.Load load) {
            return load.address();
        }
        return instruction instanceof Instruction.Store store
                ? store.address()
                : instruction instanceof Instruction.Atomic atomic ? atomic.address() : null;
    }

    /** Scalars of a buffer, a shared variable or what a pointer leads to, each at the byte {@code base} plus its own offset. */
    record Bytes(Value resource, Value base, List<Long> offsets) implements Address {
        @Override
        public List<Value> operands() {
            return List.of(resource, base);
        }
    }

    /**
     * Channels of a texel, from {@code channel} on.
     *
     * @param coordinates integers, with the layer last
     * @param origin where the texel is named
     */
    record Texel(
            Value resource,
            TextureType type,
            List<Value> coordinates,
            Value level,
            Value sample,
            Value channel,
            Origin origin)
            implements Address {
        @Override
        public List<Value> operands() {
            return Instruction.join(List.of(resource, level, sample, channel), coordinates);
        }
    }
}
