package dev.atomport.internal.job;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.ScalarKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a job says a resource, or a member of one, holds or should hold.
 *
 * @param type makes the resource a plain array of this kind, whatever the shader declares
 * @param count of the elements of the array, or -1
 * @param members laid over what {@code values} gives
 * @param written the JSON that says all this
 */
public record JobData(
        @Nullable ScalarKind type, int count, @Nullable Values values, List<Member> members, JsonValue written) {
    /** Where values come from. */
    public sealed interface Values {}

    /** Values written out. */
    record Inline(JsonValue value) implements Values {}

    /** One value for every scalar, or for every element. */
    record Fill(JsonValue value) implements Values {}

    /** An arithmetic progression over the scalars. */
    record Progression(@Nullable JsonValue start, @Nullable JsonValue step) implements Values {}

    /** Seeded uniform values. */
    record Seeded(
            long seed, @Nullable JsonValue min, @Nullable JsonValue max) implements Values {}

    /** Bytes, from a file or from hexadecimal text. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
    record Verbatim(byte[] bytes) implements Values {}

    /** The data of one member. */
    public record Member(JsonValue.Text name, JobData data) {}

    Origin origin() {
        return written.origin();
    }

    boolean isEmpty() {
        return values == null && members.isEmpty();
    }
}
