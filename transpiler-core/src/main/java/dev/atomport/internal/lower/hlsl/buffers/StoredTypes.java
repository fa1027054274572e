package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the type that Direct3D lays out as GLSL lays out another: structs get padding fields, the elements of arrays and
 * the vectors of matrices get spare components, and floats that atomics work on become their bits.
 *
 * <p>A struct is changed in place while that leaves its values as they were. Otherwise, and when buffers disagree about
 * its layout, the buffer gets a twin of it.
 */
final class StoredTypes {
    private static final int REGISTER = 16;

    private final StorageSurvey survey;
    private final Map<StructType, List<StructType>> variants = new HashMap<>();
    private final Map<StructType, StructType> inPlace = new HashMap<>();

    /** The struct that each variant was made for, in the order they were made. */
    private final List<StructType> history = new ArrayList<>();

    StoredTypes(StorageSurvey survey) {
        this.survey = survey;
    }

    /** The struct that takes this one's declaration, if it is in a buffer. */
    @Nullable
    StructType replacement(StructType struct) {
        return inPlace.get(struct);
    }

    /** The variants of a struct that need a declaration of their own. */
    List<StructType> twins(StructType struct) {
        List<StructType> twins = new ArrayList<>(variants.getOrDefault(struct, List.of()));
        twins.remove(inPlace.get(struct));
        return twins;
    }

    /** Whether a value of the source's type has the stored type in the port, so that it can be read as it is. */
    boolean holdsValues(Type stored, Type source) {
        if (source instanceof Type.Array array) {
            return holdsValues(((Type.Array) stored).element(), array.element());
        }
        return stored.equals(
                source instanceof StructType struct && !Pointers.isPointer(struct) ? inPlace.get(struct) : source);
    }

    /** A point that {@link #forgetSince} can return to. */
    int mark() {
        return history.size();
    }

    /** Undoes the variants made for a declaration that turned out not to fit. */
    void forgetSince(int mark) {
        while (history.size() > mark) {
            StructType struct = history.remove(history.size() - 1);
            List<StructType> known = Objects.requireNonNull(variants.get(struct));
            inPlace.remove(struct, known.remove(known.size() - 1));
        }
    }

    /**
     * The type to declare. The caller checks that it {@link #fits}.
     *
     * @param bits whether floats outside structs are stored as their bits
     * @param size the bytes that a scalar or vector should fill if it can, or 0
     */
    Type store(Layout wanted, Packing packing, boolean bits, int size) {
        Type type = wanted.type();
        if (Pointers.isPointer(type)) {
            return type;
        } else if (type instanceof StructType struct) {
            return variant(struct, wanted, packing);
        } else if (type instanceof Type.Array array) {
            int stride = array.length() == 1 ? 0 : wanted.stride();
            int fill = packing == Packing.D3D_CONSTANT ? size : stride;
            return array.withElement(store(wanted.parts().get(0), packing, bits, fill));
        }
        Type.Numeric numeric = (Type.Numeric) type;
        ScalarKind kind = bits ? ScalarKind.integer(numeric.kind().bits(), false) : numeric.kind();
        if (numeric instanceof Type.Matrix matrix) {
            boolean byVector = wanted.order() == MatrixOrder.BY_VECTOR;
            int natural = byVector ? matrix.size() : matrix.vectors();
            int stored = widened(natural, packing == Packing.D3D_CONSTANT ? size : wanted.stride(), kind);
            return byVector
                    ? new Type.Matrix(kind, matrix.vectors(), stored)
                    : new Type.Matrix(kind, stored, matrix.size());
        }
        return Types.vector(kind, widened(numeric.components(), size, kind));
    }

    private static int widened(int components, int bytes, ScalarKind kind) {
        int filling = bytes / kind.bytes();
        return filling <= 4 ? Math.max(components, filling) : components;
    }

    private StructType variant(StructType struct, Layout wanted, Packing packing) {
        List<StructType> known = variants.computeIfAbsent(struct, unused -> new ArrayList<>());
        for (StructType variant : known) {
            Layout layout = layout(variant, packing);
            int alignment = Math.max(wanted.alignment(), layout.alignment());
            boolean strides =
                    Layout.roundUp(layout.size(), layout.alignment()) == Layout.roundUp(wanted.size(), alignment);
            if (fits(layout, wanted) && (strides || !survey.isElement(struct))) {
                return variant;
            }
        }
        List<Field> fields = fields(wanted, packing, true);
        StructType variant;
        if (!inPlace.containsKey(struct) && canReplace(struct, fields)) {
            variant = areDeclared(fields, struct) ? struct : struct.withFields(fields);
            inPlace.put(struct, variant);
        } else {
            variant = twin(struct, fields, packing);
        }
        known.add(variant);
        history.add(struct);
        return variant;
    }

    /** Whether the stored fields are the struct's own, as it declares them. */
    private static boolean areDeclared(List<Field> fields, StructType struct) {
        boolean same = fields.size() == struct.fields().size();
        for (int i = 0; same && i < fields.size(); i++) {
            Field stored = fields.get(i);
            Field own = struct.fields().get(i);
            same = stored.name().equals(own.name())
                    && stored.type().equals(own.type())
                    && stored.offset() == own.offset()
                    && stored.order() == own.order();
        }
        return same;
    }

    private boolean canReplace(StructType struct, List<Field> fields) {
        if (survey.keepsDeclaration(struct)) {
            return areDeclared(fields, struct);
        } else if (!survey.isValue(struct)) {
            return true;
        }
        for (Field field : fields) {
            int index = struct.indexOf(field.name());
            if (index >= 0
                    && !holdsValues(field.type(), struct.fields().get(index).type())) {
                return false;
            }
        }
        return true;
    }

    private static StructType twin(StructType struct, List<Field> fields, Packing packing) {
        Origin origin = struct.origin().derived();
        List<Field> copies = new ArrayList<>();
        for (Field field : fields) {
            copies.add(Field.of(field.name(), field.type(), origin).withOrder(field.order()));
        }
        String prefix = packing == Packing.D3D_CONSTANT ? "Uniform" : "Stored";
        return new StructType(prefix + Spellings.capitalised(struct.name()), copies, origin, origin);
    }

    /**
     * A struct's or block's fields in the order of their offsets, with padding between them.
     *
     * @param nested whether it is a struct, whose size counts too
     */
    List<Field> fields(Layout wanted, Packing packing, boolean nested) {
        StructType struct = (StructType) wanted.type();
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < struct.fields().size(); i++) {
            order.add(i);
        }
        order.sort(Comparator.comparing(wanted.offsets()::get));
        PaddedFields result = new PaddedFields(struct, packing, survey.isUniform(struct));
        for (int i = 0; i < order.size(); i++) {
            boolean last = i == order.size() - 1;
            boolean tailIsPadded = last ? nested : fitsInTail(wanted, order.get(i), order.get(i + 1));
            result.add(
                    field(wanted, order.get(i), packing, tailIsPadded),
                    wanted.offsets().get(order.get(i)));
        }
        if (nested && survey.isElement(struct)) {
            result.padTo(wanted.size());
        }
        return result.fields();
    }

    /**
     * One field as it is stored.
     *
     * @param tailIsPadded whether padding may follow in its last register, which SPIR-V forbids after a matrix
     */
    Field field(Layout owner, int index, Packing packing, boolean tailIsPadded) {
        Field field = ((StructType) owner.type()).fields().get(index);
        Layout part = owner.parts().get(index);
        boolean matrix = Types.innermost(field.type()) instanceof Type.Matrix;
        int fill = matrix && tailIsPadded && packing == Packing.D3D_CONSTANT ? REGISTER : 0;
        boolean byVector = matrix && part.order() == MatrixOrder.BY_VECTOR;
        return field.withType(store(part, packing, survey.holdsBits(field), fill))
                .withOffset(-1)
                .withOrder(byVector ? MatrixOrder.BY_VECTOR : null);
    }

    /** Whether a constant buffer needs padding straight after one field to put the next in its place. */
    private static boolean fitsInTail(Layout owner, int index, int next) {
        Layout part = owner.parts().get(index);
        int end = owner.offsets().get(index)
                + Layout.of(part.type(), Packing.D3D_CONSTANT, part.order()).size();
        Layout follower = Layout.of(owner.parts().get(next).type(), Packing.D3D_CONSTANT, part.order());
        return PaddedFields.placed(end, follower, Packing.D3D_CONSTANT)
                < owner.offsets().get(next);
    }

    static Layout layout(Type stored, Packing packing) {
        return Layout.of(stored, packing, MatrixOrder.ACROSS_VECTORS);
    }

    /** Whether every component of the source's type lies where it should in a stored type. */
    static boolean fits(Layout stored, Layout wanted) {
        if (wanted.type() instanceof Type.Matrix) {
            return stored.vectorStep() == wanted.vectorStep() && stored.componentStep() == wanted.componentStep();
        } else if (wanted.type() instanceof Type.Array array) {
            return (array.length() == 1 || stored.stride() == wanted.stride())
                    && fits(stored.parts().get(0), wanted.parts().get(0));
        } else if (wanted.type() instanceof StructType struct) {
            for (int i = 0; i < struct.fields().size(); i++) {
                int index = ((StructType) stored.type())
                        .indexOf(struct.fields().get(i).name());
                if (!stored.offsets().get(index).equals(wanted.offsets().get(i))
                        || !fits(stored.parts().get(index), wanted.parts().get(i))) {
                    return false;
                }
            }
        }
        return true;
    }
}
