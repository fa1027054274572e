package dev.atomport.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * A type. All are compared by structure except {@link StructType}, which is a symbol. Texts are for messages.
 */
public sealed interface Type extends Node
        permits Type.None,
                Type.Numeric,
                Type.Array,
                Type.Sampler,
                Type.AtomicCounter,
                Type.AccelerationStructure,
                Type.RayQuery,
                Type.Stream,
                Type.Patch,
                StructType,
                BufferType,
                TextureType {
    None VOID = new None();
    Scalar BOOL = new Scalar(ScalarKind.BOOL);
    Scalar INT = new Scalar(ScalarKind.INT);
    Scalar UINT = new Scalar(ScalarKind.UINT);
    Scalar FLOAT = new Scalar(ScalarKind.FLOAT);

    /** {@code void}. */
    record None() implements Type {
        @Override
        public String toString() {
            return "void";
        }

        @Override
        public long forms() {
            return Forms.NODE;
        }
    }

    /** A scalar, vector or matrix. */
    sealed interface Numeric extends Type {
        ScalarKind kind();

        int components();

        /** The same shape of another kind. */
        Numeric withKind(ScalarKind other);
    }

    /** One component. HLSL's {@code float1} is one too. */
    record Scalar(ScalarKind kind) implements Numeric {
        @Override
        public int components() {
            return 1;
        }

        @Override
        public Scalar withKind(ScalarKind other) {
            return new Scalar(other);
        }

        @Override
        public String toString() {
            return kind.spelling();
        }

        @Override
        public long forms() {
            return Forms.of(kind);
        }
    }

    /** Two to four components. */
    record Vector(ScalarKind kind, int components) implements Numeric {
        @Override
        public Vector withKind(ScalarKind other) {
            return new Vector(other, components);
        }

        @Override
        public String toString() {
            return kind.spelling() + components;
        }

        @Override
        public long forms() {
            return Forms.of(kind);
        }
    }

    /**
     * {@code vectors} vectors of {@code size} components, each count from 1 to 4.
     *
     * <p>HLSL's {@code floatAxB} and GLSL's {@code matAxB} are the same type here. HLSL calls {@code m[i]} a row and
     * GLSL a column (GLSL 4.60, 5.6), so indexing and constructors port unchanged, a product swaps its operands, and
     * {@code row_major} swaps with {@code column_major}.
     */
    record Matrix(ScalarKind kind, int vectors, int size) implements Numeric {
        @Override
        public int components() {
            return vectors * size;
        }

        @Override
        public Matrix withKind(ScalarKind other) {
            return new Matrix(other, vectors, size);
        }

        @Override
        public String toString() {
            return kind.spelling() + vectors + "x" + size;
        }

        @Override
        public long forms() {
            return Form.MATRIX.bits | Forms.of(kind);
        }
    }

    /**
     * An array.
     *
     * @param length with specialization constants at their defaults, or {@link #UNSIZED}
     * @param written the length as the port should spell it, which equality ignores
     */
    record Array(Type element, int length, @Nullable Expr written) implements Type {
        public static final int UNSIZED = -1;

        public Array(Type element, int length) {
            this(element, length, null);
        }

        public boolean isSized() {
            return length != UNSIZED;
        }

        public Array withElement(Type other) {
            return new Array(other, length, written);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Array array && length == array.length && element.equals(array.element);
        }

        @Override
        public int hashCode() {
            return element.hashCode() * 31 + length;
        }

        @Override
        public String toString() {
            StringBuilder dimensions = new StringBuilder();
            Type inner = this;
            for (; inner instanceof Array array; inner = array.element) {
                dimensions.append(array.isSized() ? "[" + array.length + "]" : "[]");
            }
            return inner.toString() + dimensions;
        }

        @Override
        public long forms() {
            return Form.ARRAY.bits | Forms.holding(element) | Forms.of(written);
        }
    }

    /** A sampler on its own. */
    record Sampler(boolean comparison) implements Type {
        @Override
        public String toString() {
            return comparison ? "comparison sampler" : "sampler";
        }

        @Override
        public long forms() {
            return Forms.NODE | Form.TEXTURE.bits;
        }
    }

    /** GLSL's {@code atomic_uint}, a handle whose word is an {@link Expr.Counter}. */
    record AtomicCounter() implements Type {
        @Override
        public String toString() {
            return "atomic_uint";
        }

        @Override
        public long forms() {
            return Forms.NODE | Form.ATOMIC_COUNTER.bits;
        }
    }

    /** A handle to the scene that rays are traced through. */
    record AccelerationStructure() implements Type {
        @Override
        public String toString() {
            return "acceleration structure";
        }

        @Override
        public long forms() {
            return Forms.NODE | Form.ACCELERATION_STRUCTURE.bits;
        }
    }

    /**
     * The state of one ray's traversal. It is never copied: a parameter is the caller's own query.
     *
     * @param flags those of HLSL's template argument, which the checker adds to the flags of each ray
     */
    record RayQuery(int flags) implements Type {
        @Override
        public String toString() {
            return flags == 0 ? "ray query" : "ray query with flags " + flags;
        }

        @Override
        public long forms() {
            return Forms.NODE | Form.PIPELINE.bits;
        }
    }

    /** HLSL's {@code PointStream}, {@code LineStream} or {@code TriangleStream}, by its 1, 2 or 3 vertices. */
    record Stream(int vertices, Type element) implements Type {

        @Override
        public long forms() {
            return element.forms();
        }
    }

    /** HLSL's {@code InputPatch} or {@code OutputPatch}, which is indexed like its array. */
    record Patch(boolean output, Array points) implements Type {

        @Override
        public long forms() {
            return points.forms();
        }
    }
}
