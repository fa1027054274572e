package dev.atomport.internal.job.inputs;

import dev.atomport.Stage;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.SamplerState;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.emulator.host.StagePort;
import dev.atomport.internal.job.BlankMemory;
import dev.atomport.internal.job.DataShapes;
import dev.atomport.internal.job.Endpoint;
import dev.atomport.internal.job.Extent;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.Workload;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An endless, seeded series of inputs for one shader. The first few follow plans that suit most shaders; later ones mix
 * the same ingredients at random, for each resource and each constant apart.
 */
public final class InputGenerator {
    /** Invocations of a vertex or fragment shader, unless more are asked for. */
    public static final int STAGE_INVOCATIONS = 16;

    /** A group larger than this is dispatched alone in most inputs, to keep runs short. */
    private static final int SMALL_GROUP = 128;

    private static final List<Plan> PLANS = List.of(
            new Plan(Palette.DISTINCT, Palette.ZERO, Palette.SIZES),
            new Plan(Palette.SMALL, Palette.SMALL, Palette.MEDIUM),
            new Plan(Palette.RANDOM, Palette.ZERO, Palette.SIZES),
            new Plan(Palette.EDGES, Palette.EDGES, Palette.SIZES),
            new Plan(Palette.MEDIUM, Palette.ONES, Palette.SIZES),
            new Plan(Palette.CONSTANTS, Palette.COMPARANDS, Palette.CONSTANTS),
            new Plan(Palette.SIGNED, Palette.SIGNED, Palette.SMALL),
            new Plan(Palette.FLOAT_BITS, Palette.ZERO, Palette.MEDIUM),
            new Plan(Palette.RANDOM, Palette.RANDOM, Palette.SIZES),
            new Plan(Palette.SMALL, Palette.COMPARANDS, Palette.SIZES),
            // With few invocations at work, AND and OR do not saturate.
            new Plan(Palette.RANDOM, Palette.ONES, Palette.SMALL),
            new Plan(Palette.RANDOM, Palette.ZERO, Palette.SMALL));
    private static final List<Palette> FOR_CONSTANTS = List.of(
            Palette.SIZES,
            Palette.SIZES,
            Palette.MEDIUM,
            Palette.SMALL,
            Palette.SMALL,
            Palette.CONSTANTS,
            Palette.ZERO);

    private static final List<SamplerState.Address> ADDRESSES =
            List.of(SamplerState.Address.REPEAT, SamplerState.Address.CLAMP, SamplerState.Address.MIRROR);

    private final Program program;
    private final List<Endpoint> endpoints;
    private final ShaderHabits habits;
    private final long seed;

    /** Palettes for what is read, for what a host would clear, and for constant buffers. */
    private record Plan(Palette data, Palette accumulators, Palette constants) {}

    public InputGenerator(Program program, long seed) {
        this.program = program;
        this.seed = seed;
        endpoints = Endpoint.of(program);
        habits = new ShaderHabits(program.shader());
    }

    /** One group; or a few invocations of a vertex or fragment shader. */
    public Extent defaultGroups() {
        return program.shader().stage() == Stage.COMPUTE ? Extent.ONE : new Extent(STAGE_INVOCATIONS, 1, 1);
    }

    /** The groups of an input when the user names none: most often one, sometimes two along an axis. */
    public Extent groupsFor(int index) {
        long size = program.groupSize().stream().mapToLong(Integer::longValue).reduce(1, (a, b) -> a * b);
        if (program.shader().stage() != Stage.COMPUTE || index % (size > SMALL_GROUP ? 6 : 2) != 1) {
            return defaultGroups();
        }
        return index % 12 == 7 ? new Extent(1, 2, 1) : index % 12 == 11 ? new Extent(1, 1, 2) : new Extent(2, 1, 1);
    }

    /** The input with this index. Input 0 is the plainest: distinct data, cleared outputs, counts that fit the dispatch. */
    public Workload input(int index, Extent groups) {
        BlankMemory blank = new BlankMemory(program, groups);
        SplitMix random = new SplitMix(SplitMix.mix(seed) + index);
        Palette.Context context = new Palette.Context(random, habits, blank.invocations());
        Plan plan = index < PLANS.size() ? PLANS.get(index) : null;
        SamplerState sampler = new SamplerState(
                index % 2 == 1, ADDRESSES.get(index / 2 % ADDRESSES.size()), SamplerState.NEAREST.comparison());
        List<HostMemory> memories = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Endpoint endpoint : endpoints) {
            for (HostMemory memory : endpoint.isUsed() ? blank.of(endpoint) : List.<HostMemory>of()) {
                fill(memory, endpoint, plan, context);
                Resource resource = memory.resource().withSampler(sampler);
                memories.add(HostMemory.of(memory.name(), endpoint, memory.element(), resource)
                        .namedApartFrom(names));
            }
        }
        String description = "generated input " + (index + 1)
                + (plan == null ? "" : " (" + plan.data().description() + ")");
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

    private void fill(HostMemory memory, Endpoint endpoint, @Nullable Plan plan, Palette.Context context) {
        StagePort port = endpoint.port();
        byte[] bytes = memory.resource().bytes();
        if (port != null && (port.output() || SystemInputs.fill(port, memory))) {
            return;
        }
        Palette whole = palette(endpoint, plan, context.random());
        boolean mixed = plan == null && endpoint.isConstant();
        if (whole == Palette.ZERO && !mixed) {
            return;
        }
        int[] index = {0};
        long count = DataShapes.cells(memory.shape());
        memory.forEachCell((offset, cell) -> {
            Palette palette = mixed ? context.random().among(FOR_CONSTANTS) : cell.quantised() ? Palette.RANDOM : whole;
            cell.write(bytes, offset, palette.value(cell.kind(), index[0]++, count, context));
        });
    }

    private Palette palette(Endpoint endpoint, @Nullable Plan plan, SplitMix random) {
        boolean accumulates = habits.startsEmpty(endpoint);
        if (plan == null) {
            return accumulates && random.below(2) == 0 ? Palette.ZERO : random.among(List.of(Palette.values()));
        }
        return endpoint.isConstant() ? plan.constants() : accumulates ? plan.accumulators() : plan.data();
    }
}
