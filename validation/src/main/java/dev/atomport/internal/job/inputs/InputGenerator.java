package dev.atomport.internal.job.inputs;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.SamplerState;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.job.BlankMemory;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.ShaderParameter;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An endless, seeded series of inputs for one shader. The first few follow plans that suit most shaders; later ones mix
 * the same ingredients at random, for each resource and each constant apart.
 */
public final class InputGenerator {
    /** Vertices, patches, primitives or fragments, unless more are asked for. */
    public static final int STAGE_INVOCATIONS = 16;

    /** A group larger than this is dispatched alone in most inputs, to keep runs short. */
    private static final int SMALL_GROUP = 128;

    private static final List<Plan> PLANS = List.of(
            new Plan(Distribution.DISTINCT, Distribution.ZERO, Distribution.SIZES),
            new Plan(Distribution.SMALL, Distribution.SMALL, Distribution.MEDIUM),
            new Plan(Distribution.RANDOM, Distribution.ZERO, Distribution.SIZES),
            new Plan(Distribution.EDGES, Distribution.EDGES, Distribution.SIZES),
            new Plan(Distribution.MEDIUM, Distribution.ONES, Distribution.SIZES),
            new Plan(Distribution.CONSTANTS, Distribution.COMPARANDS, Distribution.CONSTANTS),
            new Plan(Distribution.SIGNED, Distribution.SIGNED, Distribution.SMALL),
            new Plan(Distribution.FLOAT_BITS, Distribution.ZERO, Distribution.MEDIUM),
            new Plan(Distribution.RANDOM, Distribution.RANDOM, Distribution.SIZES),
            new Plan(Distribution.SMALL, Distribution.COMPARANDS, Distribution.SIZES),
            // With few invocations at work, AND and OR do not saturate.
            new Plan(Distribution.RANDOM, Distribution.ONES, Distribution.SMALL),
            new Plan(Distribution.RANDOM, Distribution.ZERO, Distribution.SMALL));
    private static final List<Distribution> FOR_CONSTANTS = List.of(
            Distribution.SIZES,
            Distribution.SIZES,
            Distribution.MEDIUM,
            Distribution.SMALL,
            Distribution.SMALL,
            Distribution.CONSTANTS,
            Distribution.ZERO);

    private static final List<SamplerState.Address> ADDRESSES =
            List.of(SamplerState.Address.REPEAT, SamplerState.Address.CLAMP, SamplerState.Address.MIRROR);

    private final Program program;
    private final List<ShaderParameter> parameters;
    private final InputHints hints;
    private final PointerTargets targets;
    private final long seed;

    /** Distributions for what is read, for what a host would clear, and for constant buffers. */
    private record Plan(Distribution data, Distribution accumulators, Distribution constants) {}

    public InputGenerator(Program program, long seed) {
        this.program = program;
        this.seed = seed;
        parameters = ShaderParameter.of(program);
        hints = new InputHints(program.shader());
        targets = new PointerTargets(program);
    }

    /** One group; or a few vertices, patches, primitives or fragments. */
    public Extent defaultGroups() {
        return StageProperty.WORKGROUP.holdsFor(program.shader().stage())
                ? Extent.ONE
                : new Extent(Math.max(STAGE_INVOCATIONS, program.ir().number(ExecutionMode.INVOCATIONS)), 1, 1);
    }

    /** Whether the pipeline can give a stage input any values. */
    public static boolean isFree(StageVariable input) {
        return SystemInputs.isFree(input);
    }

    /** The groups of an input when the user names none: most often one, sometimes two along an axis. */
    public Extent groupsFor(int index) {
        long size = program.groupSize().stream().mapToLong(Integer::longValue).reduce(1, (a, b) -> a * b);
        if (!StageProperty.WORKGROUP.holdsFor(program.shader().stage()) || index % (size > SMALL_GROUP ? 6 : 2) != 1) {
            return defaultGroups();
        }
        return index % 12 == 7 ? new Extent(1, 2, 1) : index % 12 == 11 ? new Extent(1, 1, 2) : new Extent(2, 1, 1);
    }

    /** The input with this index. Input 0 is the plainest: distinct data, cleared outputs, counts that fit the dispatch. */
    public Workload input(int index, Extent groups) {
        Plan plan = index < PLANS.size() ? PLANS.get(index) : null;
        return input(
                index,
                plan,
                groups,
                LongUnaryOperator.identity(),
                "generated input " + (index + 1)
                        + (plan == null ? "" : " (" + plan.data().description() + ")"));
    }

    /** Like input 0, but with data of so few values that invocations which index by it meet. */
    public Workload colliding(Extent groups) {
        Plan plan = new Plan(Distribution.SMALL, Distribution.ZERO, Distribution.SIZES);
        return input(0, plan, groups, LongUnaryOperator.identity(), "colliding values");
    }

    /** Like input 0, but every integer constant is the number of groups, so that one of them finds itself the last. */
    public Workload countingGroups(Extent groups) {
        return input(0, PLANS.get(0), groups, invocations -> groups.volume(), "constants that count the groups");
    }

    /** Like input 0, but every integer constant is one less than the invocations along x. */
    public Workload unevenCounts(Extent groups) {
        long along = (long) groups.x() * program.groupSize().get(0);
        return input(
                0,
                PLANS.get(0),
                groups,
                invocations -> Math.max(1, Math.min(along, Distribution.LARGEST_SIZE) - 1),
                "uneven counts");
    }

    /** {@code size} gives, for the number of invocations, what constants that are sizes hold. */
    private Workload input(int index, @Nullable Plan plan, Extent groups, LongUnaryOperator size, String description) {
        BlankMemory blank = new BlankMemory(program, groups);
        SplitMix random = new SplitMix(SplitMix.mix(seed) + index);
        Distribution.Context context = new Distribution.Context(random, hints, size.applyAsLong(blank.invocations()));
        SamplerState sampler = new SamplerState(
                index % 2 == 1, ADDRESSES.get(index / 2 % ADDRESSES.size()), SamplerState.NEAREST.comparison());
        List<HostMemory> memories = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (ShaderParameter parameter : parameters) {
            for (HostMemory memory : parameter.isUsed() ? blank.of(parameter) : List.<HostMemory>of()) {
                fill(memory, parameter, plan, context);
                Resource resource = memory.resource().withSampler(sampler);
                memories.add(HostMemory.of(memory.name(), parameter, memory.element(), resource)
                        .namedApartFrom(names));
            }
        }
        ShaderParameter pointees = ShaderParameter.ofPointees(program);
        if (pointees != null) {
            memories.addAll(targets.link(memories, names, (pointee, type) -> {
                HostMemory memory = blank.of(pointees, pointee);
                fill(memory, new ShaderParameter(List.of(type), null), plan, context);
                return memory;
            }));
        }
        int subgroupSize = index % 3 == 2 ? 8 : Dispatch.DEFAULT_SUBGROUP_SIZE;
        return new Workload(
                memories,
                0,
                List.of(new Workload.Pass(groups, List.of())),
                subgroupSize,
                0,
                Dispatch.DEFAULT_STEP_BUDGET,
                null,
                description);
    }

    private void fill(HostMemory memory, ShaderParameter parameter, @Nullable Plan plan, Distribution.Context context) {
        StageVariable port = parameter.port();
        byte[] bytes = memory.resource().bytes();
        if (port != null && (port.output() || SystemInputs.fill(program.ir(), port, memory))) {
            return;
        }
        Distribution whole = distribution(parameter, plan, context.random());
        boolean mixed = plan == null && parameter.isConstant();
        if (whole == Distribution.ZERO && !mixed) {
            return;
        }
        int[] index = {0};
        long count = DataShapes.cells(memory.shape());
        memory.forEachCell((offset, cell) -> {
            Distribution distribution =
                    mixed ? context.random().among(FOR_CONSTANTS) : cell.quantised() ? Distribution.RANDOM : whole;
            cell.write(bytes, offset, distribution.value(cell.kind(), index[0]++, count, context));
        });
    }

    private Distribution distribution(ShaderParameter parameter, @Nullable Plan plan, SplitMix random) {
        boolean accumulates = hints.startsEmpty(parameter);
        if (plan == null) {
            return accumulates && random.below(2) == 0
                    ? Distribution.ZERO
                    : random.among(List.of(Distribution.values()));
        }
        return parameter.isConstant() ? plan.constants() : accumulates ? plan.accumulators() : plan.data();
    }
}
