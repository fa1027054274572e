package dev.atomport.internal.ir;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An instruction. It reads all its operands before it writes any result. */
public sealed interface Instruction {
    Origin origin();

    /** All that it reads, apart from what its blocks do and from the variable that a {@link LoadLocal} indexes. */
    default List<Value> operands() {
        return List.of();
    }

    /** The registers that it writes, apart from what its blocks and callee do and from a {@link StoreLocal}'s variable. */
    default List<Value.Register> results() {
        return List.of();
    }

    /** The code nested in it, in the order of the source. */
    default List<List<Instruction>> blocks() {
        return List.of();
    }

    // Values

    /**
     * An operation on scalars.
     *
     * @param direct3d whether it comes from HLSL and {@link Op#hasCorner}. Direct3D then saturates a conversion, gives all
     *     ones for an unsigned division by zero, ignores a NaN in a minimum or maximum, rounds to a half toward zero,
     *     makes NaN of {@code pow(0, 0)} and a right angle of {@code atan2(0, 0)}, and
     *     mixes as
     *     {@code a + t * (b - a)}.
     */
    record Compute(Value.Temporary result, Op op, List<Value> operands, boolean direct3d, Origin origin)
            implements Instruction {
        @Override
        public List<Value.Register> results() {
            return List.of(result);
        }
    }

    /** Copies each operand to its result, all at once. */
    record Move(List<Value.Register> results, List<Value> operands, Origin origin) implements Instruction {}

    /** Begins a variable's life. Its contents are {@code undefined}, or else a {@link Move} fills it next. */
    record Declare(Local local, boolean undefined, Origin origin) implements Instruction {}

    /**
     * {@code base + index * stride}, without wrapping. With an index out of bounds, an access at the result is undefined.
     *
     * @param length or {@link Type.Array#UNSIZED}
     */
    record Index(Value.Temporary result, Unit unit, Value base, Value index, long stride, int length, Origin origin)
            implements Instruction {
        /** What is counted. */
        public enum Unit {
            BUFFER_BYTES,
            SHARED_BYTES,
            /**
             * Of the memory that pointers lead to. The first index is the pointer itself, with a base of zero and a stride of 1.
             * Every index has 64 bits, and the sum wraps.
             */
            DEVICE_BYTES,
            /** Of a variable, a stage variable or a texel. */
            SCALARS,
            /** The elements of an array of resources: base and result are handles. */
            DESCRIPTORS
        }

        @Override
        public List<Value> operands() {
            return List.of(base, index);
        }

        @Override
        public List<Value.Register> results() {
            return List.of(result);
        }
    }

    /**
     * Reads a variable's registers from {@code first + offset} on.
     *
     * @param usual what drivers tend to give where the offset is out of bounds
     */
    record LoadLocal(List<Value.Register> results, Local local, int first, Value offset, Value usual, Origin origin)
            implements Instruction {
        @Override
        public List<Value> operands() {
            return List.of(offset, usual);
        }
    }

    /** Writes a variable's registers from {@code first + offset} on. */
    record StoreLocal(Local local, int first, Value offset, List<Value> values, Origin origin) implements Instruction {
        @Override
        public List<Value> operands() {
            return join(List.of(offset), values);
        }
    }

    // Control flow

    /** Runs one of two blocks, by a bool. */
    record If(Value condition, List<Instruction> then, List<Instruction> otherwise, Origin origin)
            implements Instruction {
        @Override
        public List<Value> operands() {
            return List.of(condition);
        }

        @Override
        public List<List<Instruction>> blocks() {
            return List.of(then, otherwise);
        }
    }

    /**
     * Repeats its body and then its continue block, until a {@link Break} in either. The test of a {@code for} or {@code
     * while} begins the body, and that of a {@code do} ends the continue block.
     */
    record Loop(List<Instruction> body, List<Instruction> continuing, Origin origin) implements Instruction {
        @Override
        public List<List<Instruction>> blocks() {
            return List.of(body, continuing);
        }
    }

    /** Goes to the case with the selector's value, or else the default. Cases fall through. */
    record Switch(Value selector, List<Case> cases, Origin origin) implements Instruction {
        /** The default has no label. */
        public record Case(@Nullable Value label, List<Instruction> body) {}

        @Override
        public List<Value> operands() {
            return join(
                    List.of(selector),
                    cases.stream().map(Case::label).filter(Objects::nonNull).toList());
        }

        @Override
        public List<List<Instruction>> blocks() {
            return cases.stream().map(Case::body).toList();
        }
    }

    /** Leaves the innermost loop or switch. */
    record Break(Origin origin) implements Instruction {}

    /** Goes to the continue block of the innermost loop. */
    record Continue(Origin origin) implements Instruction {}

    /** Leaves the function with the scalars of its result. No function runs past its end. */
    record Return(List<Value> operands, Origin origin) implements Instruction {}

    /** Discards the fragment. One that is demoted, as HLSL's always is, goes on as a helper. It also ends a task shader. */
    record Discard(boolean demotes, Origin origin) implements Instruction {}

    /**
     * Calls a function.
     *
     * @param results the scalars that it returns, then those of each parameter that is copied out
     * @param operands the scalars of each parameter that is copied in
     */
    record Call(List<Value.Register> results, IrFunction callee, List<Value> operands, Origin origin)
            implements Instruction {}

    // Memory

    /** A plain read of a scalar for each result. */
    record Load(List<Value.Register> results, Address address, Coherence coherence, Origin origin)
            implements Instruction {
        @Override
        public List<Value> operands() {
            return address.operands();
        }
    }

    /** A plain write. */
    record Store(Address address, List<Value> values, Coherence coherence, Origin origin) implements Instruction {
        @Override
        public List<Value> operands() {
            return join(address.operands(), values);
        }
    }

    /**
     * An atomic operation on one scalar of the result's kind.
     *
     * @param result the value from before, which nothing reads after a store
     * @param ordering its scope, relaxed or not, and the storage classes that it acquires and releases
     * @param number its place in {@link IrShader#atomics}, whatever the values of specialization constants
     */
    record Atomic(
            Value.Temporary result,
            AtomicOp op,
            Address address,
            List<Value> values,
            Ordering ordering,
            Coherence coherence,
            int number,
            Origin origin)
            implements Instruction {
        @Override
        public List<Value> operands() {
            return join(address.operands(), values);
        }

        @Override
        public List<Value.Register> results() {
            return List.of(result);
        }
    }

    /** The elements of a runtime array that begins at a byte offset: as many strides as the buffer holds after it. */
    record ArrayLength(Value.Temporary result, Value resource, long offset, int stride, Origin origin)
            implements Instruction {
        @Override
        public List<Value> operands() {
            return List.of(resource);
        }

        @Override
        public List<Value.Register> results() {
            return List.of(result);
        }
    }

    /** A fence, and a wait for the invocations of the {@code execution} scope unless that is the invocation itself. */
    record Barrier(Ordering.Scope execution, Ordering memory, Origin origin) implements Instruction {}

    /** Begins or ends a fragment's critical section. With a rasterizer-ordered view, that is all of the shader. */
    record Interlock(boolean begins, Origin origin) implements Instruction {}

    /** Prints a message. Only a shader that is read for {@code run} or {@code check} has one. */
    record Print(String format, List<List<Value>> arguments, Origin origin) implements Instruction {
        @Override
        public List<Value> operands() {
            return arguments.stream().flatMap(List::stream).toList();
        }
    }

    // Other invocations

    /**
     * A subgroup operation.
     *
     * @param combiner of a reduction or scan
     * @param argument what picks lanes, where the operation takes that
     */
    record Subgroup(
            List<Value.Register> results,
            SubgroupOp op,
            @Nullable Op combiner,
            List<Value> values,
            List<Value> argument,
            Origin origin)
            implements Instruction {
        @Override
        public List<Value> operands() {
            return join(values, argument);
        }
    }

    /** The difference of each operand across a quad. */
    record Derivative(
            List<Value.Register> results, boolean vertical, Control control, List<Value> operands, Origin origin)
            implements Instruction {
        /** Whether it is taken once for the quad, or in each row or column. */
        public enum Control {
            ANY,
            COARSE,
            FINE
        }
    }

    // Textures and stages

    /**
     * A lookup that filters, or a query. A fetch is a {@link Load}.
     *
     * @param arguments by role, with a projection divided out and no role that stands for two. A combined sampler is both
     *     the texture and the sampler. Levels of a lookup are floats, and those of a query ints. With four offsets, each
     *     result is the last component of a gather at its offset.
     * @param implicit whether the level of detail comes from the coordinates' derivatives. A sample with neither that,
     *     gradients nor a level reads the first level.
     */
    record Texture(
            List<Value.Register> results,
            TextureOp op,
            TextureType type,
            Map<TextureOp.Role, List<Value>> arguments,
            boolean implicit,
            Origin origin)
            implements Instruction {
        /** Empty if it has none. */
        public List<Value> argument(TextureOp.Role role) {
            return arguments.getOrDefault(role, List.of());
        }

        @Override
        public List<Value> operands() {
            return arguments.values().stream().flatMap(List::stream).toList();
        }
    }

    /** Scalars of a stage variable from {@code first + offset} on; where it has a value for each vertex, of one vertex. */
    record StageAddress(StageVariable variable, @Nullable Value vertex, int first, Value offset) {
        List<Value> operands() {
            return vertex == null ? List.of(offset) : List.of(vertex, offset);
        }
    }

    /** Reads a stage input or system value; or an output of a hull shader, which the invocations of a patch share. */
    record Input(List<Value.Register> results, StageAddress address, Origin origin) implements Instruction {
        @Override
        public List<Value> operands() {
            return address.operands();
        }
    }

    /** Writes a stage output. */
    record Output(StageAddress address, List<Value> values, Origin origin) implements Instruction {
        @Override
        public List<Value> operands() {
            return join(address.operands(), values);
        }
    }

    /**
     * Interpolates inputs elsewhere in the fragment.
     *
     * @param argument nothing for the centroid, the sample's number, or an offset in pixels
     */
    record Interpolate(List<Value.Register> results, At at, List<Value> inputs, List<Value> argument, Origin origin)
            implements Instruction {
        /** Where. */
        public enum At {
            CENTROID,
            SAMPLE,
            OFFSET
        }

        @Override
        public List<Value> operands() {
            return join(inputs, argument);
        }
    }

    /** Emits a vertex made of the {@link Output}s just before it. */
    record EmitVertex(Value stream, Origin origin) implements Instruction {
        @Override
        public List<Value> operands() {
            return List.of(stream);
        }
    }

    /** Ends a strip. */
    record EndPrimitive(Value stream, Origin origin) implements Instruction {
        @Override
        public List<Value> operands() {
            return List.of(stream);
        }
    }

    // Rays

    /**
     * A call into the pipeline's fixed functions, with the scalars of its operands in order. A ray query is a handle, which the {@link Declare} of its variable makes.
     * The scalars of a payload come last, and are the results too if other shaders are run. One that terminates leaves the entry
     * point, after which the outputs are written as usual.
     */
    record Pipeline(List<Value.Register> results, PipelineOp op, List<Value> operands, Origin origin)
            implements Instruction {}

    /** One list after another. */
    static List<Value> join(List<Value> first, List<Value> second) {
        List<Value> all = new ArrayList<>(first);
        all.addAll(second);
        return Collections.unmodifiableList(all);
    }
}
