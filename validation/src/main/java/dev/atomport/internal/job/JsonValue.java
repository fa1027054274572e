package dev.atomport.internal.job;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows where it was written. */
public sealed interface JsonValue {
    Span span();

    default Origin origin() {
        return Origin.at(span());
    }

    /** A number, exactly as written. */
    record Decimal(String text, Span span) implements JsonValue {
        /** The value if it is whole and has at most 64 bits, of either signedness; otherwise null. */
        @Nullable
        BigInteger whole() {
            try {
                BigDecimal value = new BigDecimal(text).stripTrailingZeros();
                boolean fits = value.scale() <= 0 && (long) value.precision() - value.scale() <= 20;
                return fits ? value.toBigIntegerExact() : null;
            } catch (NumberFormatException | ArithmeticException hugeExponent) {
                return null;
            }
        }
    }

    /** A string. */
    record Text(String text, Span span) implements JsonValue {}

    /** {@code true} or {@code false}. */
    record Truth(boolean value, Span span) implements JsonValue {}

    /** An array. */
    record Items(List<JsonValue> items, Span span) implements JsonValue {}

    /** An object, in the order written. */
    record Entries(Map<String, Entry> entries, Span span) implements JsonValue {}

    /** One key of an object with its value. */
    record Entry(Text key, JsonValue value) {}
}
