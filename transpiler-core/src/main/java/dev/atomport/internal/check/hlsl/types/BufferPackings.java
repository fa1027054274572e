package dev.atomport.internal.check.hlsl.types;

import dev.atomport.BufferLayout;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;

/** The packing that DXC gives each kind of buffer under its layout flags. */
public final class BufferPackings {
    private BufferPackings() {}

    /** The buffer is given as Direct3D packs it. */
    public static BufferType under(BufferLayout layout, BufferType buffer) {
        if (layout == BufferLayout.DIRECT3D || buffer.kind() == BufferType.Kind.RAW) {
            return buffer;
        }
        Packing packing = packing(layout, buffer.kind() == BufferType.Kind.CONSTANT);
        return new BufferType(
                buffer.kind(), buffer.content(), buffer.access(), packing, buffer.order(), buffer.anonymous());
    }

    private static Packing packing(BufferLayout layout, boolean constant) {
        return switch (layout) {
            case DIRECT3D -> constant ? Packing.D3D_CONSTANT : Packing.D3D_STRUCTURED;
            case VULKAN -> constant ? Packing.RELAXED_STD140 : Packing.RELAXED_STD430;
            case OPENGL -> constant ? Packing.STD140 : Packing.STD430;
            // Unlike GLSL's, it pads the end of a struct.
            case SCALAR -> Packing.D3D_STRUCTURED;
        };
    }

    /**
     * Whether a raw buffer holds a value as under Direct3D. DXC's SPIR-V puts the fields of a struct where a structured
     * buffer has them, and takes every matrix by columns.
     */
    public static boolean keepsRawLayout(BufferLayout layout, Type value) {
        if (layout == BufferLayout.DIRECT3D || !(Types.innermost(value) instanceof StructType)) {
            return true;
        }
        Layout own = Layout.of(value, packing(layout, false), MatrixOrder.ACROSS_VECTORS);
        return own.placesLike(Layout.ofRaw(value)) && !hasRows(own);
    }

    private static boolean hasRows(Layout layout) {
        return (layout.type() instanceof Type.Matrix && layout.order() == MatrixOrder.BY_VECTOR)
                || layout.parts().stream().anyMatch(BufferPackings::hasRows);
    }
}
