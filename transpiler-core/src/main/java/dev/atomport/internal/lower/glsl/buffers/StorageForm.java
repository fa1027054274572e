package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.expressions.MatrixShapes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.List;

/** How a value is found in the expression that stores it. {@link BlockPlanner} chooses forms so that no byte moves. */
sealed interface StorageForm {
    StorageForm PLAIN = new Plain();

    /** The value of this type that {@code stored} holds. */
    StoredValue in(Expr stored, Type type);

    /** How far it is from a plain declaration. */
    int cost();

    /** The value itself. */
    record Plain() implements StorageForm {
        @Override
        public StoredValue in(Expr stored, Type type) {
            return new StoredValue.Whole(stored, true);
        }

        @Override
        public int cost() {
            return 0;
        }
    }

    /** A float as the {@code uint} of its bits. */
    record Bits() implements StorageForm {
        @Override
        public StoredValue in(Expr stored, Type type) {
            return new StoredValue.InWord(type, stored);
        }

        @Override
        public int cost() {
            return 1;
        }
    }

    /** The first components of a wider vector. */
    record Leading() implements StorageForm {
        @Override
        public StoredValue in(Expr stored, Type type) {
            return new StoredValue.Whole(Exprs.components(stored, 0, Types.partCount(type)), true);
        }

        @Override
        public int cost() {
            return 1;
        }
    }

    /** In one field of a struct or block. */
    record InField(int index, StorageForm inner) implements StorageForm {
        @Override
        public StoredValue in(Expr stored, Type type) {
            return inner.in(Exprs.member(stored, index), type);
        }

        @Override
        public int cost() {
            return inner.cost();
        }
    }

    /** Each element, vector or component in the element of the same index. */
    record Elements(StorageForm each) implements StorageForm {
        @Override
        public StoredValue in(Expr stored, Type type) {
            Origin origin = stored.origin().derived();
            return new StoredValue.Scattered(
                    type, origin, index -> each.in(new Expr.Index(stored, index, origin), GlslExprs.partType(type, 0)));
        }

        @Override
        public int cost() {
            return 1 + each.cost();
        }
    }

    /** Each part in its own way. Only what cannot be written has parts that an index must choose between. */
    record Spread(List<StorageForm> parts) implements StorageForm {
        @Override
        public StoredValue in(Expr stored, Type type) {
            return new StoredValue.Scattered(type, stored.origin(), index -> {
                int position = parts.size() == 1 ? 0 : StoredValue.position(index, type);
                return position >= 0
                        ? parts.get(position).in(stored, GlslExprs.partType(type, position))
                        : new StoredValue.Whole(in(stored, type).load(), false).element(index);
            });
        }

        @Override
        public int cost() {
            int cost = 1;
            for (StorageForm part : parts) {
                cost += part.cost();
            }
            return cost;
        }
    }

    /** An array of a constant buffer whose last element is apart, because the next value shares its register. */
    record HeadAndLast(StorageForm head, StorageForm last) implements StorageForm {
        @Override
        public StoredValue in(Expr stored, Type type) {
            int lastPosition = Types.partCount(type) - 1;
            Type element = GlslExprs.partType(type, 0);
            return new StoredValue.Scattered(type, stored.origin(), index -> {
                int position = StoredValue.position(index, type);
                StoredValue tail = last.in(stored, element);
                StoredValue other =
                        head.in(stored, new Type.Array(element, lastPosition)).element(index);
                if (position >= 0) {
                    return position == lastPosition ? tail : other;
                }
                Expr isLast = GlslExprs.operator(BinaryOp.EQUAL, index, lastPosition);
                return new StoredValue.Whole(
                        new Expr.Ternary(isLast, tail.load(), other.load(), isLast.origin()), false);
            });
        }

        @Override
        public int cost() {
            return 3 + head.cost() + last.cost();
        }
    }

    /** A matrix as its transpose. */
    record Transpose(StorageForm inner) implements StorageForm {
        @Override
        public StoredValue in(Expr stored, Type type) {
            Type.Matrix matrix = (Type.Matrix) type;
            return new StoredValue.Transposed(matrix, inner.in(stored, MatrixShapes.transposed(matrix)));
        }

        @Override
        public int cost() {
            return 1 + inner.cost();
        }
    }
}
