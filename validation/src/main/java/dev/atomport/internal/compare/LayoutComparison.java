package dev.atomport.internal.compare;

import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Whether two declarations of one buffer put its data in the same bytes. The port may have renamed members, added
 * padding, or given up types for plain words, in which case only running it can tell.
 */
final class LayoutComparison {
    /** Elements of each array that are looked at; the second shows the stride. */
    private static final int ELEMENTS = 2;

    private static final int MOST_CELLS = 1 << 14;

    private LayoutComparison() {}

    /** Whether a shape is one array of scalars, which can stand for anything. */
    static boolean isRaw(DataShape shape) {
        DataShape.Part open = DataShapes.openArray(shape);
        return open != null
                && open.offset() == 0
                && open.shape() instanceof DataShape.Series array
                && array.element() instanceof DataShape.Cell cell
                && array.stride() == cell.size();
    }

    /** What differs, or null. */
    static @Nullable String difference(String name, DataShape source, DataShape port) {
        if (isRaw(source) || isRaw(port)) {
            return null;
        }
        DataShape.Part sourceArray = DataShapes.openArray(source);
        DataShape.Part portArray = DataShapes.openArray(port);
        if (sourceArray != null
                && portArray == null
                && sourceArray.offset() == 0
                && ((DataShape.Series) sourceArray.shape()).element() instanceof DataShape.Members element) {
            // A block may stand for a buffer of which only the first element is used. Running shows if another is.
            return difference(name + "[0]", element, port);
        } else if (sourceArray != null && portArray != null) {
            int sourceStride = ((DataShape.Series) sourceArray.shape()).stride();
            int portStride = ((DataShape.Series) portArray.shape()).stride();
            if (sourceStride != portStride) {
                return "the elements of '" + name + "' are " + sourceStride + " bytes apart in the source, and "
                        + portStride + " in the port";
            }
        }
        Map<String, DataShape.Part> portCells = cells(port);
        for (Map.Entry<String, DataShape.Part> entry : cells(source).entrySet()) {
            DataShape.Part cell = entry.getValue();
            DataShape.Part namesake = portCells.get(entry.getKey());
            String what = "'" + name + cell.name() + "' is at byte " + cell.offset() + " in the source";
            if (namesake != null && namesake.offset() != cell.offset()) {
                return what + ", and at byte " + namesake.offset() + " in the port";
            } else if (DataShapes.cellAt(port, cell.offset()) == null) {
                return what + ", where the port has nothing";
            }
        }
        return null;
    }

    /**
     * The first scalars of every member. A block's one array has the path of a structured buffer. A key holds the path
     * and the sizes along it, since a matrix stored transposed or an array packed into words keeps its name.
     */
    private static Map<String, DataShape.Part> cells(DataShape shape) {
        Map<String, DataShape.Part> cells = new LinkedHashMap<>();
        DataShape.Part sole = DataShapes.soleArray(shape);
        collect(sole.shape(), "", "", sole.offset(), cells);
        return cells;
    }

    private static void collect(
            DataShape shape, String path, String sizes, int offset, Map<String, DataShape.Part> cells) {
        if (cells.size() >= MOST_CELLS) {
            return;
        }
        if (shape instanceof DataShape.Members members) {
            members.parts()
                    .forEach(part ->
                            collect(part.shape(), path + "." + part.name(), sizes, offset + part.offset(), cells));
        } else if (shape instanceof DataShape.Series square
                && square.element() instanceof DataShape.Series vector
                && vector.element() instanceof DataShape.Cell
                && vector.length() == square.length()) {
            // A square matrix that is stored transposed keeps its sizes too, but its diagonal stays in place.
            for (int i = 0; i < Math.min(ELEMENTS, square.length()); i++) {
                collect(
                        vector.element(),
                        path + square.subscript(i) + vector.subscript(i),
                        sizes + " square " + square.length(),
                        offset + i * (square.stride() + vector.stride()),
                        cells);
            }
        } else if (shape instanceof DataShape.Series series) {
            int count = series.vector()
                    ? series.length()
                    : series.length() < 0 ? ELEMENTS : Math.min(ELEMENTS, series.length());
            for (int i = 0; i < count; i++) {
                collect(
                        series.element(),
                        path + series.subscript(i),
                        sizes + " " + series.length(),
                        offset + i * series.stride(),
                        cells);
            }
        } else {
            cells.put(path + sizes + " " + shape.size(), new DataShape.Part(path, offset, shape));
        }
    }
}
