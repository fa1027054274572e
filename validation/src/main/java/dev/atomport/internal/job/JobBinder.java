package dev.atomport.internal.job;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.ResourceSlot;
import dev.atomport.internal.emulator.host.StagePort;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.tree.TextureType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits a job to a shader: finds each resource's declaration, and makes its bytes. */
public final class JobBinder {
    private final Job job;
    private final Program program;
    private final List<Endpoint> endpoints;
    private final List<HostMemory> memories = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    /** The elements that the job gives of each endpoint that is used. */
    private final IdentityHashMap<Endpoint, Set<Integer>> given = new IdentityHashMap<>();

    private long bytes;

    private JobBinder(Job job, Program program) {
        this.job = job;
        this.program = program;
        endpoints = Endpoint.of(program);
    }

    /**
     * The job as bytes. A resource that it leaves out holds zeros, with a warning.
     *
     * @throws Refusal if it does not fit the shader
     */
    public static Workload bind(Job job, Program program, Diagnostics diagnostics) {
        JsonValue.Entries written = job.constants();
        SpecializedValues constants =
                written == null || written.entries().isEmpty() ? null : SpecializedValues.of(written, program);
        JobBinder binder =
                new JobBinder(job, constants == null ? program : Program.compile(program.shader(), constants.byId()));
        job.resources().forEach(binder::add);
        binder.addOmitted(diagnostics);
        Workload memoriesOnly = new Workload(
                binder.memories,
                job.resources().size(),
                List.of(),
                job.subgroupSize(),
                job.seed(),
                job.stepBudget(),
                constants,
                "the job");
        List<Workload.Pass> passes = new ArrayList<>();
        for (Job.Step step : job.steps()) {
            passes.add(new Workload.Pass(
                    step.groups(),
                    step.updates().stream().map(memoriesOnly::overlay).toList()));
        }
        limitVisits(job, memoriesOnly);
        return memoriesOnly.withPasses(passes);
    }

    /** An update or an expectation may go through all of its resource. */
    private static void limitVisits(Job job, Workload workload) {
        long visited = 0;
        for (Job.Patch patch : Stream.concat(
                        job.steps().stream().flatMap(step -> step.updates().stream()),
                        job.expect().stream().map(Job.Expectation::contents))
                .toList()) {
            visited += workload.memories().get(workload.overlay(patch).memory()).size();
            if (visited > JobLimits.VISITED_BYTES) {
                throw JobProblem.JOB_TOO_LARGE.refuse(
                        patch.data().origin(),
                        "the job updates and compares too much",
                        JobLimits.VISITED_BYTES + " bytes");
            }
        }
    }

    private void add(Job.Item item) {
        Endpoint endpoint = item.binding() == Job.UNSTATED ? byName(item) : byBinding(item);
        int element = Math.max(0, item.element());
        if (endpoint != null && endpoint.count() > 0 && element >= endpoint.count()) {
            throw mismatch(item, "'" + endpoint.name() + "' has no element " + element);
        }
        boolean indexed = item.binding() == Job.UNSTATED && endpoint != null && endpoint.count() != 1;
        String name = indexed ? item.name() + "." + element : item.name();
        boolean repeated = endpoint != null
                && endpoint.isUsed()
                && !given.computeIfAbsent(endpoint, unused -> new HashSet<>()).add(element);
        if (!names.add(name) || repeated) {
            throw JobProblem.JOB_REPEATED_RESOURCE.refuse(item.data().origin(), name);
        }
        HostMemory memory = HostMemory.of(name, endpoint, element, resource(item, endpoint));
        new DataEncoder(memory.resource().bytes())
                .write(item.data(), DataEncoder.shapeFor(item.data(), memory.shape()));
        memories.add(memory);
    }

    private @Nullable Endpoint byName(Job.Item item) {
        boolean pushed = item.kind() == ResourceSlot.Kind.PUSH_CONSTANTS;
        List<String> known = new ArrayList<>();
        for (Endpoint endpoint : endpoints) {
            if (pushed
                    ? endpoint.is(ResourceSlot.Kind.PUSH_CONSTANTS)
                    : endpoint.names().contains(item.name())) {
                if (endpoint.port() == null && !suits(item, endpoint)) {
                    throw wrongKind(item, endpoint);
                }
                return endpoint;
            }
            known.add(endpoint.name());
        }
        if (pushed) {
            return null;
        }
        throw JobProblem.JOB_NO_SUCH_RESOURCE.refuse(
                item.data().origin(), item.name(), Hints.among(item.name(), known));
    }

    /** Null where the shader has nothing there, since a host may bind more than a shader uses. */
    private @Nullable Endpoint byBinding(Job.Item item) {
        List<Endpoint> there = endpoints.stream()
                .filter(endpoint -> endpoint.port() == null)
                .filter(endpoint ->
                        endpoint.slot().set() == item.set() && endpoint.slot().binding() == item.binding())
                .sorted(Comparator.comparing(
                                (Endpoint endpoint) -> endpoint.slot().kind() != item.kind())
                        .thenComparing(endpoint -> !endpoint.names().contains(item.name()))
                        .thenComparing(endpoint -> endpoint.is(ResourceSlot.Kind.SAMPLER)))
                .toList();
        if (there.isEmpty() || suits(item, there.get(0))) {
            return there.isEmpty() ? null : there.get(0);
        } else if (there.get(0).isUsed()) {
            throw wrongKind(item, there.get(0));
        }
        return null;
    }

    /** A combined sampler and a texture with its sampler are the same to a host. */
    private static boolean suits(Job.Item item, Endpoint endpoint) {
        ResourceSlot.Kind kind = item.kind();
        return kind == null
                || endpoint.is(kind)
                || (kind == ResourceSlot.Kind.COMBINED_SAMPLER && endpoint.is(ResourceSlot.Kind.SAMPLED_IMAGE))
                || (kind == ResourceSlot.Kind.SAMPLED_IMAGE && endpoint.is(ResourceSlot.Kind.COMBINED_SAMPLER));
    }

    private Resource resource(Job.Item item, @Nullable Endpoint endpoint) {
        TextureType texture = endpoint == null ? null : endpoint.texture();
        if (endpoint == null || texture == null) {
            Job.Image image = item.image();
            if (endpoint != null && (image.size() != null || image.format() != null || image.view() != null)) {
                throw mismatch(
                        item, "'" + endpoint.name() + "' is no image, so it takes no 'size', 'format' or 'view'");
            }
            DataShape shape = endpoint == null ? DataShapes.unsized(DataShapes.WORD) : endpoint.shape();
            return Resource.buffer(allocate(item, size(item, shape, endpoint))).withSampler(item.sampler());
        }
        TexelFormat format = Objects.requireNonNullElse(item.image().format(), TexelFormat.suiting(texture));
        if (endpoint.isTexelBuffer()) {
            return Resource.texelBuffer(allocate(item, size(item, HostMemory.texels(format, null), endpoint)), format);
        }
        Extent size = item.image().size();
        if (size == null) {
            throw JobProblem.JOB_MISSING_KEY.refuse(
                    item.data().origin(), "the image '" + item.name() + "'", "a 'size'");
        }
        ImageShape.View view = Objects.requireNonNullElse(item.image().view(), ImageShape.View.of(texture));
        ImageShape shape = new ImageShape(
                view,
                size.x(),
                size.y(),
                size.z(),
                item.image().levels(),
                item.image().samples());
        long needed = shape.texels() * format.bytes();
        if (item.data().values() instanceof JobData.Verbatim raw && raw.bytes().length != needed) {
            throw mismatch(item, "the image takes " + needed + " bytes, but " + raw.bytes().length + " are given");
        }
        return Resource.image(allocate(item, needed), format, shape).withSampler(item.sampler());
    }

    private long size(Job.Item item, DataShape declared, @Nullable Endpoint endpoint) {
        long size = DataEncoder.impliedSize(item.data(), DataEncoder.shapeFor(item.data(), declared));
        if (endpoint != null && endpoint.port() != null) {
            return DataShapes.bytesFor(declared, largestDispatch().x());
        } else if (DataShapes.openArray(declared) == null && !(item.data().values() instanceof JobData.Verbatim)) {
            return Math.max(size, declared.size());
        } else if (size < 0 && endpoint != null) {
            throw JobProblem.JOB_MISSING_KEY.refuse(
                    item.data().origin(), "'" + item.name() + "'", "a 'count' of elements");
        }
        return Math.max(0, size);
    }

    private byte[] allocate(Job.Item item, long size) {
        bytes += size;
        if (bytes > JobLimits.BYTES) {
            throw JobProblem.JOB_TOO_LARGE.refuse(
                    item.data().origin(), "the job's resources are too large", JobLimits.BYTES + " bytes");
        }
        return new byte[(int) size];
    }

    private void addOmitted(Diagnostics diagnostics) {
        BlankMemory blank = new BlankMemory(program, largestDispatch());
        for (Endpoint endpoint : endpoints) {
            if (given.containsKey(endpoint) || !endpoint.isUsed() || endpoint.is(ResourceSlot.Kind.SAMPLER)) {
                continue;
            }
            StagePort port = endpoint.port();
            if (port == null ? !endpoint.slot().counter() : !port.output()) {
                diagnostics.report(JobProblem.JOB_RESOURCE_OMITTED, job.origin(), endpoint.name());
            }
            for (HostMemory memory : blank.of(endpoint)) {
                memories.add(memory.namedApartFrom(names));
            }
        }
    }

    private Extent largestDispatch() {
        return job.steps().stream()
                .map(Job.Step::groups)
                .max(Comparator.comparingLong(Extent::volume))
                .orElseThrow();
    }

    private static Refusal wrongKind(Job.Item item, Endpoint endpoint) {
        String stated = Objects.requireNonNull(item.kind()).spelling();
        String declared = endpoint.slot().kind().spelling();
        return mismatch(
                item, "the job gives a " + stated + ", but the shader's '" + endpoint.name() + "' is a " + declared);
    }

    private static Refusal mismatch(Job.Item item, String message) {
        return JobProblem.JOB_RESOURCE_MISMATCH.refuse(item.data().origin(), message);
    }
}
