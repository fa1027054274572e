package dev.atomport.internal.emulator.host;

import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.MatrixOrder;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;

/** Names the value at a byte offset as the shader would: {@code cells[3].range.x}. */
public final class ElementNames {
    private ElementNames() {}

    /** The scalar or texel at an offset of a resource. The offset may lie beyond its end. */
    public static String of(ResourceSlot slot, int element, Resource resource, long offset) {
        String name = slot.nameOf(element);
        ImageShape shape = resource.shape();
        TexelFormat format = resource.format();
        Layout layout = slot.layout();
        if (layout == null) {
            return shape == null || format == null ? name : name + texel(shape, offset / format.bytes());
        }
        Type handle = Types.innermost(slot.variable().type());
        if (slot.counter()) {
            return name;
        } else if (handle instanceof BufferType buffer && buffer.kind() == BufferType.Kind.RAW) {
            return name + "[byte " + offset + "]";
        }
        boolean anonymous = !(handle instanceof BufferType buffer) || buffer.anonymous();
        String path = path(layout, offset);
        return anonymous && path.startsWith(".") ? path.substring(1) : name + path;
    }

    /** The members, elements and component that lead from a value to a byte in it. */
    public static String path(Layout layout, long offset) {
        if (layout.type() instanceof StructType struct) {
            int field = -1;
            for (int i = 0; i < struct.fields().size(); i++) {
                int start = layout.offsets().get(i);
                field = start <= offset
                                && (field < 0 || start >= layout.offsets().get(field))
                        ? i
                        : field;
            }
            return field < 0
                    ? "[byte " + offset + "]"
                    : "." + struct.fields().get(field).name()
                            + path(
                                    layout.parts().get(field),
                                    offset - layout.offsets().get(field));
        } else if (layout.type() instanceof Type.Array) {
            int stride = Math.max(1, layout.stride());
            return "[" + Math.floorDiv(offset, stride) + "]"
                    + path(layout.parts().get(0), Math.floorMod(offset, stride));
        }
        int bytes = Types.kind(layout.type()).bytes();
        if (layout.type() instanceof Type.Matrix) {
            String stored = "[" + offset / layout.stride() + "]";
            String within = "[" + offset % layout.stride() / bytes + "]";
            return layout.order() == MatrixOrder.BY_VECTOR ? stored + within : within + stored;
        }
        return layout.type() instanceof Type.Vector vector && offset / bytes < vector.components()
                ? "." + "xyzw".charAt((int) offset / bytes)
                : "";
    }

    private static String texel(ImageShape shape, long index) {
        int level = 0;
        while (level + 1 < shape.levels() && shape.texelsBefore(level + 1) <= index) {
            level++;
        }
        long position = (index - shape.texelsBefore(level)) / shape.samples();
        long row = position / Math.max(1, shape.width(level));
        String x = Long.toString(position - row * shape.width(level));
        String y = ", " + row % shape.height(level);
        String z = ", " + row / shape.height(level);
        String coordinates =
                switch (shape.view()) {
                    case D1 -> x;
                    case D1_ARRAY -> x + z;
                    case D2 -> x + y;
                    default -> x + y + z;
                };
        return "[" + coordinates + "]" + (level > 0 ? " of level " + level : "");
    }
}
