package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.lower.glsl.expressions.MatrixShapes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of one block or struct, added in the order of their offsets. */
final class BlockMembers {
    private static final int REGISTER = 16;

    private final BlockPlanner planner;
    private final boolean block;
    private final boolean statesOffsets;
    private final List<Field> fields = new ArrayList<>();
    private int end;
    private int paddings;

    /** Only the members of a {@code block} can state a matrix order, and in some targets an offset. */
    BlockMembers(BlockPlanner planner, boolean block, boolean statesOffsets) {
        this.planner = planner;
        this.block = block;
        this.statesOffsets = statesOffsets;
    }

    List<Field> fields() {
        return List.copyOf(fields);
    }

    /** Adds the fields of a struct that starts at an offset, and returns their forms. */
    List<StorageForm> placeFields(Layout struct, String prefix, int start, BlockPlanner.Room room) {
        List<Field> declared = ((StructType) struct.type()).fields();
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < declared.size(); i++) {
            order.add(i);
        }
        order.sort(Comparator.comparing(struct.offsets()::get));
        List<StorageForm> forms = new ArrayList<>(Collections.nCopies(declared.size(), StorageForm.PLAIN));
        for (int i = 0; i < order.size(); i++) {
            int index = order.get(i);
            Field field = declared.get(index);
            int offset = struct.offsets().get(index);
            int next = i + 1 < order.size() ? struct.offsets().get(order.get(i + 1)) : room.size();
            BlockPlanner.Room own = room.at(offset, next).with(room.order(), room.bits() || planner.holdsBits(field));
            Field named = block && prefix.isEmpty() ? field : renamed(field, prefix + field.name());
            forms.set(index, place(struct.parts().get(index), named, start + offset, own));
        }
        return forms;
    }

    /** Adds a value as one member if it can be, and otherwise as several. */
    StorageForm place(Layout wanted, Field named, int offset, BlockPlanner.Room room) {
        MatrixOrder own = block ? firstOrder(wanted) : null;
        BlockPlanner.Room ordered = own == null ? room : room.with(own, room.bits());
        BlockPlanner.Fit fit = planner.fit(wanted, ordered, named.origin());
        if (fit != null) {
            return add(named, fit, offset, ordered.order());
        } else if (wanted.type() instanceof StructType) {
            return new StorageForm.Spread(placeFields(wanted, named.name() + "_", offset, room));
        } else if (wanted.type() instanceof Type.Scalar) {
            throw GlslPortProblem.LAYOUT_NOT_EXPRESSIBLE.refuse(named.origin(), named.name());
        }
        return placeSequence(wanted, named, offset, ordered);
    }

    private StorageForm placeSequence(Layout wanted, Field named, int offset, BlockPlanner.Room room) {
        int count = BlockPlanner.count(wanted);
        int stride = BlockPlanner.stride(wanted);
        Layout element = BlockPlanner.element(wanted);
        if (wanted.type() instanceof Type.Array array && element.size() > 0) {
            BlockPlanner.Fit wrapped = planner.wrappedSequence(wanted, named, room);
            if (wrapped != null) {
                return add(named, wrapped, offset, room.order());
            }
            int start = (count - 1) * stride;
            Layout head = new Layout(
                    new Type.Array(array.element(), count - 1),
                    start,
                    wanted.alignment(),
                    stride,
                    wanted.order(),
                    List.of(),
                    wanted.parts());
            if (count > 1 && stride % REGISTER == 0 && room.size() < count * stride) {
                return new StorageForm.HeadAndLast(
                        place(head, named, offset, room.at(0, start)),
                        place(
                                element,
                                renamed(named, named.name() + "_last"),
                                offset + start,
                                room.at(start, room.size())));
            }
        }
        if (count < 0 || count > Limits.SPELLED_COMPONENTS) {
            throw GlslPortProblem.LAYOUT_NOT_EXPRESSIBLE.refuse(named.origin(), named.name());
        }
        List<StorageForm> forms = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String suffix = wanted.type() instanceof Type.Vector ? "xyzw".substring(i, i + 1) : String.valueOf(i);
            Field part =
                    i == 0 ? named.withName(named.name() + "_" + suffix) : renamed(named, named.name() + "_" + suffix);
            BlockPlanner.Room own = room.at(i * stride, i + 1 < count ? (i + 1) * stride : room.size());
            forms.add(place(element, part, offset + i * stride, own));
        }
        return BlockPlanner.oriented(wanted, new StorageForm.Spread(forms));
    }

    private StorageForm add(Field named, BlockPlanner.Fit fit, int offset, MatrixOrder order) {
        Layout layout = planner.layoutOf(fit.type(), order);
        int natural = Layout.roundUp(end, layout.alignment());
        if (natural > offset) {
            throw GlslPortProblem.LAYOUT_NOT_EXPRESSIBLE.refuse(named.origin(), named.name());
        } else if (natural < offset && !statesOffsets) {
            padTo(offset, named.origin());
        }
        boolean hasOrder = block && Types.contains(fit.type(), MatrixShapes::isNative);
        fields.add(named.withType(fit.type())
                .withOffset(natural < offset && statesOffsets ? offset : -1)
                .withOrder(hasOrder ? order : null));
        end = offset + layout.size();
        return new StorageForm.InField(fields.size() - 1, fit.form());
    }

    void padTo(int offset, Origin cause) {
        while (end < offset) {
            int gap = offset - end;
            boolean registers = planner.packing() == Packing.STD140;
            Type.Numeric unit = Type.UINT;
            if (end % 4 != 0 || gap < 4) {
                unit = new Type.Scalar(ScalarKind.UINT16);
            } else if (registers && end % REGISTER == 0 && gap >= REGISTER) {
                unit = Types.vector(ScalarKind.UINT, 4);
            }
            int size = unit.kind().bytes() * unit.components();
            int count = size == (registers ? REGISTER : 4) ? gap / size : 1;
            String name = paddings == 0 ? "padding" : "padding" + paddings;
            paddings++;
            fields.add(Field.of(name, count == 1 ? unit : new Type.Array(unit, count), cause));
            end += count * size;
        }
    }

    private static Field renamed(Field field, String name) {
        return Field.of(name, field.type(), field.origin());
    }

    private static @Nullable MatrixOrder firstOrder(Layout layout) {
        if (MatrixShapes.isNative(layout.type())) {
            return layout.order();
        }
        for (Layout part : layout.parts()) {
            MatrixOrder order = firstOrder(part);
            if (order != null) {
                return order;
            }
        }
        return null;
    }
}
