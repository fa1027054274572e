package dev.atomport.internal.emulator.host;

import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;

/** Names the value at a byte offset as the shader would: {@code cells[3].range.x}. */
public final class ElementNames {
    private ElementNames() {}

    /** The scalar or texel at an offset of a resource. The offset may lie beyond its end. */
    public static String of(ResourceSlot slot, int element, Resource resource, long offset) {
        Pointee pointee = resource.pointee();
        if (slot.isPointer() && pointee != null) {
            return pointee.nameAt(offset);
        }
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

    /** The members, elements and component that lead from a value to a byte, which may lie outside its last array. */
    public static String path(Layout layout, long offset) {
        return path(DataShapes.of(layout), offset);
    }

    static String path(DataShape shape, long offset) {
        DataShape.Part cell = offset >= 0 && offset < shape.size() ? DataShapes.cellAt(shape, (int) offset) : null;
        DataShape.Part last = DataShapes.lastArray(shape);
        if (cell == null
                && last != null
                && last.shape() instanceof DataShape.Series array
                && (offset >= last.offset() || last.offset() == 0)) {
            int stride = Math.max(1, array.stride());
            DataShape.Part within = DataShapes.cellAt(array.element(), Math.floorMod(offset - last.offset(), stride));
            return (last.name().isEmpty() ? "" : "." + last.name()) + "["
                    + Math.floorDiv(offset - last.offset(), stride) + "]" + (within == null ? "" : within.name());
        }
        return cell == null ? "[byte " + offset + "]" : cell.name();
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
