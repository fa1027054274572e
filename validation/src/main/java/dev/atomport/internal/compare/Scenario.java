package dev.atomport.internal.compare;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.job.Job;
import dev.atomport.internal.job.JobBinder;
import dev.atomport.internal.job.ShaderParameter;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.inputs.InputGenerator;
import dev.atomport.internal.tree.Ordering;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One input, dispatch size and subgroup size that a check runs.
 *
 * @param flags those that choose it, beyond the ones that were given; each has a space after it
 * @param moreGroups whether it has more groups than the user stated
 */
record Scenario(Workload workload, Varied varied, String flags, boolean moreGroups) {
    private static final Extent THREE_GROUPS = new Extent(3, 1, 1);

    /** What it has otherwise than the user stated. */
    enum Varied {
        NOTHING,
        SUBGROUP_SIZE,
        COLLIDING_VALUES,
        GROUPS,
        GROUP_COUNTS,
        UNEVEN_COUNTS
    }

    /** What the user asked for. */
    static Scenario first(Program program, CheckPlan plan, Diagnostics diagnostics) {
        Job job = plan.job();
        Workload workload = job != null
                ? JobBinder.bind(job, program, diagnostics)
                : generate(program, plan, plan.data(), plan.groups());
        return new Scenario(
                plan.subgroupSize() == 0 ? workload : workload.withSubgroupSize(plan.subgroupSize()),
                Varied.NOTHING,
                "",
                false);
    }

    private static Workload generate(
            Program program, CheckPlan plan, CheckPlan.@Nullable Data data, @Nullable Extent stated) {
        InputGenerator inputs = new InputGenerator(program, 0);
        Extent groups = Objects.requireNonNullElse(stated, inputs.defaultGroups());
        Workload workload =
                switch (Objects.requireNonNullElse(data, CheckPlan.Data.DISTINCT)) {
                    case DISTINCT -> inputs.input(0, groups);
                    case COLLIDING -> inputs.colliding(groups);
                    case GROUP_COUNTS -> inputs.countingGroups(groups);
                    case UNEVEN_COUNTS -> inputs.unevenCounts(groups);
                };
        List<Integer> sizes =
                plan.subgroupSize() > 0 ? List.of(plan.subgroupSize()) : SubgroupSizes.allowed(program.shader());
        return sizes.contains(workload.subgroupSize()) ? workload : workload.withSubgroupSize(sizes.get(0));
    }

    /** What the user has left open, varied one thing at a time. */
    List<Scenario> variations(Program program, CheckPlan plan) {
        List<Scenario> more = new ArrayList<>();
        if (plan.job() != null) {
            return more;
        }
        boolean compute = program.hasGroups();
        if (compute && plan.subgroupSize() == 0) {
            for (int size : SubgroupSizes.toTry(program)) {
                if (size != workload.subgroupSize()) {
                    more.add(new Scenario(
                            workload.withSubgroupSize(size),
                            Varied.SUBGROUP_SIZE,
                            "--subgroup-size " + size + " ",
                            false));
                }
            }
        }
        if (plan.data() == null) {
            Workload colliding = generate(program, plan, CheckPlan.Data.COLLIDING, plan.groups());
            more.add(new Scenario(colliding, Varied.COLLIDING_VALUES, "--data colliding ", false));
        }
        if (compute && plan.data() == null && mayDiverge(program)) {
            Workload uneven = generate(program, plan, CheckPlan.Data.UNEVEN_COUNTS, plan.groups());
            more.add(new Scenario(uneven, Varied.UNEVEN_COUNTS, "--data uneven-counts ", false));
        }
        boolean open = plan.groups() == null;
        if (compute && open) {
            Extent groups = program.groupSize().get(1) > 1 ? new Extent(2, 2, 1) : THREE_GROUPS;
            Workload wider = generate(program, plan, plan.data(), groups);
            more.add(new Scenario(wider, Varied.GROUPS, flagFor(groups), true));
        }
        Extent groups = Objects.requireNonNullElse(plan.groups(), THREE_GROUPS);
        if (compute && plan.data() == null && groups.volume() > 1 && mayCountGroups(program)) {
            Workload counting = generate(program, plan, CheckPlan.Data.GROUP_COUNTS, groups);
            more.add(new Scenario(
                    counting, Varied.GROUP_COUNTS, (open ? flagFor(groups) : "") + "--data group-counts ", open));
        }
        return more;
    }

    private static String flagFor(Extent groups) {
        return "--groups " + (groups.y() == 1 ? groups.x() : groups) + " ";
    }

    private static boolean mayCountGroups(Program program) {
        return program.readsAtomics() && hasConstants(program);
    }

    private static boolean mayDiverge(Program program) {
        return hasConstants(program)
                && program.has(each ->
                        each instanceof Instruction.Barrier barrier && barrier.execution() == Ordering.Scope.WORKGROUP);
    }

    private static boolean hasConstants(Program program) {
        return ShaderParameter.of(program).stream().anyMatch(parameter -> parameter.isUsed() && parameter.isConstant());
    }

    /** The same with a step budget of at most so much. */
    Scenario within(long steps) {
        return new Scenario(workload.withStepBudget(Math.min(steps, workload.stepBudget())), varied, flags, moreGroups);
    }

    /** Whether it rests on a guess of what the shader is given. */
    boolean isGuessed() {
        return varied != Varied.NOTHING && varied != Varied.SUBGROUP_SIZE;
    }

    /** The words before a finding that only it has shown. */
    String condition() {
        if (moreGroups) {
            return "if more than one group is dispatched, ";
        } else if (varied == Varied.SUBGROUP_SIZE) {
            return "with subgroups of " + workload.subgroupSize() + ", ";
        } else if (varied == Varied.UNEVEN_COUNTS) {
            return "where a count ends within a group, ";
        }
        return varied == Varied.COLLIDING_VALUES ? "where values of the input are equal, " : "";
    }

    /** The clause of a summary that says which of these were run. */
    static String describe(List<Scenario> variations) {
        List<String> parts = new ArrayList<>();
        List<String> sizes = variations.stream()
                .filter(each -> !each.isGuessed())
                .map(each -> String.valueOf(each.workload.subgroupSize()))
                .toList();
        if (!sizes.isEmpty()) {
            parts.add("subgroups of " + String.join(", ", sizes));
        }
        for (Scenario each : variations) {
            if (each.varied == Varied.GROUPS) {
                parts.add(each.workload.passes().get(0).groups().volume() + " groups");
            } else if (each.isGuessed()) {
                parts.add(each.workload.description());
            }
        }
        String last = parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", with ", parts) + " and with " + last;
    }
}
