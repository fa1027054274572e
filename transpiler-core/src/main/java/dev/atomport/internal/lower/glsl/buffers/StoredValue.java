package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.expressions.MatrixShapes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value in a buffer, whose block may hold it in another shape than its type has. */
interface StoredValue {
    Type type();

    Origin origin();

    /** An element, vector or component; of a struct, the field at a constant position. */
    StoredValue element(Expr index);

    default StoredValue part(int position) {
        return type() instanceof Type.Scalar ? this : element(Exprs.integer(position, origin()));
    }

    /** The place of the value's own type that holds it, if there is one. */
    default @Nullable Expr place() {
        return null;
    }

    /** The {@code uint} place that holds the bits of a 32-bit scalar of another kind, if there is one. */
    default @Nullable Expr word() {
        return null;
    }

    /** Whether loading or storing it mentions its indices just once. */
    default boolean isOneAccess() {
        return place() != null || word() != null;
    }

    default Expr load() {
        Expr place = place();
        Expr word = word();
        if (place != null) {
            return place;
        } else if (word != null) {
            return fromBits(word, Types.kind(type()));
        }
        GlslExprs.checkSpellable(type(), origin());
        List<Expr> parts = new ArrayList<>();
        List<Expr> words = new ArrayList<>();
        for (int i = 0; i < Types.partCount(type()); i++) {
            StoredValue part = part(i);
            parts.add(part.load());
            if (part.word() != null) {
                words.add(part.word());
            }
        }
        if (type() instanceof Type.Vector vector && words.size() == parts.size()) {
            return fromBits(GlslExprs.construct(vector.withKind(ScalarKind.UINT), words, origin()), vector.kind());
        }
        return GlslExprs.construct(type(), parts, origin());
    }

    /** Adds the assignments that store a value, which unless this {@link #isOneAccess} is taken apart. */
    default void store(Expr value, List<Expr> assignments) {
        Expr place = place();
        Expr word = word();
        if (place != null) {
            assignments.add(new Expr.Assign(null, place, value, origin().derived()));
        } else if (word != null) {
            assignments.add(new Expr.Assign(null, word, toBits(value), origin().derived()));
        } else {
            GlslExprs.checkSpellable(type(), origin());
            for (int i = 0; i < Types.partCount(type()); i++) {
                part(i).store(GlslExprs.part(value, i), assignments);
            }
        }
    }

    static Expr fromBits(Expr bits, ScalarKind kind) {
        return kind == ScalarKind.FLOAT
                ? GlslExprs.intrinsic(Builtin.UINT_BITS_TO_FLOAT, ((Type.Numeric) bits.type()).withKind(kind), bits)
                : GlslExprs.toKind(bits, kind);
    }

    static Expr toBits(Expr scalar) {
        return scalar.type().equals(Type.FLOAT)
                ? GlslExprs.intrinsic(Builtin.FLOAT_BITS_TO_UINT, Type.UINT, scalar)
                : Exprs.convert(scalar, Type.UINT);
    }

    /** The position that an index always has, or -1. */
    static int position(Expr index, Type indexed) {
        OptionalLong value = Constants.integer(index);
        boolean fixed = value.isPresent()
                && !GlslExprs.mentions(index, node -> node instanceof Expr.Ref)
                && value.getAsLong() >= 0
                && value.getAsLong() < Types.partCount(indexed);
        return fixed ? (int) value.getAsLong() : -1;
    }

    /** An expression of the value's own type: a place if {@code inMemory}, and otherwise a copy. */
    record Whole(Expr expr, boolean inMemory) implements StoredValue {
        @Override
        public Type type() {
            return expr.type();
        }

        @Override
        public Origin origin() {
            return expr.origin();
        }

        @Override
        public StoredValue element(Expr index) {
            int position = position(index, type());
            boolean named = position >= 0 && (type() instanceof StructType || type() instanceof Type.Vector);
            return new Whole(
                    named ? GlslExprs.part(expr, position) : new Expr.Index(expr, index, origin().derived()), inMemory);
        }

        @Override
        public @Nullable Expr place() {
            return inMemory ? expr : null;
        }

        @Override
        public Expr load() {
            return expr;
        }
    }

    /** A scalar that is stored as a word. */
    record InWord(Type type, Expr word) implements StoredValue {
        @Override
        public Origin origin() {
            return word.origin();
        }

        @Override
        public StoredValue element(Expr index) {
            return this;
        }
    }

    /** A value that is only found part by part. */
    record Scattered(Type type, Origin origin, Function<Expr, StoredValue> elements) implements StoredValue {
        @Override
        public StoredValue element(Expr index) {
            return elements.apply(index);
        }
    }

    /** A matrix whose transpose is what is stored. */
    record Transposed(Type.Matrix type, StoredValue stored) implements StoredValue {
        @Override
        public Origin origin() {
            return stored.origin();
        }

        @Override
        public StoredValue element(Expr row) {
            return type.size() == 1
                    ? pick(stored.part(0), row)
                    : new Scattered(GlslExprs.partType(type, 0), origin(), column -> pick(stored.element(column), row));
        }

        private static StoredValue pick(StoredValue vector, Expr index) {
            return vector.type() instanceof Type.Scalar ? vector : vector.element(index);
        }

        @Override
        public boolean isOneAccess() {
            return stored.place() != null;
        }

        @Override
        public Expr load() {
            return MatrixShapes.isNative(type)
                    ? GlslExprs.intrinsic(Builtin.TRANSPOSE, type, stored.load())
                    : StoredValue.super.load();
        }

        @Override
        public void store(Expr value, List<Expr> assignments) {
            if (isOneAccess()) {
                stored.store(GlslExprs.intrinsic(Builtin.TRANSPOSE, stored.type(), value), assignments);
            } else {
                StoredValue.super.store(value, assignments);
            }
        }
    }
}
