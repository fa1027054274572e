package dev.atomport.internal.job;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Exploration;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.Pointee;
import dev.atomport.internal.emulator.host.ProgressCheck;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.explore.Progress;
import dev.atomport.internal.ir.ResourceSlot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs workloads on one shader, which need not be the shader that they were made for. */
public final class WorkloadRunner {
    private final Program program;
    private final ParameterMapping mapping;
    private final @Nullable BiConsumer<BoundResources, Dispatch> device;

    private final Map<Map<Integer, Long>, Program> specialized = new HashMap<>();

    /** How the resources of a workload reach a shader. */
    public interface ParameterMapping {
        /** For the shader that the workload was made for. */
        ParameterMapping DIRECT = ShaderParameter::slots;

        /** The shader's slots that take what was made for a parameter. */
        List<ResourceSlot> slotsFor(ShaderParameter parameter);

        /** Binds what the shader needs beyond the workload's resources, before each dispatch. */
        default void bindExtras(BoundResources bound, Extent groups) {}
    }

    public WorkloadRunner(Program program, ParameterMapping mapping) {
        this(program, mapping, null);
    }

    private WorkloadRunner(
            Program program, ParameterMapping mapping, @Nullable BiConsumer<BoundResources, Dispatch> device) {
        this.program = program;
        this.mapping = mapping;
        this.device = device;
    }

    /** The same shader, dispatched by something other than the emulator. */
    public WorkloadRunner on(BiConsumer<BoundResources, Dispatch> other) {
        return new WorkloadRunner(program, mapping, other);
    }

    public Program program() {
        return program;
    }

    /** Runs the dispatches in turn, on copies of the resources, up to the first that does not finish. */
    public RunRecord run(Workload workload, UnaryOperator<Dispatch> settings) {
        Program running = programFor(workload);
        List<Resource> resources = copies(workload);
        BoundResources bound = bind(workload, resources);

        List<RunResult> results = new ArrayList<>();
        for (Workload.Pass pass : workload.passes()) {
            Dispatch dispatch = settings.apply(prepare(workload, pass, resources, bound));
            if (device != null) {
                device.accept(bound, dispatch);
                continue;
            }

            RunResult result = running.run(bound, dispatch);
            results.add(result);
            if (!result.finished()) {
                break;
            }
            collect(workload, pass, resources, result);
        }
        return new RunRecord(resources, results);
    }

    /** Searches the schedules of a compute workload of one dispatch; see {@link Program#explore}. */
    public Exploration explore(
            Workload workload, UnaryOperator<Dispatch> settings, int mostRuns, Predicate<RunRecord> goOn) {
        Workload.Pass pass = workload.passes().get(0);
        List<Resource> resources = new ArrayList<>();
        Supplier<BoundResources> fresh = () -> {
            resources.clear();
            resources.addAll(copies(workload));
            BoundResources bound = bind(workload, resources);
            prepare(workload, pass, resources, bound);
            return bound;
        };
        return programFor(workload)
                .explore(fresh, settings.apply(dispatch(workload, pass)), mostRuns, (result, after) -> {
                    if (result.finished()) {
                        collect(workload, pass, resources, result);
                    }
                    return goOn.test(new RunRecord(List.copyOf(resources), List.of(result)));
                });
    }

    /** Searches each dispatch of a compute workload for a hang, from what those before it leave, up to the first that has one. */
    public List<ProgressCheck> searchForHangs(Workload workload, Progress progress) {
        Program running = programFor(workload);
        List<Resource> resources = copies(workload);
        BoundResources bound = bind(workload, resources);
        List<ProgressCheck> checks = new ArrayList<>();
        for (Workload.Pass pass : workload.passes()) {
            Dispatch dispatch = prepare(workload, pass, resources, bound);
            ProgressCheck check = running.searchForHang(bound::copy, dispatch, progress);
            checks.add(check);
            if (check.hang() != null
                    || checks.size() == workload.passes().size()
                    || !running.run(bound, dispatch).finished()) {
                break;
            }
        }
        return checks;
    }

    /** The shader with the workload's specialization constants. Its slots and atomics are those of {@link #program}. */
    private Program programFor(Workload workload) {
        SpecializedValues constants = workload.constants();
        if (constants == null) {
            return program;
        } else if (device != null) {
            throw JobProblem.JOB_CONSTANTS_ON_DEVICE.refuse(constants.written().origin());
        }
        return specialized.computeIfAbsent(constants.byId(), program::specialized);
    }

    private static List<Resource> copies(Workload workload) {
        return workload.memories().stream()
                .map(memory -> memory.resource().copy())
                .toList();
    }

    private Dispatch prepare(Workload workload, Workload.Pass pass, List<Resource> resources, BoundResources bound) {
        for (Workload.Overlay update : pass.updates()) {
            update.writeTo(resources.get(update.memory()).bytes(), workload);
        }
        mapping.bindExtras(bound, pass.groups());
        if (!program.inputs().isEmpty()) {
            new VaryingTransfer(workload.memories(), resources).feed(programFor(workload), bound, pass.groups());
        }
        return dispatch(workload, pass);
    }

    private void collect(Workload workload, Workload.Pass pass, List<Resource> resources, RunResult result) {
        if (!program.outputs().isEmpty()) {
            new VaryingTransfer(workload.memories(), resources).collect(programFor(workload), result, pass.groups());
        }
    }

    private static Dispatch dispatch(Workload workload, Workload.Pass pass) {
        Extent groups = pass.groups();
        return Dispatch.of(groups.x(), groups.y(), groups.z())
                .withSubgroupSize(workload.subgroupSize())
                .withStepBudget(workload.stepBudget())
                .withSchedule(new Schedule(workload.seed()));
    }

    private BoundResources bind(Workload workload, List<Resource> resources) {
        BoundResources bound = new BoundResources();
        for (int i = 0; i < resources.size(); i++) {
            HostMemory memory = workload.memories().get(i);
            bindAddress(bound, resources.get(i));
            if (memory.parameter() == null || memory.parameter().isPointee()) {
                continue;
            }
            for (ResourceSlot slot : mapping.slotsFor(memory.parameter())) {
                boolean joins = slot.kind() == ResourceSlot.Kind.COMBINED_SAMPLER
                        && memory.parameter().is(ResourceSlot.Kind.SAMPLED_IMAGE);
                bind(
                        bound,
                        slot,
                        memory.element(),
                        joins ? combined(resources.get(i), slot, workload) : resources.get(i));
            }
        }
        lendSamplers(bound);
        return bound;
    }

    private void bindAddress(BoundResources bound, Resource buffer) {
        Pointee pointee = buffer.pointee();
        if (pointee != null) {
            program.slots().stream()
                    .filter(ResourceSlot::isPointer)
                    .forEach(slot -> bound.bind(slot, pointee.number(), buffer));
        }
    }

    /** A texture that the shader has combined takes the state of the sampler that its name mentions, or of the first. */
    private static Resource combined(Resource texture, ResourceSlot slot, Workload workload) {
        return workload.memories().stream()
                .filter(memory ->
                        memory.parameter() != null && memory.parameter().is(ResourceSlot.Kind.SAMPLER))
                .min(Comparator.comparing(sampler -> !slot.name().contains(sampler.name())))
                .map(sampler -> texture.withSampler(sampler.resource().sampler()))
                .orElse(texture);
    }

    /** A sampler that was given nothing takes the state of the texture that it is named after, or of the first. */
    private void lendSamplers(BoundResources bound) {
        for (ResourceSlot sampler : program.slots()) {
            if (sampler.kind() == ResourceSlot.Kind.SAMPLER
                    && bound.elements(sampler).isEmpty()) {
                program.slots().stream()
                        .filter(slot -> slot.kind() == ResourceSlot.Kind.SAMPLED_IMAGE
                                && !bound.elements(slot).isEmpty())
                        .max(Comparator.comparing(slot -> sampler.name().contains(slot.name())
                                ? slot.name().length()
                                : 0))
                        .ifPresent(texture -> bound.elements(texture)
                                .forEach((element, image) -> bind(bound, sampler, element, image)));
            }
        }
    }

    private static void bind(BoundResources bound, ResourceSlot slot, int element, Resource resource) {
        if (slot.count() == 0 || element < slot.count()) {
            bound.bind(slot, element, resource);
        }
    }
}
