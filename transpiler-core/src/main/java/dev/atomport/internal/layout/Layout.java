package dev.atomport.internal.layout;

import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.List;

/**
 * The bytes of a type in a buffer.
 *
 * @param size up to the end of the last component, plus whatever padding the rules count in; an unsized array has none
 * @param stride between an array's elements or a matrix's stored vectors; 0 otherwise
 * @param order of a matrix; of no meaning otherwise
 * @param offsets of a struct's fields
 * @param parts the layouts of a struct's fields, or of an array's one element type
 */
public record Layout(
        Type type, int size, int alignment, int stride, MatrixOrder order, List<Integer> offsets, List<Layout> parts) {

    public static Layout of(BufferType buffer) {
        return of(buffer.content(), buffer.packing(), buffer.order());
    }

    /** What an {@code Expr.Raw} of this type reads and writes. */
    public static Layout ofRaw(Type type) {
        return of(type, Packing.D3D_STRUCTURED, MatrixOrder.ACROSS_VECTORS);
    }

    /** The layout of a type whose matrices have this order unless their field states another. */
    public static Layout of(Type type, Packing packing, MatrixOrder order) {
        return new PackingRules(packing).layOut(type, order);
    }

    /** The bytes from {@code m[i]} to {@code m[i + 1]}. */
    public int vectorStep() {
        return order == MatrixOrder.BY_VECTOR ? stride : Types.kind(type).bytes();
    }

    /** The bytes from {@code m[i][j]} to {@code m[i][j + 1]}. */
    public int componentStep() {
        return order == MatrixOrder.BY_VECTOR ? Types.kind(type).bytes() : stride;
    }

    /** Whether every component lies where it does in another layout of the same type. */
    public boolean placesLike(Layout other) {
        if (type instanceof Type.Matrix matrix) {
            return (matrix.vectors() == 1 || vectorStep() == other.vectorStep())
                    && (matrix.size() == 1 || componentStep() == other.componentStep());
        }
        boolean single = type instanceof Type.Array array && array.length() == 1;
        if ((!single && stride != other.stride) || !offsets.equals(other.offsets)) {
            return false;
        }
        for (int i = 0; i < parts.size(); i++) {
            if (!parts.get(i).placesLike(other.parts.get(i))) {
                return false;
            }
        }
        return true;
    }

    public static int roundUp(int value, int multiple) {
        return (value + multiple - 1) / multiple * multiple;
    }
}
