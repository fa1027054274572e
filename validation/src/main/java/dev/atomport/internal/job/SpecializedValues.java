package dev.atomport.internal.job;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The values that a job gives to specialization constants.
 *
 * @param written the job's {@code constants}
 * @param byId as {@link ScalarKind} holds them
 */
public record SpecializedValues(JsonValue.Entries written, Map<Integer, Long> byId) {
    /** Finds the constant of each key, which is its name or its id, and reads the value as its type. */
    static SpecializedValues of(JsonValue.Entries written, Program program) {
        Map<Variable, Integer> ids = program.specializationIds();
        Map<String, Variable> known = new LinkedHashMap<>();
        ids.forEach((constant, id) -> {
            known.put(constant.name(), constant);
            known.putIfAbsent(id.toString(), constant);
        });
        Map<Integer, Long> byId = new HashMap<>();
        for (JsonValue.Entry entry : written.entries().values()) {
            String key = entry.key().text();
            Variable constant = known.get(key);
            if (constant == null) {
                throw JobProblem.JOB_UNKNOWN_WORD.refuse(
                        entry.key().origin(), "specialization constant", key, Hints.among(key, known.keySet()));
            }
            long value = ScalarText.parse(entry.value(), Types.kind(constant.type()));
            if (byId.put(Objects.requireNonNull(ids.get(constant)), value) != null) {
                throw JobProblem.JOB_REPEATED_RESOURCE.refuse(entry.key().origin(), constant.name());
            }
        }
        return new SpecializedValues(written, Map.copyOf(byId));
    }

    /** Values for bools and integers by their ids, as a job would give them. */
    public static SpecializedValues chosen(Map<Integer, Long> values, Program program) {
        Span nowhere = program.ir().origin().first().span();
        Map<String, JsonValue.Entry> entries = new LinkedHashMap<>();
        program.specializationIds().forEach((constant, id) -> {
            Long value = values.get(id);
            if (value != null) {
                JsonValue written = Types.kind(constant.type()) == ScalarKind.BOOL
                        ? new JsonValue.Truth(value != 0, nowhere)
                        : new JsonValue.Decimal(value.toString(), nowhere);
                entries.put(id.toString(), new JsonValue.Entry(new JsonValue.Text(id.toString(), nowhere), written));
            }
        });
        return of(new JsonValue.Entries(entries, nowhere), program);
    }
}
