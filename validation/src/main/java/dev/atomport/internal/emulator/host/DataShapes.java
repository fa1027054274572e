package dev.atomport.internal.emulator.host;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes shapes, and answers questions about them. */
public final class DataShapes {
    public static final DataShape.Cell WORD = new DataShape.Cell(ScalarKind.UINT, false);

    private DataShapes() {}

    public static DataShape of(Layout layout) {
        Type type = layout.type();
        if (Pointers.isPointer(type)) {
            return new DataShape.Cell(ScalarKind.UINT64, false);
        } else if (type instanceof StructType struct) {
            List<DataShape.Part> parts = new ArrayList<>();
            for (int i = 0; i < struct.fields().size(); i++) {
                String name = struct.fields().get(i).name();
                parts.add(new DataShape.Part(
                        name, layout.offsets().get(i), of(layout.parts().get(i))));
            }
            return new DataShape.Members(parts);
        } else if (type instanceof Type.Array array) {
            return DataShape.Series.of(of(layout.parts().get(0)), array.length(), layout.stride());
        }
        DataShape.Cell cell = new DataShape.Cell(Types.kind(type), false);
        if (type instanceof Type.Matrix matrix) {
            DataShape vector = DataShape.Series.of(cell, matrix.size(), layout.componentStep());
            return DataShape.Series.of(vector, matrix.vectors(), layout.vectorStep());
        }
        return vector(cell, ((Type.Numeric) type).components());
    }

    /** A vector, or the scalar itself for one component. */
    public static DataShape vector(DataShape.Cell cell, int components) {
        return components == 1 ? cell : new DataShape.Series(cell, components, cell.size(), true, null);
    }

    /** Any number of tightly packed elements. */
    public static DataShape.Series unsized(DataShape element) {
        return DataShape.Series.of(element, Type.Array.UNSIZED, element.size());
    }

    /** The array that a shape is or ends in, with its offset; null if it ends in something else. */
    public static DataShape.@Nullable Part lastArray(DataShape shape) {
        if (shape instanceof DataShape.Members members && !members.parts().isEmpty()) {
            DataShape.Part last = members.parts().get(members.parts().size() - 1);
            return last.shape() instanceof DataShape.Series series && !series.vector() ? last : null;
        }
        return shape instanceof DataShape.Series series && !series.vector() ? new DataShape.Part("", 0, shape) : null;
    }

    /** The array whose length the host decides, if there is one. */
    public static DataShape.@Nullable Part openArray(DataShape shape) {
        DataShape.Part last = lastArray(shape);
        return last != null && ((DataShape.Series) last.shape()).length() < 0 ? last : null;
    }

    /** The bytes of a resource whose open array, if any, has so many elements. */
    public static long bytesFor(DataShape shape, long elements) {
        DataShape.Part open = openArray(shape);
        return open == null ? shape.size() : open.offset() + elements * ((DataShape.Series) open.shape()).stride();
    }

    /** The shape with as many elements in its open array as so many bytes hold. */
    public static DataShape closed(DataShape shape, int bytes) {
        DataShape.Part open = openArray(shape);
        if (open == null) {
            return shape;
        }
        DataShape.Series array = (DataShape.Series) open.shape();
        int spare = bytes - open.offset() - array.element().size();
        int length = spare < 0 || array.stride() == 0 ? 0 : spare / array.stride() + 1;
        return withLastLength(shape, open, length);
    }

    /** The shape with another length for its {@link #lastArray}. */
    public static DataShape withLastLength(DataShape shape, DataShape.Part last, int length) {
        DataShape.Series array = (DataShape.Series) last.shape();
        DataShape sized = new DataShape.Series(array.element(), length, array.stride(), false, array.texels());
        if (!(shape instanceof DataShape.Members members)) {
            return sized;
        }
        List<DataShape.Part> parts = new ArrayList<>(members.parts());
        parts.set(parts.size() - 1, new DataShape.Part(last.name(), last.offset(), sized));
        return new DataShape.Members(parts);
    }

    /** The array that is a block's only member, which data may address as if it were the block; else the shape. */
    public static DataShape.Part soleArray(DataShape shape) {
        DataShape.Part last = lastArray(shape);
        boolean sole =
                shape instanceof DataShape.Members members && members.parts().size() == 1;
        return sole && last != null ? last : new DataShape.Part("", 0, shape);
    }

    /** The scalars of a shape, less those of its open array. */
    public static long cells(DataShape shape) {
        if (shape instanceof DataShape.Series series) {
            return Math.max(0, series.length()) * cells(series.element());
        } else if (shape instanceof DataShape.Members members) {
            return members.parts().stream()
                    .mapToLong(part -> cells(part.shape()))
                    .sum();
        }
        return 1;
    }

    /** The scalar that holds a byte, named by its path such as {@code [3].range.x}; null for padding. */
    public static DataShape.@Nullable Part cellAt(DataShape shape, int offset) {
        if (shape instanceof DataShape.Members members) {
            for (DataShape.Part part : members.parts()) {
                DataShape.Part found = inside(part.shape(), "." + part.name(), part.offset(), offset);
                if (found != null) {
                    return found;
                }
            }
            return null;
        } else if (shape instanceof DataShape.Series series) {
            int last = series.stride() == 0 ? -1 : offset / series.stride();
            last = series.length() < 0 ? last : Math.min(last, series.length() - 1);
            // The vectors of a matrix may be interleaved, so an earlier element can hold the byte too.
            for (int i = last;
                    i >= 0 && offset - i * series.stride() < series.element().size();
                    i--) {
                DataShape.Part found = inside(series.element(), series.subscript(i), i * series.stride(), offset);
                if (found != null) {
                    return found;
                }
            }
            return null;
        }
        return offset < shape.size() ? new DataShape.Part("", 0, shape) : null;
    }

    private static DataShape.@Nullable Part inside(DataShape shape, String step, int start, int offset) {
        DataShape.Part found = offset < start ? null : cellAt(shape, offset - start);
        return found == null ? null : new DataShape.Part(step + found.name(), start + found.offset(), found.shape());
    }
}
