package dev.atomport.internal.layout;

import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.List;

/**
 * Computes layouts: OpenGL 4.6, 7.6.2.2 for std140 and std430; GL_EXT_scalar_block_layout; and Direct3D's "Packing Rules
 * for Constant Variables", under which a value may follow an array, matrix or struct within its last register. The
 * relaxed rules are those of DXC's AlignmentSizeCalculator.
 */
final class PackingRules {
    private static final int REGISTER = 16;

    private final Packing packing;

    PackingRules(Packing packing) {
        this.packing = packing;
    }

    Layout layOut(Type type, MatrixOrder order) {
        if (Pointers.isPointer(type)) {
            Layout address = layOut(Pointers.ADDRESS, order);
            return new Layout(type, address.size(), address.alignment(), 0, order, List.of(0), List.of(address));
        } else if (type instanceof StructType struct) {
            return struct(struct, order);
        } else if (type instanceof Type.Array array) {
            Layout element = layOut(array.element(), order);
            return repeated(type, element, Math.max(0, array.length()), order, List.of(element));
        } else if (type instanceof Type.Matrix matrix) {
            boolean byVector = order == MatrixOrder.BY_VECTOR;
            Layout vector = layOut(Types.vector(matrix.kind(), byVector ? matrix.size() : matrix.vectors()), order);
            int count = byVector ? matrix.vectors() : matrix.size();
            if (count == 1 && packing == Packing.D3D_CONSTANT) {
                return new Layout(type, vector.size(), vector.alignment(), REGISTER, order, List.of(), List.of());
            } else if (isStandard() && isVector(matrix)) {
                Layout whole = layOut(Types.vector(matrix.kind(), matrix.components()), order);
                return new Layout(type, whole.size(), whole.alignment(), vector.size(), order, List.of(), List.of());
            }
            return repeated(type, vector, count, order, List.of());
        }
        Type.Numeric numeric = (Type.Numeric) type;
        int bytes = numeric.kind().bytes();
        int alignment = isStandard() ? bytes * (numeric.components() == 3 ? 4 : numeric.components()) : bytes;
        return new Layout(type, bytes * numeric.components(), alignment, 0, order, List.of(), List.of());
    }

    private Layout repeated(Type type, Layout element, int count, MatrixOrder order, List<Layout> parts) {
        int alignment = aggregateAlignment(element.alignment());
        int stride = Layout.roundUp(element.size(), alignment);
        int size = padsEnd() || count == 0 ? stride * count : stride * (count - 1) + element.size();
        return new Layout(type, size, alignment, stride, order, List.of(), parts);
    }

    private Layout struct(StructType struct, MatrixOrder order) {
        List<Integer> offsets = new ArrayList<>(struct.fields().size());
        List<Layout> parts = new ArrayList<>(struct.fields().size());
        int end = 0;
        int alignment = 1;
        for (Field field : struct.fields()) {
            Layout part = layOut(field.type(), field.order() == null ? order : field.order());
            int offset = field.offset() >= 0 ? field.offset() : place(end, part);
            offsets.add(offset);
            parts.add(part);
            end = Math.max(end, offset + part.size());
            alignment = Math.max(alignment, part.alignment());
        }
        alignment = aggregateAlignment(alignment);
        return new Layout(
                struct, padsEnd() ? Layout.roundUp(end, alignment) : end, alignment, 0, order, offsets, parts);
    }

    private int place(int end, Layout part) {
        boolean relaxed =
                isRelaxed() && isVector(part.type()) && Types.kind(part.type()).bytes() <= Integer.BYTES;
        int offset = Layout.roundUp(end, relaxed ? Types.kind(part.type()).bytes() : part.alignment());
        boolean straddles = (relaxed || packing == Packing.D3D_CONSTANT) && offset % REGISTER + part.size() > REGISTER;
        return straddles ? Layout.roundUp(offset, REGISTER) : offset;
    }

    /** To DXC's SPIR-V, a matrix of one row or column is a vector. GLSL has none. */
    private static boolean isVector(Type type) {
        return type instanceof Type.Vector
                || (type instanceof Type.Matrix matrix && (matrix.vectors() == 1 || matrix.size() == 1));
    }

    private int aggregateAlignment(int alignment) {
        return packing == Packing.STD140 || packing == Packing.RELAXED_STD140 || packing == Packing.D3D_CONSTANT
                ? Math.max(REGISTER, alignment)
                : alignment;
    }

    private boolean isStandard() {
        return packing == Packing.STD140 || packing == Packing.STD430 || isRelaxed();
    }

    private boolean isRelaxed() {
        return packing == Packing.RELAXED_STD140 || packing == Packing.RELAXED_STD430;
    }

    private boolean padsEnd() {
        return isStandard() || packing == Packing.D3D_STRUCTURED;
    }
}
