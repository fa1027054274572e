package dev.atomport.internal.job;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Pointee;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.StageVariable;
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
    private final List<ShaderParameter> parameters;
    private final List<HostMemory> memories = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    /** The elements that the job gives of each parameter that is used. */
    private final IdentityHashMap<ShaderParameter, Set<Integer>> given = new IdentityHashMap<>();

    private final Set<String> mentioned;
    private int addressed;
    private long bytes;

    private JobBinder(Job job, Program program) {
        this.job = job;
        this.program = program;
        parameters = ShaderParameter.of(program);
        mentioned = Addresses.mentionedIn(job);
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
        JobBinder binder = new JobBinder(job, constants == null ? program : program.specialized(constants.byId()));
        job.resources().forEach(binder::add);
        binder.fill();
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
        limitVisits(job, passes, memoriesOnly);
        return memoriesOnly.withPasses(passes);
    }

    /** An update or an expectation may go through all of its resource. */
    private static void limitVisits(Job job, List<Workload.Pass> passes, Workload workload) {
        long visited = 0;
        for (Workload.Overlay overlay : Stream.concat(
                        passes.stream().flatMap(pass -> pass.updates().stream()),
                        job.expect().stream().map(Job.Expectation::contents).map(workload::overlay))
                .toList()) {
            visited += workload.memories().get(overlay.memory()).size();
            if (visited > JobLimits.VISITED_BYTES) {
                throw JobProblem.JOB_TOO_LARGE.refuse(
                        overlay.data().origin(),
                        "the job updates and compares too much",
                        JobLimits.VISITED_BYTES + " bytes");
            }
        }
    }

    /** Data may hold the address of a later buffer, so it is written once all are there. */
    private void fill() {
        Addresses addresses = new Addresses(memories);
        for (int i = 0; i < memories.size(); i++) {
            JobData data = job.resources().get(i).data();
            HostMemory memory = memories.get(i);
            new DataEncoder(memory.resource().bytes(), addresses)
                    .write(data, DataEncoder.shapeFor(data, memory.shape()));
        }
    }

    /** Whether only pointers lead to it. */
    private boolean isPointee(Job.Item item) {
        return item.block() != null
                || item.kind() == ResourceSlot.Kind.BUFFER_REFERENCE
                || (mentioned.contains(item.name())
                        && item.kind() == null
                        && item.binding() == Job.UNSTATED
                        && parameters.stream()
                                .noneMatch(parameter -> parameter.names().contains(item.name())));
    }

    private void addPointee(Job.Item item) {
        DataShape shape = PointeeShapes.of(item, program);
        long size = DataEncoder.impliedSize(item.data(), shape);
        if (!names.add(item.name())) {
            throw JobProblem.JOB_REPEATED_RESOURCE.refuse(item.data().origin(), item.name());
        } else if (size < 0) {
            throw JobProblem.JOB_MISSING_KEY.refuse(
                    item.data().origin(), "'" + item.name() + "'", "a 'count' of elements");
        }
        Resource buffer = Resource.buffer(allocate(item, size)).addressed(new Pointee(addressed++, item.name(), shape));
        memories.add(HostMemory.of(item.name(), ShaderParameter.ofPointees(program), 0, buffer));
    }

    private void add(Job.Item item) {
        if (isPointee(item)) {
            addPointee(item);
            return;
        }
        ShaderParameter parameter = item.binding() == Job.UNSTATED ? byName(item) : byBinding(item);
        int element = Math.max(0, item.element());
        if (parameter != null && parameter.count() > 0 && element >= parameter.count()) {
            throw mismatch(item, "'" + parameter.name() + "' has no element " + element);
        }
        boolean indexed = item.binding() == Job.UNSTATED && parameter != null && parameter.count() != 1;
        String name = indexed ? item.name() + "." + element : item.name();
        boolean repeated = parameter != null
                && parameter.isUsed()
                && !given.computeIfAbsent(parameter, unused -> new HashSet<>()).add(element);
        if (!names.add(name) || repeated) {
            throw JobProblem.JOB_REPEATED_RESOURCE.refuse(item.data().origin(), name);
        }
        Resource resource = resource(item, parameter);
        if (item.addressed() || mentioned.contains(name)) {
            resource = resource.addressed(pointee(item, name, parameter));
        }
        memories.add(HostMemory.of(name, parameter, element, resource));
    }

    private Pointee pointee(Job.Item item, String name, @Nullable ShaderParameter parameter) {
        if (parameter != null
                && !parameter.is(ResourceSlot.Kind.STORAGE_BUFFER)
                && !parameter.is(ResourceSlot.Kind.UNIFORM_BUFFER)) {
            throw mismatch(item, "'" + name + "' is no storage or uniform buffer, so it has no address");
        }
        return new Pointee(
                addressed++, name, parameter == null ? DataShapes.unsized(DataShapes.WORD) : parameter.shape());
    }

    private @Nullable ShaderParameter byName(Job.Item item) {
        boolean pushed = item.kind() == ResourceSlot.Kind.PUSH_CONSTANTS;
        List<String> known = new ArrayList<>();
        for (ShaderParameter parameter : parameters) {
            if (pushed
                    ? parameter.is(ResourceSlot.Kind.PUSH_CONSTANTS)
                    : parameter.names().contains(item.name())) {
                if (parameter.port() == null && !suits(item, parameter)) {
                    throw wrongKind(item, parameter);
                }
                return parameter;
            }
            known.add(parameter.name());
        }
        if (pushed) {
            return null;
        }
        throw JobProblem.JOB_NO_SUCH_RESOURCE.refuse(
                item.data().origin(), item.name(), Hints.among(item.name(), known));
    }

    /** Null where the shader has nothing there, since a host may bind more than a shader uses. */
    private @Nullable ShaderParameter byBinding(Job.Item item) {
        List<ShaderParameter> there = parameters.stream()
                .filter(parameter -> parameter.port() == null)
                .filter(parameter ->
                        parameter.slot().set() == item.set() && parameter.slot().binding() == item.binding())
                .sorted(Comparator.comparing(
                                (ShaderParameter parameter) -> parameter.slot().kind() != item.kind())
                        .thenComparing(parameter -> !parameter.names().contains(item.name()))
                        .thenComparing(parameter -> parameter.is(ResourceSlot.Kind.SAMPLER)))
                .toList();
        if (there.isEmpty() || suits(item, there.get(0))) {
            return there.isEmpty() ? null : there.get(0);
        } else if (there.get(0).isUsed()) {
            throw wrongKind(item, there.get(0));
        }
        return null;
    }

    /** A combined sampler and a texture with its sampler are the same to a host. */
    private static boolean suits(Job.Item item, ShaderParameter parameter) {
        ResourceSlot.Kind kind = item.kind();
        return kind == null
                || parameter.is(kind)
                || (kind == ResourceSlot.Kind.COMBINED_SAMPLER && parameter.is(ResourceSlot.Kind.SAMPLED_IMAGE))
                || (kind == ResourceSlot.Kind.SAMPLED_IMAGE && parameter.is(ResourceSlot.Kind.COMBINED_SAMPLER));
    }

    private Resource resource(Job.Item item, @Nullable ShaderParameter parameter) {
        TextureType texture = parameter == null ? null : parameter.texture();
        if (parameter == null || texture == null) {
            Job.Image image = item.image();
            if (parameter != null && (image.size() != null || image.format() != null || image.view() != null)) {
                throw mismatch(
                        item, "'" + parameter.name() + "' is no image, so it takes no 'size', 'format' or 'view'");
            }
            DataShape shape = parameter == null ? DataShapes.unsized(DataShapes.WORD) : parameter.shape();
            return Resource.buffer(allocate(item, size(item, shape, parameter))).withSampler(item.sampler());
        }
        TexelFormat format = Objects.requireNonNullElse(item.image().format(), TexelFormat.suiting(texture));
        if (parameter.isTexelBuffer()) {
            return Resource.texelBuffer(allocate(item, size(item, HostMemory.texels(format, null), parameter)), format);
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

    private long size(Job.Item item, DataShape declared, @Nullable ShaderParameter parameter) {
        long size = DataEncoder.impliedSize(item.data(), DataEncoder.shapeFor(item.data(), declared));
        StageVariable port = parameter == null ? null : parameter.port();
        if (port != null) {
            return DataShapes.bytesFor(declared, program.values(port, largestDispatch()));
        } else if (DataShapes.openArray(declared) == null && !(item.data().values() instanceof JobData.Verbatim)) {
            return Math.max(size, declared.size());
        } else if (size < 0 && parameter != null) {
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
        for (ShaderParameter parameter : parameters) {
            if (given.containsKey(parameter) || !parameter.isUsed() || parameter.is(ResourceSlot.Kind.SAMPLER)) {
                continue;
            }
            StageVariable port = parameter.port();
            if (port == null ? !parameter.slot().counter() : !port.output()) {
                diagnostics.report(JobProblem.JOB_RESOURCE_OMITTED, job.origin(), parameter.name());
            }
            for (HostMemory memory : blank.of(parameter)) {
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

    private static Refusal wrongKind(Job.Item item, ShaderParameter parameter) {
        String stated = Objects.requireNonNull(item.kind()).spelling();
        String declared = parameter.slot().kind().spelling();
        return mismatch(
                item, "the job gives a " + stated + ", but the shader's '" + parameter.name() + "' is a " + declared);
    }

    private static Refusal mismatch(Job.Item item, String message) {
        return JobProblem.JOB_RESOURCE_MISMATCH.refuse(item.data().origin(), message);
    }
}
