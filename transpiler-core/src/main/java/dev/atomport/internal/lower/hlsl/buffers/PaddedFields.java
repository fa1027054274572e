package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayList;
import java.util.List;

/** Collects a struct's fields, with padding fields wherever Direct3D would put the next one too early. */
final class PaddedFields {
    private static final int REGISTER = 16;
    private static final int WORD = 4;

    private final StructType source;
    private final Packing packing;
    private final boolean inRegisters;
    private final List<Field> fields = new ArrayList<>();
    private int end;
    private int alignment = 1;
    private int paddings;

    /**
     * Starts the port of a struct.
     *
     * @param uniform whether the padding must also suit a constant buffer, where each element of an array takes 16 bytes
     */
    PaddedFields(StructType source, Packing packing, boolean uniform) {
        this.source = source;
        this.packing = packing;
        this.inRegisters = uniform || packing == Packing.D3D_CONSTANT;
    }

    void add(Field field, int offset) {
        MatrixOrder order = field.order() == null ? MatrixOrder.ACROSS_VECTORS : field.order();
        Layout layout = Layout.of(field.type(), packing, order);
        if (placed(end, layout, packing) < offset) {
            // What starts a register finds its own way there from anywhere in the one before.
            boolean startsRegister = packing == Packing.D3D_CONSTANT && layout.alignment() == REGISTER;
            end = startsRegister ? Layout.roundUp(end, REGISTER) : end;
            pad(offset);
        }
        fields.add(field);
        end = placed(end, layout, packing) + layout.size();
        alignment = Math.max(alignment, layout.alignment());
    }

    /** Pads the end, unless an array of the struct has this stride anyway. */
    void padTo(int size) {
        if (Layout.roundUp(end, packing == Packing.D3D_CONSTANT ? REGISTER : alignment) < size) {
            pad(size);
        }
    }

    List<Field> fields() {
        return fields;
    }

    /** Where Direct3D puts a value that follows so many bytes. */
    static int placed(int end, Layout value, Packing packing) {
        int offset = Layout.roundUp(end, value.alignment());
        boolean straddles = packing == Packing.D3D_CONSTANT && offset % REGISTER + value.size() > REGISTER;
        return straddles ? Layout.roundUp(offset, REGISTER) : offset;
    }

    private void pad(int offset) {
        while (offset - end >= 2) {
            int gap = offset - end;
            if (end % WORD != 0 || gap < WORD) {
                pad(new Type.Scalar(ScalarKind.UINT16), 2);
            } else if (!inRegisters) {
                int words = gap / WORD;
                pad(words == 1 ? Type.UINT : new Type.Array(Type.UINT, words), words * WORD);
            } else if (end % REGISTER == 0 && gap >= 2 * REGISTER) {
                pad(new Type.Array(Types.vector(ScalarKind.UINT, 4), gap / REGISTER), gap / REGISTER * REGISTER);
            } else {
                // Each piece is aligned as std140 asks, so that it means the same when ported back.
                int room = end % REGISTER == 0 ? 4 : end % 8 == 0 ? 2 : 1;
                int words = Math.min(room, gap / WORD);
                pad(Types.vector(ScalarKind.UINT, words), words * WORD);
            }
        }
    }

    private void pad(Type type, int bytes) {
        String name = "padding" + paddings++;
        while (source.indexOf(name) >= 0) {
            name = "padding" + paddings++;
        }
        Origin cause = fields.isEmpty()
                ? source.origin()
                : fields.get(fields.size() - 1).origin();
        fields.add(Field.of(name, type, cause));
        end += bytes;
    }
}
