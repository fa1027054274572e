package dev.atomport.internal.job;

import dev.atomport.Source;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.SamplerState;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.ir.ResourceSlot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a job's JSON. Every key is known, so that a misspelt one cannot silently change a run. */
public final class JobReader {
    /** Version 2 added addresses. */
    static final int VERSION = 2;

    static final List<String> JOB_KEYS = List.of(
            "$schema",
            "version",
            "description",
            "groups",
            "subgroupSize",
            "seed",
            "stepBudget",
            "constants",
            "resources",
            "dispatches",
            "expect");
    static final List<String> RESOURCE_KEYS = JobDataReader.keysWith(
            "name",
            "kind",
            "set",
            "binding",
            "element",
            "block",
            "addressed",
            "view",
            "size",
            "format",
            "levels",
            "samples",
            "sampler");
    static final List<String> SAMPLER_KEYS = List.of("linear", "address", "comparison");
    static final List<String> DISPATCH_KEYS = List.of("groups", "update");
    static final List<String> UPDATE_KEYS = JobDataReader.keysWith("name", "element");
    static final List<String> EXPECT_KEYS = JobDataReader.keysWith("name", "element", "tolerance", "unordered");
    static final List<String> TOLERANCE_KEYS = List.of("absolute", "relative", "ulps");

    private static final int MOST_LEVELS = 15;
    private static final int MOST_SAMPLES = 64;

    private final JobDataReader data;

    private JobReader(Path directory, Consumer<Path> named) {
        data = new JobDataReader(directory, named);
    }

    /**
     * Reads a job.
     *
     * @param directory where the files that it names are looked for
     * @throws dev.atomport.internal.diagnostic.Refusal if it is wrong
     * @throws IOException if one of those files cannot be read; the message is complete
     */
    public static Job read(Source source, Path directory) throws IOException {
        return read(source, directory, file -> {});
    }

    /** As {@link #read(Source, Path)}, telling of each file that the job names. */
    public static Job read(Source source, Path directory, Consumer<Path> named) throws IOException {
        JsonValue root = JsonReader.read(source);
        // A later version may have keys that are unknown here, so its number is looked at first.
        JsonValue.Entry version = JsonObject.entries(root, "a job").entries().get("version");
        if (version != null
                && version.value() instanceof JsonValue.Decimal number
                && Double.parseDouble(number.text()) > VERSION) {
            throw JobProblem.JOB_VERSION.refuse(number.origin(), number.text());
        }
        return new JobReader(directory, named).job(new JsonObject(root, "a job", JOB_KEYS));
    }

    private Job job(JsonObject job) throws IOException {
        job.integer("version", 1, VERSION, VERSION);
        job.text("$schema");
        job.text("description");
        int subgroupSize = job.integer("subgroupSize", 1, Dispatch.LARGEST_SUBGROUP, Dispatch.DEFAULT_SUBGROUP_SIZE);
        if (Integer.bitCount(subgroupSize) != 1) {
            throw JobProblem.JOB_WRONG_VALUE.refuse(job.origin("subgroupSize"), "a power of two");
        }
        List<Job.Item> resources = new ArrayList<>();
        for (JsonValue resource : job.list("resources", JobLimits.RESOURCES)) {
            resources.add(resource(new JsonObject(resource, "a resource", RESOURCE_KEYS)));
        }
        Extent groups = Objects.requireNonNullElse(job.extent("groups", JobLimits.GROUPS), Extent.ONE);
        List<Job.Step> steps = new ArrayList<>();
        for (JsonValue step : job.list("dispatches", JobLimits.DISPATCHES)) {
            steps.add(step(new JsonObject(step, "a dispatch", DISPATCH_KEYS), groups));
        }
        if (steps.isEmpty() && job.has("dispatches")) {
            throw JobProblem.JOB_WRONG_VALUE.refuse(job.origin("dispatches"), "at least one dispatch");
        } else if (steps.isEmpty()) {
            steps.add(new Job.Step(groups, List.of()));
        }
        List<Job.Expectation> expect = new ArrayList<>();
        for (JsonValue expectation : job.list("expect", JobLimits.RESOURCES)) {
            expect.add(expectation(new JsonObject(expectation, "an expectation", EXPECT_KEYS)));
        }
        JsonValue constants = job.get("constants");
        return new Job(
                subgroupSize,
                job.seed(),
                job.number("stepBudget", 1, JobLimits.STEP_BUDGET, Dispatch.DEFAULT_STEP_BUDGET),
                constants == null ? null : JsonObject.entries(constants, "constants"),
                resources,
                steps,
                expect,
                job.origin());
    }

    private Job.Item resource(JsonObject resource) throws IOException {
        if (resource.has("set") && !resource.has("binding")) {
            throw JobProblem.JOB_MISSING_KEY.refuse(resource.origin("set"), "'set'", "a 'binding'");
        }
        resource.oneOf("block", "binding");
        resource.oneOf("block", "type");
        Job.Image image = new Job.Image(
                resource.word("view", JobWords.vocabulary(ImageShape.View.values(), ImageShape.View::spelling)),
                resource.extent("size", JobLimits.IMAGE_SIDE),
                resource.word("format", JobWords.vocabulary(TexelFormat.values(), TexelFormat::spelling)),
                resource.integer("levels", 1, MOST_LEVELS, 1),
                resource.integer("samples", 1, MOST_SAMPLES, 1));
        return new Job.Item(
                name(resource),
                resource.word("kind", JobWords.vocabulary(ResourceSlot.Kind.ofJobs(), ResourceSlot.Kind::spelling)),
                resource.integer("set", 0, Integer.MAX_VALUE, 0),
                resource.integer("binding", 0, Integer.MAX_VALUE, Job.UNSTATED),
                element(resource),
                resource.text("block"),
                resource.truth("addressed"),
                image,
                sampler(resource.get("sampler")),
                data.read(resource));
    }

    private static SamplerState sampler(@Nullable JsonValue value) {
        SamplerState plain = SamplerState.NEAREST;
        if (value == null) {
            return plain;
        }
        JsonObject sampler = new JsonObject(value, "a sampler", SAMPLER_KEYS);
        SamplerState.Address address =
                sampler.word("address", JobWords.vocabulary(SamplerState.Address.values(), JobWords::spelling));
        SamplerState.Comparison comparison =
                sampler.word("comparison", JobWords.vocabulary(SamplerState.Comparison.values(), JobWords::spelling));
        return new SamplerState(
                sampler.truth("linear"),
                Objects.requireNonNullElse(address, plain.address()),
                Objects.requireNonNullElse(comparison, plain.comparison()));
    }

    private Job.Step step(JsonObject step, Extent groups) throws IOException {
        List<Job.Patch> updates = new ArrayList<>();
        for (JsonValue update : step.list("update", JobLimits.RESOURCES)) {
            updates.add(patch(new JsonObject(update, "an update", UPDATE_KEYS), "an update"));
        }
        return new Job.Step(Objects.requireNonNullElse(step.extent("groups", JobLimits.GROUPS), groups), updates);
    }

    private Job.Expectation expectation(JsonObject expectation) throws IOException {
        Tolerance tolerance = Tolerance.EXACT;
        JsonValue given = expectation.get("tolerance");
        if (given != null) {
            JsonObject bounds = new JsonObject(given, "a tolerance", TOLERANCE_KEYS);
            int ulps = bounds.integer("ulps", 0, Integer.MAX_VALUE, 0);
            tolerance = new Tolerance(bounds.magnitude("absolute"), bounds.magnitude("relative"), ulps);
        }
        return new Job.Expectation(patch(expectation, "an expectation"), tolerance, expectation.truth("unordered"));
    }

    private Job.Patch patch(JsonObject object, String what) throws IOException {
        JobData contents = data.read(object);
        if (contents.isEmpty()) {
            throw JobProblem.JOB_MISSING_KEY.refuse(object.origin(), what, "values, such as 'data' or 'members'");
        }
        return new Job.Patch(name(object), element(object), contents);
    }

    private static int element(JsonObject object) {
        return object.integer("element", 0, JobLimits.RESOURCES - 1, Job.UNSTATED);
    }

    /** A name becomes a file's name under {@code --dump}, so it must not lead out of the directory. */
    private static String name(JsonObject object) {
        String name = object.text("name");
        if (name == null) {
            throw JobProblem.JOB_MISSING_KEY.refuse(object.origin(), "this", "a 'name'");
        } else if (name.isEmpty() || name.chars().anyMatch(c -> c < ' ' || "/\\:*?\"<>|".indexOf(c) >= 0)) {
            throw JobProblem.JOB_WRONG_VALUE.refuse(object.origin("name"), "a name that could be a file's");
        }
        return name;
    }
}
