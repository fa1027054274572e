package dev.atomport.internal.print.macros;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;

/** The lengths that the source wrote for the arrays within a type, and what a layout makes of them. */
final class ArrayLengths {
    private static final int REGISTER_BYTES = 16;

    private ArrayLengths() {}

    static List<Expr> in(Type type) {
        List<Expr> lengths = new ArrayList<>(0);
        add(type, true, lengths);
        return lengths;
    }

    /** Those within the elements of arrays of arrays, whose strides have no names. */
    static List<Expr> inRows(Type type) {
        List<Expr> lengths = new ArrayList<>(0);
        add(type, false, lengths);
        return lengths;
    }

    private static void add(Type type, boolean counts, List<Expr> lengths) {
        if (type instanceof Type.Array array) {
            if (counts && array.written() != null) {
                lengths.add(array.written());
            }
            add(array.element(), counts || array.element() instanceof Type.Array, lengths);
        } else if (type instanceof StructType struct && struct.holds(Form.ARRAY)) {
            for (Field field : struct.fields()) {
                add(field.type(), counts, lengths);
            }
        } else if (type instanceof BufferType buffer) {
            add(buffer.content(), counts, lengths);
        } else if (type instanceof Type.Patch patch) {
            add(patch.points(), counts, lengths);
        } else if (type instanceof Type.Stream stream) {
            add(stream.element(), counts, lengths);
        }
    }

    /**
     * Whether another length only moves what follows its array by whole registers. A constant buffer and its port that both do
     * so agree at any length if they agree at one.
     */
    static boolean moveWholeRegisters(BufferType buffer) {
        return buffer.kind() == BufferType.Kind.CONSTANT && moveWholeRegisters(Layout.of(buffer));
    }

    private static boolean moveWholeRegisters(Layout layout) {
        if (layout.alignment() > REGISTER_BYTES
                || (layout.type() instanceof Type.Array && layout.stride() % REGISTER_BYTES != 0)
                || (layout.type() instanceof StructType struct && struct.statesOffsets())) {
            return false;
        }
        return layout.parts().stream().allMatch(ArrayLengths::moveWholeRegisters);
    }
}
