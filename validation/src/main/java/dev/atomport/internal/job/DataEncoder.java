package dev.atomport.internal.job;

import dev.atomport.internal.emulator.host.Bytes;
import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.ScalarKind;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;

/** Writes a job's data into bytes, by the types that a shader gives them. */
final class DataEncoder {
    private final byte[] bytes;
    private final Addresses addresses;
    private final BitSet written = new BitSet();

    DataEncoder(byte[] bytes, Addresses addresses) {
        this.bytes = bytes;
        this.addresses = addresses;
    }

    /** The bytes that the data spoke of. */
    BitSet written() {
        return written;
    }

    /** The shape that data addresses: the shader's, unless the data states a type. */
    static DataShape shapeFor(JobData data, DataShape declared) {
        return data.type() == null ? declared : DataShapes.unsized(new DataShape.Cell(data.type(), false));
    }

    /** The size in bytes that data implies, or -1 if it leaves that open. */
    static long impliedSize(JobData data, DataShape shape) {
        DataShape.Part open = DataShapes.openArray(shape);
        if (data.values() instanceof JobData.Verbatim verbatim && (data.count() < 0 || open == null)) {
            return verbatim.bytes().length;
        }
        long elements = open == null ? 0 : impliedLength(data, shape, open);
        return elements < 0 ? -1 : DataShapes.bytesFor(shape, elements);
    }

    private static long impliedLength(JobData data, DataShape shape, DataShape.Part open) {
        if (data.count() >= 0) {
            return data.count();
        }
        for (JobData.Member member : data.members()) {
            if (member.name().text().equals(open.name())) {
                return impliedLength(member.data(), open.shape(), new DataShape.Part("", 0, open.shape()));
            }
        }
        return data.values() instanceof JobData.Inline inline ? impliedLength(inline.value(), shape, open) : -1;
    }

    private static long impliedLength(JsonValue value, DataShape shape, DataShape.Part open) {
        if (value instanceof JsonValue.Entries object) {
            JsonValue.Entry entry = object.entries().get(open.name());
            return entry == null ? -1 : impliedLength(entry.value(), open.shape(), open);
        }
        if (!(value instanceof JsonValue.Items list)) {
            return -1;
        } else if (!isFlat(list, open.shape())) {
            return list.items().size();
        }
        long perElement = Math.max(1, DataShapes.cells(((DataShape.Series) open.shape()).element()));
        return (Math.max(0, list.items().size() - DataShapes.cells(shape)) + perElement - 1) / perElement;
    }

    void write(JobData data, DataShape shape) {
        write(data, DataShapes.closed(shape, bytes.length), 0);
    }

    private void write(JobData data, DataShape whole, int start) {
        DataShape shape = counted(data, whole);
        JobData.Values values = data.values();
        if (values instanceof JobData.Verbatim verbatim) {
            requireRoom(data.origin(), verbatim.bytes().length, bytes.length, "byte");
            System.arraycopy(verbatim.bytes(), 0, bytes, 0, verbatim.bytes().length);
            written.set(0, verbatim.bytes().length);
        } else if (values instanceof JobData.Inline inline) {
            inline(inline.value(), shape, start);
        } else if (values instanceof JobData.Fill fill) {
            fill(fill.value(), shape, start);
        } else if (values instanceof JobData.Progression range) {
            generate(shape, start, kind -> terms(range, kind));
        } else if (values instanceof JobData.Seeded seeded) {
            SplitMix random = new SplitMix(seeded.seed());
            generate(shape, start, kind -> draws(seeded, kind, random));
        }
        for (JobData.Member member : data.members()) {
            DataShape.Part part = member(shape, member.name());
            write(member.data(), part.shape(), start + part.offset());
        }
    }

    /** The shape cut down to the elements that a {@code count} speaks of. */
    private static DataShape counted(JobData data, DataShape shape) {
        if (data.count() < 0) {
            return shape;
        }
        DataShape.Part last = DataShapes.lastArray(shape);
        if (last == null
                && data.count() == 1
                && shape instanceof DataShape.Members block
                && block.parts().size() == 1) {
            // A port makes such a block of a structured buffer of which only the first element is used.
            return shape;
        } else if (last == null) {
            throw JobProblem.JOB_RESOURCE_MISMATCH.refuse(data.origin(), "'count' needs an array, and this is none");
        }
        DataShape.Series array = (DataShape.Series) last.shape();
        requireRoom(data.origin(), data.count(), array.length(), "element");
        return DataShapes.withLastLength(shape, last, data.count());
    }

    private void inline(JsonValue value, DataShape shape, int start) {
        if (value instanceof JsonValue.Entries object) {
            for (JsonValue.Entry entry : object.entries().values()) {
                DataShape.Part part = member(shape, entry.key());
                inline(entry.value(), part.shape(), start + part.offset());
            }
        } else if (value instanceof JsonValue.Items list && isFlat(list, shape)) {
            requireRoom(list.origin(), list.items().size(), DataShapes.cells(shape), "value");
            Iterator<JsonValue> items = list.items().iterator();
            shape.forEach(start, (offset, cell) -> {
                if (items.hasNext()) {
                    put(offset, cell, addresses.parse(items.next(), cell.kind()));
                }
            });
        } else if (value instanceof JsonValue.Items list) {
            DataShape.Part part = DataShapes.soleArray(shape);
            DataShape.Series array = array(part, value);
            requireRoom(list.origin(), list.items().size(), array.length(), "element");
            for (int i = 0; i < list.items().size(); i++) {
                inline(list.items().get(i), array.element(), start + part.offset() + i * array.stride());
            }
        } else if (shape instanceof DataShape.Cell cell) {
            put(start, cell, addresses.parse(value, cell.kind()));
        } else if (Addresses.isAddress(value) && isPairOfWords(shape)) {
            put(start, new DataShape.Cell(ScalarKind.UINT64, false), addresses.parse(value, ScalarKind.UINT64));
        } else {
            throw JobProblem.JOB_WRONG_VALUE.refuse(value.origin(), "several values; 'fill' repeats one");
        }
    }

    private void fill(JsonValue value, DataShape shape, int start) {
        if (isScalar(value) && !(Addresses.isAddress(value) && holdsPairsOfWords(shape))) {
            generate(shape, start, kind -> {
                long scalar = addresses.parse(value, kind);
                return index -> scalar;
            });
            return;
        }
        DataShape.Part part = DataShapes.soleArray(shape);
        DataShape.Series array = array(part, value);
        for (int i = 0; i < array.length(); i++) {
            inline(value, array.element(), start + part.offset() + i * array.stride());
        }
    }

    /** Gives every scalar a value by its index. What the job says is parsed once for each kind. */
    private void generate(DataShape shape, int start, Function<ScalarKind, LongUnaryOperator> valuesOf) {
        Map<ScalarKind, LongUnaryOperator> known = new EnumMap<>(ScalarKind.class);
        long[] index = {0};
        shape.forEachRun(start, (offset, cell, count) -> {
            LongUnaryOperator values = known.computeIfAbsent(cell.kind(), valuesOf);
            int size = cell.size();
            int fitting = Math.max(0, Math.min(count, (bytes.length - offset) / size));
            long first = index[0];
            for (int i = 0; i < fitting; i++) {
                Bytes.write(bytes, offset + i * size, size, values.applyAsLong(first + i));
            }
            written.set(offset, offset + fitting * size);
            index[0] += count;
        });
    }

    private LongUnaryOperator terms(JobData.Progression range, ScalarKind kind) {
        long start = range.start() == null ? 0 : addresses.parse(range.start(), kind);
        if (kind.isFloating()) {
            ScalarKind wide = ScalarKind.DOUBLE;
            double step = range.step() == null ? 1 : wide.decode(ScalarText.parse(range.step(), wide));
            return index -> kind.encode(kind.decode(start) + step * (double) index);
        }
        long step = range.step() == null ? 1 : ScalarText.parse(range.step(), ScalarKind.INT64);
        long mask = kind == ScalarKind.BOOL ? 1 : -1;
        return index -> (start + index * step) & mask;
    }

    private static LongUnaryOperator draws(JobData.Seeded seeded, ScalarKind kind, SplitMix random) {
        long least = seeded.min() == null ? lowest(kind) : ScalarText.parse(seeded.min(), kind);
        long most = seeded.max() == null ? highest(kind) : ScalarText.parse(seeded.max(), kind);
        JsonValue bound = seeded.max() == null ? seeded.min() : seeded.max();
        if (bound != null && !(kind.decode(least) <= kind.decode(most))) {
            throw JobProblem.JOB_WRONG_VALUE.refuse(bound.origin(), "a 'min' that is not above 'max'");
        }
        if (kind.isFloating()) {
            return index ->
                    kind.encode(kind.decode(least) + random.fraction() * (kind.decode(most) - kind.decode(least)));
        }
        long choices = most - least + 1;
        return index -> least + (choices == 0 ? random.next() : Long.remainderUnsigned(random.next(), choices));
    }

    private static long lowest(ScalarKind kind) {
        return kind.isSignedInteger() ? -1L << (kind.bits() - 1) : 0;
    }

    private static long highest(ScalarKind kind) {
        if (kind.isFloating()) {
            return kind.encode(1);
        }
        return kind == ScalarKind.BOOL ? 1 : kind.wrap(~lowest(kind));
    }

    private void put(int offset, DataShape.Cell cell, long value) {
        if (offset + cell.size() <= bytes.length) {
            cell.write(bytes, offset, value);
            written.set(offset, offset + cell.size());
        }
    }

    private static DataShape.Series array(DataShape.Part part, JsonValue value) {
        if (part.shape() instanceof DataShape.Series series) {
            return series;
        }
        String wanted = part.shape() instanceof DataShape.Cell ? "one value" : "members by name, as this is no array";
        throw JobProblem.JOB_WRONG_VALUE.refuse(value.origin(), wanted);
    }

    private static DataShape.Part member(DataShape shape, JsonValue.Text name) {
        return member(shape, name.text(), name.origin());
    }

    static DataShape.Part member(DataShape shape, String name, Origin origin) {
        List<DataShape.Part> parts = shape instanceof DataShape.Members members ? members.parts() : List.of();
        for (DataShape.Part part : parts) {
            if (part.name().equals(name)) {
                return part;
            }
        }
        List<String> names = parts.stream().map(DataShape.Part::name).toList();
        throw JobProblem.JOB_NO_SUCH_MEMBER.refuse(origin, name, Hints.among(name, names));
    }

    private static void requireRoom(Origin origin, long given, long room, String unit) {
        if (given > room) {
            throw JobProblem.JOB_TOO_MUCH_DATA.refuse(
                    origin, given + " " + unit + (given == 1 ? " is" : "s are"), room);
        }
    }

    /** In an array of pairs of words, an address is a whole element. */
    private static boolean isFlat(JsonValue.Items list, DataShape shape) {
        return list.items().stream().allMatch(DataEncoder::isScalar)
                && !(holdsPairsOfWords(shape) && list.items().stream().anyMatch(Addresses::isAddress));
    }

    private static boolean holdsPairsOfWords(DataShape shape) {
        return DataShapes.soleArray(shape).shape() instanceof DataShape.Series array && isPairOfWords(array.element());
    }

    private static boolean isPairOfWords(DataShape shape) {
        return shape.equals(DataShapes.vector(DataShapes.WORD, 2));
    }

    private static boolean isScalar(JsonValue value) {
        return !(value instanceof JsonValue.Items || value instanceof JsonValue.Entries);
    }
}
