package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.expressions.MatrixShapes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value at a byte offset of a raw buffer. A 32-bit scalar is one of the buffer's words, and any other is an element of
 * a view of its own kind.
 *
 * @param views the buffer's array of each kind
 * @param offset in bytes, to which the constant {@code extra} is added
 */
record RawValue(Function<ScalarKind, Expr> views, Expr offset, int extra, Layout layout) implements StoredValue {
    @Override
    public Type type() {
        return layout.type();
    }

    @Override
    public Origin origin() {
        return offset.origin().derived();
    }

    /** The same value; a matrix that is stored across its vectors is read as its transpose. */
    StoredValue oriented() {
        if (type() instanceof Type.Matrix matrix && layout.order() == MatrixOrder.ACROSS_VECTORS) {
            Layout stored = Layout.of(MatrixShapes.transposed(matrix), Packing.D3D_STRUCTURED, MatrixOrder.BY_VECTOR);
            return new StoredValue.Transposed(matrix, new RawValue(views, offset, extra, stored));
        }
        return this;
    }

    @Override
    public StoredValue element(Expr index) {
        int position = StoredValue.position(index, type());
        if (type() instanceof StructType) {
            return new RawValue(
                            views,
                            offset,
                            extra + layout.offsets().get(position),
                            layout.parts().get(position))
                    .oriented();
        }
        int stride = BlockPlanner.stride(layout);
        Layout element = BlockPlanner.element(layout);
        if (position >= 0) {
            return new RawValue(views, offset, extra + position * stride, element).oriented();
        }
        Expr distance = GlslExprs.operator(BinaryOp.MULTIPLY, Exprs.convert(index, Type.UINT), stride);
        return new RawValue(views, GlslExprs.operator(BinaryOp.ADD, offset, distance), extra, element).oriented();
    }

    @Override
    public @Nullable Expr place() {
        return type() instanceof Type.Scalar scalar && word() == null ? inView(scalar.kind()) : null;
    }

    @Override
    public @Nullable Expr word() {
        return type() instanceof Type.Scalar scalar && scalar.kind().bits() == 32 && scalar.kind() != ScalarKind.UINT
                ? inView(ScalarKind.UINT)
                : null;
    }

    /** The scalar as an element of the view of a kind. */
    Expr inView(ScalarKind kind) {
        int size = kind.bytes();
        Expr index = exactQuotient(offset, size);
        if (index == null) {
            index = GlslExprs.operator(BinaryOp.DIVIDE, offset, size);
        }
        if (extra == 0 && index.origin().exact() && index.origin().first().expansion() != null) {
            return new Expr.Index(views.apply(kind), index, origin()); // it may be a macro's argument
        } else if (index instanceof Expr.Literal literal) {
            index = Exprs.number(ScalarKind.INT, literal.value() + extra / size, origin());
        } else if (index instanceof Expr.Binary sum
                && sum.op() == BinaryOp.ADD
                && sum.right() instanceof Expr.Literal last) {
            index = GlslExprs.operator(BinaryOp.ADD, sum.left(), last.value() + extra / size);
        } else if (extra != 0) {
            index = GlslExprs.operator(BinaryOp.ADD, index, extra / size);
        }
        return new Expr.Index(views.apply(kind), index, origin());
    }

    /** An offset over an element's size, where the source wrote it as a multiple of that: {@code i * 16 + 4}. */
    private static @Nullable Expr exactQuotient(Expr bytes, int size) {
        long constant = writtenNumber(bytes);
        if (bytes.origin().exact() && bytes.origin().isWholeMacro()) {
            return null;
        } else if (constant >= 0) {
            return constant % size == 0 ? GlslExprs.filled(bytes.type(), constant / size, bytes.origin()) : null;
        } else if (bytes instanceof Expr.Convert convert
                && (convert.operand().type().equals(Type.INT)
                        || convert.operand().type().equals(Type.UINT))) {
            return exactQuotient(convert.operand(), size);
        }
        if (!(bytes instanceof Expr.Binary binary)) {
            return null;
        }
        Expr left = exactQuotient(binary.left(), size);
        Expr right = exactQuotient(binary.right(), size);
        long count = writtenNumber(binary.right()) - Integer.numberOfTrailingZeros(size);
        return switch (binary.op()) {
            case ADD, SUBTRACT -> left == null || right == null ? null : joined(binary, left, right);
            case MULTIPLY ->
                right != null
                        ? joined(binary, binary.left(), right)
                        : left == null ? null : joined(binary, left, binary.right());
            case SHIFT_LEFT ->
                count == 0
                        ? binary.left()
                        : count < 0 || count > 24
                                ? null
                                : GlslExprs.operator(BinaryOp.SHIFT_LEFT, binary.left(), count);
            default -> null;
        };
    }

    private static Expr joined(Expr.Binary like, Expr left, Expr right) {
        if (like.op() == BinaryOp.MULTIPLY && (writtenNumber(left) == 1 || writtenNumber(right) == 1)) {
            return writtenNumber(left) == 1 ? right : left;
        }
        return GlslExprs.operator(like.op(), Exprs.convert(left, like.type()), Exprs.convert(right, like.type()));
    }

    /** The value of a plain integer literal that does not wrap round when added, or -1. */
    private static long writtenNumber(Expr expr) {
        return Exprs.unconverted(expr) instanceof Expr.Literal literal
                        && literal.type().kind().isInteger()
                        && literal.value() <= Integer.MAX_VALUE
                        && !(literal.origin().exact() && literal.origin().isWholeMacro())
                ? literal.value()
                : -1;
    }
}
