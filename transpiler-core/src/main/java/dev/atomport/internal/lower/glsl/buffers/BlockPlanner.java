package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.expressions.MatrixShapes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds GLSL declarations that put every component at the byte where Direct3D has it, under one of GLSL's packings.
 *
 * <p>A type stays as it is where the two agree. Otherwise it is padded, widened, transposed or stored as an array of its
 * parts; and what cannot be one member at all, for its alignment or for the padding at its end, is spread over several.
 */
final class BlockPlanner {
    /** The alignment of a buffer's start, which is more than any type asks for. */
    static final int ALIGNED = 256;

    private final Packing packing;
    private final StoredStructs structs;
    private final Predicate<Field> holdsBits;
    private final Map<List<Object>, Optional<Fit>> known = new HashMap<>();

    /** A type to declare, and how the wanted value lies in it. */
    record Fit(Type type, StorageForm form) {}

    /**
     * Where a value must go.
     *
     * @param alignment what its address is known to be a multiple of
     * @param size the bytes up to whatever follows
     * @param order that of any matrix declared there
     * @param bits whether floats are stored as {@code uint}s
     */
    record Room(int alignment, int size, MatrixOrder order, boolean bits) {
        Room at(int offset, int end) {
            return new Room(
                    offset == 0 ? alignment : Math.min(alignment, Integer.lowestOneBit(offset)),
                    end - offset,
                    order,
                    bits);
        }

        Room with(MatrixOrder otherOrder, boolean otherBits) {
            return new Room(alignment, size, otherOrder, otherBits);
        }
    }

    BlockPlanner(Packing packing, StoredStructs structs, Predicate<Field> holdsBits) {
        this.packing = packing;
        this.structs = structs;
        this.holdsBits = holdsBits;
    }

    Packing packing() {
        return packing;
    }

    boolean holdsBits(Field field) {
        return holdsBits.test(field);
    }

    Layout layoutOf(Type type, MatrixOrder order) {
        return Layout.of(type, packing, order);
    }

    /** One member that holds a value, or null if there is none. */
    @Nullable
    Fit fit(Layout wanted, Room room, Origin cause) {
        if (wanted.type() instanceof StructType) {
            Room needed = room.at(0, Math.min(room.size(), Layout.roundUp(wanted.size(), ALIGNED)));
            // A struct and its order settle its layout.
            List<Object> key = List.of(
                    wanted.type(), wanted.order(), needed.alignment(), needed.size(), needed.order(), needed.bits());
            Optional<Fit> fit = known.get(key);
            if (fit == null) {
                fit = Optional.ofNullable(within(struct(wanted, needed, 0, cause), needed));
                known.put(key, fit);
            }
            return fit.orElse(null);
        } else if (wanted.type() instanceof Type.Matrix matrix) {
            return matrix(matrix, wanted, room, cause);
        } else if (wanted.type() instanceof Type.Numeric numeric) {
            Fit whole = within(vector(numeric, room.bits()), room);
            if (whole != null || packing == Packing.STD140 || numeric instanceof Type.Scalar) {
                return whole;
            }
        }
        return sequence(wanted, room, cause);
    }

    private static Fit vector(Type.Numeric type, boolean bits) {
        if (!bits || type.kind() != ScalarKind.FLOAT) {
            return new Fit(type, StorageForm.PLAIN);
        }
        StorageForm word = new StorageForm.Bits();
        return new Fit(
                type.withKind(ScalarKind.UINT), type instanceof Type.Scalar ? word : new StorageForm.Elements(word));
    }

    private @Nullable Fit matrix(Type.Matrix type, Layout wanted, Room room, Origin cause) {
        if (MatrixShapes.isNative(type) && !room.bits()) {
            Fit whole = wanted.order() == room.order()
                    ? new Fit(type, StorageForm.PLAIN)
                    : new Fit(MatrixShapes.transposed(type), new StorageForm.Transpose(StorageForm.PLAIN));
            if (layoutOf(whole.type(), room.order()).stride() == wanted.stride() && within(whole, room) != null) {
                return whole;
            }
        }
        Fit vectors = count(wanted) == 1 ? fit(element(wanted), room, cause) : sequence(wanted, room, cause);
        if (vectors == null) {
            return null;
        }
        StorageForm form = count(wanted) == 1 ? new StorageForm.Spread(List.of(vectors.form())) : vectors.form();
        return new Fit(vectors.type(), oriented(wanted, form));
    }

    /** An array of the elements of an array, the stored vectors of a matrix, or the components of a vector. */
    private @Nullable Fit sequence(Layout wanted, Room room, Origin cause) {
        int stride = stride(wanted);
        Layout element = element(wanted);
        if (element.size() == 0) {
            return null;
        }
        Room each = room.at(stride, 2 * stride);
        Fit fit = withStride(fit(element, each, cause), stride, room);
        if (fit == null && !room.bits()) {
            fit = withStride(within(widened(element.type(), stride), each), stride, room);
        }
        if (fit == null && element.type() instanceof StructType) {
            fit = withStride(within(struct(element, each, stride, cause), each), stride, room);
        }
        if (fit == null) {
            return null;
        } else if (wanted.type() instanceof Type.Array array) {
            return within(
                    fit.form() instanceof StorageForm.Plain
                            ? new Fit(array, StorageForm.PLAIN)
                            : new Fit(array.withElement(fit.type()), new StorageForm.Elements(fit.form())),
                    room);
        }
        return within(new Fit(new Type.Array(fit.type(), count(wanted)), new StorageForm.Elements(fit.form())), room);
    }

    /** An array of a value's like, whatever it takes: each element is a struct of its parts. */
    @Nullable
    Fit wrappedSequence(Layout wanted, Field named, Room room) {
        int stride = stride(wanted);
        Room each = room.at(stride, 2 * stride);
        BlockMembers members = new BlockMembers(this, false, false);
        StorageForm form =
                members.place(element(wanted), Field.of("value", element(wanted).type(), named.origin()), 0, each);
        members.padTo(stride, named.origin());
        StructType wrapper =
                structs.named(Spellings.capitalised(named.name()) + "Element", members.fields(), named.origin());
        Fit fit = withStride(within(new Fit(wrapper, form), each), stride, room);
        return fit == null
                ? null
                : within(
                        new Fit(
                                new Type.Array(wrapper, count(wanted)),
                                oriented(wanted, new StorageForm.Elements(form))),
                        room);
    }

    private static @Nullable Fit widened(Type type, int stride) {
        if (type instanceof Type.Scalar || type instanceof Type.Vector) {
            ScalarKind kind = Types.kind(type);
            int components = stride / kind.bytes();
            return components > 4 ? null : new Fit(Types.vector(kind, components), new StorageForm.Leading());
        }
        return null;
    }

    private @Nullable Fit struct(Layout wanted, Room room, int paddedSize, Origin cause) {
        StructType struct = (StructType) wanted.type();
        BlockMembers members = new BlockMembers(this, false, false);
        List<StorageForm> forms = members.placeFields(wanted, "", 0, room);
        members.padTo(paddedSize, cause);
        List<Field> fields = members.fields();
        if (fields.isEmpty()) {
            return null;
        }
        boolean unchanged = fields.size() == forms.size();
        for (int i = 0; i < forms.size() && unchanged; i++) {
            unchanged = forms.get(i) instanceof StorageForm.InField own
                    && own.index() == i
                    && own.inner() instanceof StorageForm.Plain;
        }
        return unchanged
                ? new Fit(struct, StorageForm.PLAIN)
                : new Fit(
                        structs.named("Stored" + Spellings.capitalised(struct.name()), fields, cause),
                        new StorageForm.Spread(forms));
    }

    private @Nullable Fit withStride(@Nullable Fit element, int stride, Room room) {
        return element != null
                        && layoutOf(new Type.Array(element.type(), 2), room.order())
                                        .stride()
                                == stride
                ? element
                : null;
    }

    private @Nullable Fit within(@Nullable Fit fit, Room room) {
        if (fit == null) {
            return null;
        }
        Layout layout = layoutOf(fit.type(), room.order());
        // Vulkan keeps the bytes up to an aggregate's next alignment free, also under scalar layout.
        int size =
                fit.type() instanceof Type.Vector ? layout.size() : Layout.roundUp(layout.size(), layout.alignment());
        return layout.alignment() <= room.alignment() && size <= room.size() ? fit : null;
    }

    /** The form of a value from that of the sequence of what is stored for it. */
    static StorageForm oriented(Layout wanted, StorageForm form) {
        return isStoredAcross(wanted) ? new StorageForm.Transpose(form) : form;
    }

    private static boolean isStoredAcross(Layout layout) {
        return layout.type() instanceof Type.Matrix && layout.order() == MatrixOrder.ACROSS_VECTORS;
    }

    static int count(Layout sequence) {
        return isStoredAcross(sequence) ? ((Type.Matrix) sequence.type()).size() : Types.partCount(sequence.type());
    }

    static int stride(Layout sequence) {
        return sequence.type() instanceof Type.Vector vector ? vector.kind().bytes() : sequence.stride();
    }

    static Layout element(Layout sequence) {
        if (sequence.type() instanceof Type.Array) {
            return sequence.parts().get(0);
        }
        Type stored =
                isStoredAcross(sequence) ? MatrixShapes.transposed((Type.Matrix) sequence.type()) : sequence.type();
        return Layout.ofRaw(GlslExprs.partType(stored, 0));
    }
}
