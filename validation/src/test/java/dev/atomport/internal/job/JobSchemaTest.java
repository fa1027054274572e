package dev.atomport.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Source;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.SamplerState;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.ir.ResourceSlot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The schema names the keys and words that the reader does. The samples module holds it against whole jobs. */
class JobSchemaTest {
    private final JsonValue schema;

    JobSchemaTest() throws IOException {
        schema = JsonReader.read(Source.of("schema", Files.readString(Path.of("../docs/job.schema.json"))));
    }

    private JsonValue at(String path) {
        JsonValue value = schema;
        for (String key : path.split("/", -1)) {
            value = key.equals("#")
                    ? schema
                    : Objects.requireNonNull(
                                    JsonObject.entries(value, key).entries().get(key))
                            .value();
        }
        return value;
    }

    private Set<String> keys(String path) {
        Map<String, JsonValue.Entry> definition =
                JsonObject.entries(at(path), path).entries();
        Set<String> keys = new HashSet<>();
        if (definition.containsKey("properties")) {
            keys.addAll(
                    JsonObject.entries(at(path + "/properties"), path).entries().keySet());
        }
        if (definition.containsKey("$ref")) {
            keys.addAll(keys(((JsonValue.Text) at(path + "/$ref")).text()));
        }
        return keys;
    }

    private List<String> words(String definition, String key) {
        JsonValue.Items words = (JsonValue.Items) at("#/$defs/" + definition + "/properties/" + key + "/enum");
        return words.items().stream()
                .map(word -> ((JsonValue.Text) word).text())
                .toList();
    }

    @Test
    void hasTheReadersKeys() {
        assertEquals(Set.copyOf(JobReader.JOB_KEYS), keys("#"));
        Map.of(
                        "resource", JobReader.RESOURCE_KEYS,
                        "sampler", JobReader.SAMPLER_KEYS,
                        "dispatch", JobReader.DISPATCH_KEYS,
                        "update", JobReader.UPDATE_KEYS,
                        "expectation", JobReader.EXPECT_KEYS,
                        "tolerance", JobReader.TOLERANCE_KEYS,
                        "member", JobDataReader.MEMBER_KEYS,
                        "range", JobDataReader.RANGE_KEYS,
                        "random", JobDataReader.RANDOM_KEYS)
                .forEach((name, keys) -> assertEquals(Set.copyOf(keys), keys("#/$defs/" + name), name));
    }

    @Test
    void hasTheReadersWords() {
        assertEquals(Stream.of(TexelFormat.values()).map(TexelFormat::spelling).toList(), words("resource", "format"));
        assertEquals(
                Stream.of(ImageShape.View.values())
                        .map(ImageShape.View::spelling)
                        .toList(),
                words("resource", "view"));
        assertEquals(
                Stream.of(ResourceSlot.Kind.ofJobs()).map(JobWords::spelling).toList(), words("resource", "kind"));
        assertEquals(
                Stream.of(SamplerState.Address.values()).map(JobWords::spelling).toList(), words("sampler", "address"));
        assertEquals(
                Stream.of(SamplerState.Comparison.values())
                        .map(JobWords::spelling)
                        .toList(),
                words("sampler", "comparison"));
        assertEquals(List.copyOf(JobDataReader.TYPES.keySet()), words("contents", "type"));
    }
}
