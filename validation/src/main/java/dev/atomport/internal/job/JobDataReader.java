package dev.atomport.internal.job;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.ScalarKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Reads the keys that give data, which resources, members, updates and expectations share. */
final class JobDataReader {
    static final List<String> MEMBER_KEYS = List.of("count", "data", "fill", "range", "random", "members");

    static final List<String> RANGE_KEYS = List.of("start", "step");
    static final List<String> RANDOM_KEYS = List.of("seed", "min", "max");
    static final Map<String, ScalarKind> TYPES = JobWords.vocabulary(ScalarKind.values(), ScalarKind::spelling);

    private final Path directory;
    private final Consumer<Path> named;
    private long bytesRead;

    JobDataReader(Path directory, Consumer<Path> named) {
        this.named = named;
        this.directory = directory;
    }

    /** The keys of an object that gives a whole resource's data, after its own. */
    static List<String> keysWith(String... own) {
        List<String> keys = new ArrayList<>(List.of(own));
        keys.addAll(MEMBER_KEYS);
        keys.addAll(List.of("type", "file", "hex"));
        return List.copyOf(keys);
    }

    JobData read(JsonObject object) throws IOException {
        String key = object.oneOf("data", "fill", "range", "random", "file", "hex");
        JobData.Values values = key == null ? null : values(object, key);
        List<JobData.Member> members = new ArrayList<>();
        JsonValue given = object.get("members");
        if (given != null) {
            object.oneOf("type", "members");
            for (JsonValue.Entry entry :
                    JsonObject.entries(given, "members").entries().values()) {
                members.add(new JobData.Member(entry.key(), member(entry.value())));
            }
        }
        int count = object.integer("count", 0, JobLimits.BYTES, -1);
        return new JobData(object.word("type", TYPES), count, values, members, object.value());
    }

    private JobData member(JsonValue value) throws IOException {
        if (value instanceof JsonValue.Entries) {
            return read(new JsonObject(value, "a member", MEMBER_KEYS));
        }
        return new JobData(null, -1, new JobData.Inline(value), List.of(), value);
    }

    private JobData.Values values(JsonObject object, String key) throws IOException {
        JsonValue value = Objects.requireNonNull(object.get(key));
        return switch (key) {
            case "data" -> new JobData.Inline(value);
            case "fill" -> new JobData.Fill(value);
            case "range" -> {
                JsonObject range = new JsonObject(value, "a range", RANGE_KEYS);
                yield new JobData.Progression(range.get("start"), range.get("step"));
            }
            case "random" -> {
                JsonObject random = new JsonObject(value, "a seed and bounds", RANDOM_KEYS);
                yield new JobData.Seeded(random.seed(), random.get("min"), random.get("max"));
            }
            case "hex" -> new JobData.Verbatim(hex(Objects.requireNonNull(object.text(key)), value.origin()));
            default -> new JobData.Verbatim(file(Objects.requireNonNull(object.text(key)), value.origin()));
        };
    }

    private static byte[] hex(String text, Origin origin) {
        try {
            return HexFormat.of().parseHex(text.replace(" ", ""));
        } catch (IllegalArgumentException e) {
            throw JobProblem.JOB_WRONG_VALUE.refuse(origin, "pairs of hexadecimal digits");
        }
    }

    private byte[] file(String name, Origin origin) throws IOException {
        Path file;
        try {
            file = directory.resolve(name);
        } catch (InvalidPathException e) {
            throw JobProblem.JOB_WRONG_VALUE.refuse(origin, "a file's name");
        }
        named.accept(file);
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            String reason = Files.exists(file) ? "it is not a readable file" : "there is no such file";
            throw new IOException(origin.location() + ": cannot read " + file + ": " + reason);
        }
        bytesRead += Files.size(file);
        if (bytesRead > JobLimits.BYTES) {
            throw JobProblem.JOB_TOO_LARGE.refuse(origin, "the job's files are too large", JobLimits.BYTES + " bytes");
        }
        return Files.readAllBytes(file);
    }
}
