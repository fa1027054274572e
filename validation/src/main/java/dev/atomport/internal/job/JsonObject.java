package dev.atomport.internal.job;

import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.source.Origin;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Typed access to a JSON object whose keys are all known. Each method refuses a wrong value at its position. */
final class JsonObject {
    private final JsonValue.Entries object;

    JsonObject(JsonValue value, String what, List<String> keys) {
        object = entries(value, what);
        for (JsonValue.Entry entry : object.entries().values()) {
            String key = entry.key().text();
            if (!keys.contains(key)) {
                throw JobProblem.JOB_UNKNOWN_KEY.refuse(entry.key().origin(), key, Hints.among(key, keys));
            }
        }
    }

    static JsonValue.Entries entries(JsonValue value, String what) {
        if (value instanceof JsonValue.Entries entries) {
            return entries;
        }
        throw JobProblem.JOB_WRONG_VALUE.refuse(value.origin(), what + " in braces");
    }

    JsonValue value() {
        return object;
    }

    Origin origin() {
        return object.origin();
    }

    /** Where a key's value stands, or the object if it has no such key. */
    Origin origin(String key) {
        JsonValue value = get(key);
        return value == null ? origin() : value.origin();
    }

    boolean has(String key) {
        return object.entries().containsKey(key);
    }

    @Nullable
    JsonValue get(String key) {
        JsonValue.Entry entry = object.entries().get(key);
        return entry == null ? null : entry.value();
    }

    /** The one of these keys that is given, if any. */
    @Nullable
    String oneOf(String... keys) {
        String found = null;
        for (String key : keys) {
            if (has(key) && found != null) {
                throw JobProblem.JOB_CONFLICT.refuse(origin(key), found, key);
            }
            found = has(key) ? key : found;
        }
        return found;
    }

    @Nullable
    String text(String key) {
        JsonValue value = get(key);
        if (value == null) {
            return null;
        } else if (value instanceof JsonValue.Text text) {
            return text.text();
        }
        throw JobProblem.JOB_WRONG_VALUE.refuse(value.origin(), "a string");
    }

    /** The meaning of a string that must be one of a vocabulary. */
    <T> @Nullable T word(String key, Map<String, T> vocabulary) {
        String word = text(key);
        if (word != null && !vocabulary.containsKey(word)) {
            throw JobProblem.JOB_UNKNOWN_WORD.refuse(origin(key), key, word, Hints.among(word, vocabulary.keySet()));
        }
        return word == null ? null : vocabulary.get(word);
    }

    boolean truth(String key) {
        JsonValue value = get(key);
        if (value == null || value instanceof JsonValue.Truth) {
            return value instanceof JsonValue.Truth truth && truth.value();
        }
        throw JobProblem.JOB_WRONG_VALUE.refuse(value.origin(), "true or false");
    }

    int integer(String key, int least, int most, int otherwise) {
        return (int) number(key, least, most, otherwise);
    }

    long number(String key, long least, long most, long otherwise) {
        JsonValue value = get(key);
        return value == null ? otherwise : whole(value, least, most);
    }

    long seed() {
        return number("seed", Long.MIN_VALUE, Long.MAX_VALUE, 0);
    }

    /** A number that is not negative, or 0. */
    double magnitude(String key) {
        JsonValue value = get(key);
        if (value == null) {
            return 0;
        } else if (value instanceof JsonValue.Decimal number && Double.parseDouble(number.text()) >= 0) {
            return Double.parseDouble(number.text());
        }
        throw JobProblem.JOB_WRONG_VALUE.refuse(value.origin(), "a number that is not negative");
    }

    List<JsonValue> list(String key, int most) {
        JsonValue value = get(key);
        if (value == null) {
            return List.of();
        }
        if (!(value instanceof JsonValue.Items list)) {
            throw JobProblem.JOB_WRONG_VALUE.refuse(value.origin(), "a list in brackets");
        }
        if (list.items().size() > most) {
            throw JobProblem.JOB_TOO_LARGE.refuse(value.origin(), "'" + key + "' has too many items", most);
        }
        return list.items();
    }

    /** One to three sizes, filled up with ones. */
    @Nullable
    Extent extent(String key, int most) {
        if (!has(key)) {
            return null;
        }
        List<JsonValue> given = list(key, 3);
        if (given.isEmpty()) {
            throw JobProblem.JOB_WRONG_VALUE.refuse(origin(key), "one to three sizes");
        }
        int[] sizes = {1, 1, 1};
        for (int axis = 0; axis < given.size(); axis++) {
            sizes[axis] = (int) whole(given.get(axis), 1, most);
        }
        return new Extent(sizes[0], sizes[1], sizes[2]);
    }

    private static long whole(JsonValue value, long least, long most) {
        BigInteger whole = value instanceof JsonValue.Decimal number ? number.whole() : null;
        if (whole == null || whole.bitLength() > 63 || whole.longValue() < least || whole.longValue() > most) {
            String quotes = value instanceof JsonValue.Text ? ", without quotes" : "";
            throw JobProblem.JOB_WRONG_VALUE.refuse(
                    value.origin(), "a whole number from " + least + " to " + most + quotes);
        }
        return whole.longValue();
    }
}
