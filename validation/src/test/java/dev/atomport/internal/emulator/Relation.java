package dev.atomport.internal.emulator;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** A relation over at most 64 events, as a row of bits for each. */
final class Relation {
    private final long[] rows;

    private Relation(long[] rows) {
        this.rows = rows;
    }

    static <T> Relation of(List<T> events, BiPredicate<T, T> holds) {
        long[] rows = new long[events.size()];
        for (int a = 0; a < rows.length; a++) {
            for (int b = 0; b < rows.length; b++) {
                rows[a] |= holds.test(events.get(a), events.get(b)) ? 1L << b : 0;
            }
        }
        return new Relation(rows);
    }

    boolean holds(int a, int b) {
        return (rows[a] >> b & 1) != 0;
    }

    private Relation map(IntToLongFunction row) {
        return new Relation(IntStream.range(0, rows.length).mapToLong(row).toArray());
    }

    Relation or(Relation other) {
        return map(a -> rows[a] | other.rows[a]);
    }

    Relation and(Relation other) {
        return map(a -> rows[a] & other.rows[a]);
    }

    /** This, and then each of the others. */
    Relation then(Relation... others) {
        Relation joined = this;
        for (Relation other : others) {
            Relation left = joined;
            joined = map(a -> IntStream.range(0, rows.length)
                    .filter(b -> left.holds(a, b))
                    .mapToLong(b -> other.rows[b])
                    .reduce(0, (x, y) -> x | y));
        }
        return joined;
    }

    Relation optional() {
        return map(a -> rows[a] | 1L << a);
    }

    Relation repeated() {
        Relation longer = or(then(this));
        return Arrays.equals(longer.rows, rows) ? this : longer.repeated();
    }
}
