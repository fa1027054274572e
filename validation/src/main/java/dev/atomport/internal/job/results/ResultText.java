package dev.atomport.internal.job.results;

import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.job.Addresses;
import dev.atomport.internal.job.HostMemory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Prints resources by the names of their members. Equal neighbours in an array are printed once. */
public final class ResultText {
    private static final int VALUES_IN_A_LINE = 8;
    private static final int SHORTEST_RUN = 4;

    private final HostMemory memory;
    private final byte[] bytes;
    private final int mostLines;
    private final Addresses addresses;
    private final List<String> lines = new ArrayList<>();

    private ResultText(HostMemory memory, byte[] bytes, Addresses addresses, int mostLines) {
        this.memory = memory;
        this.bytes = bytes;
        this.addresses = addresses;
        this.mostLines = mostLines;
    }

    /** The lines for one resource; after {@code mostLines}, one more says that the rest is left out. */
    public static List<String> of(HostMemory memory, byte[] bytes, Addresses addresses, int mostLines) {
        ResultText text = new ResultText(memory, bytes, addresses, mostLines);
        text.print("", memory.shape(), 0);
        if (text.lines.size() <= mostLines) {
            return text.lines;
        }
        List<String> shown = new ArrayList<>(text.lines.subList(0, mostLines));
        shown.add("... and more of " + memory.name() + "; --all prints everything");
        return shown;
    }

    private void print(String path, DataShape shape, int start) {
        if (lines.size() > mostLines || start >= bytes.length) {
            return;
        }
        if (shape instanceof DataShape.Members members && (path.isEmpty() || !isBrief(shape))) {
            members.parts().forEach(part -> print(path + "." + part.name(), part.shape(), start + part.offset()));
        } else if (shape instanceof DataShape.Series series && !series.vector()) {
            array(path, series, start);
        } else {
            lines.add(memory.nameOf(path) + " = " + value(shape, start));
        }
    }

    private void array(String path, DataShape.Series array, int start) {
        int row = array.texels() == null ? Integer.MAX_VALUE : array.texels().x();
        int first = 0;
        while (first < array.length() && lines.size() <= mostLines) {
            int at = start + first * array.stride();
            int count = repeats(array, start, first, Integer.MAX_VALUE);
            if (!isBrief(array.element())) {
                print(path + range(array, first, count), array.element(), at);
            } else if (count >= SHORTEST_RUN || (count > 1 && !(array.element() instanceof DataShape.Cell))) {
                lines.add(memory.nameOf(path + range(array, first, count)) + " = all " + value(array.element(), at));
            } else {
                int most =
                        array.element() instanceof DataShape.Cell ? Math.min(VALUES_IN_A_LINE, row - first % row) : 1;
                List<String> values = new ArrayList<>();
                for (count = 0; count < most && first + count < array.length(); count++) {
                    if (repeats(array, start, first + count, VALUES_IN_A_LINE) == VALUES_IN_A_LINE) {
                        break;
                    }
                    values.add(value(array.element(), at + count * array.stride()));
                }
                lines.add(memory.nameOf(path + range(array, first, count)) + " = " + String.join(", ", values));
            }
            first += count;
        }
    }

    /** How many elements from this one on are equal to it. */
    private int repeats(DataShape.Series array, int start, int first, int most) {
        int at = start + first * array.stride();
        int count = 1;
        while (count < most
                && first + count < array.length()
                && printAlike(array.element(), at, at + count * array.stride())) {
            count++;
        }
        return count;
    }

    /** Equal bytes need no text made of them. Others may differ only in padding, or in a NaN's payload. */
    private boolean printAlike(DataShape shape, int earlier, int later) {
        int size = shape.size();
        return (later + size <= bytes.length
                        && Arrays.equals(bytes, earlier, earlier + size, bytes, later, later + size))
                || value(shape, earlier).equals(value(shape, later));
    }

    private static String range(DataShape.Series array, int first, int count) {
        String from = array.subscript(first);
        if (count == 1) {
            return from;
        }
        String to = array.subscript(first + count - 1);
        return from.contains(",") ? from + ".." + to : from.replace(']', '.') + to.replace('[', '.');
    }

    /** Whether it fits on a line: it holds no array, and no struct within a struct. */
    private static boolean isBrief(DataShape shape) {
        if (shape instanceof DataShape.Members members) {
            return members.parts().size() <= VALUES_IN_A_LINE
                    && members.parts().stream()
                            .map(DataShape.Part::shape)
                            .allMatch(part -> !(part instanceof DataShape.Members) && isBrief(part));
        }
        return !(shape instanceof DataShape.Series series) || series.vector();
    }

    private String value(DataShape shape, int start) {
        List<String> parts = new ArrayList<>();
        if (shape instanceof DataShape.Members members) {
            members.parts().forEach(part -> parts.add(part.name() + ": " + value(part.shape(), start + part.offset())));
            return "{" + String.join(", ", parts) + "}";
        } else if (shape instanceof DataShape.Series series) {
            for (int i = 0; i < series.length(); i++) {
                parts.add(value(series.element(), start + i * series.stride()));
            }
            return "(" + String.join(", ", parts) + ")";
        }
        DataShape.Cell cell = (DataShape.Cell) shape;
        return start + cell.size() > bytes.length ? "absent" : addresses.format(cell.kind(), cell.read(bytes, start));
    }
}
