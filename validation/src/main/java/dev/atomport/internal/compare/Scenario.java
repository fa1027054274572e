package dev.atomport.internal.compare;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.job.Job;
import dev.atomport.internal.job.JobBinder;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.inputs.InputGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One input, dispatch size and subgroup size that a check runs.
 *
 * @param flags those that choose it, beyond the ones that were given; each has a space after it
 * @param collides whether its values were made to collide without the user asking
 * @param moreGroups whether it has more groups than the user stated
 */
record Scenario(Workload workload, String flags, boolean collides, boolean moreGroups) {

    /** What the user asked for. */
    static Scenario first(Program program, CheckPlan plan, Diagnostics diagnostics) {
        Job job = plan.job();
        Workload workload = job != null
                ? JobBinder.bind(job, program, diagnostics)
                : generate(program, plan, plan.collides(), plan.groups());
        return new Scenario(
                plan.subgroupSize() == 0 ? workload : workload.withSubgroupSize(plan.subgroupSize()), "", false, false);
    }

    private static Workload generate(Program program, CheckPlan plan, boolean collides, @Nullable Extent stated) {
        InputGenerator inputs = new InputGenerator(program, 0);
        Extent groups = Objects.requireNonNullElse(stated, inputs.defaultGroups());
        Workload workload = collides ? inputs.colliding(groups) : inputs.input(0, groups);
        List<Integer> sizes =
                plan.subgroupSize() > 0 ? List.of(plan.subgroupSize()) : SubgroupSizes.allowed(program.shader());
        return sizes.contains(workload.subgroupSize()) ? workload : workload.withSubgroupSize(sizes.get(0));
    }

    /** What the user has left open, varied one thing at a time. Those that can show errors come first. */
    List<Scenario> variations(Program program, CheckPlan plan) {
        List<Scenario> more = new ArrayList<>();
        if (plan.job() != null) {
            return more;
        }
        boolean compute = program.shader().stage() == Stage.COMPUTE;
        if (compute && plan.subgroupSize() == 0) {
            for (int size : SubgroupSizes.toTry(program)) {
                if (size != workload.subgroupSize()) {
                    more.add(new Scenario(
                            workload.withSubgroupSize(size), "--subgroup-size " + size + " ", false, false));
                }
            }
        }
        if (!plan.collides()) {
            Workload colliding = generate(program, plan, true, plan.groups());
            more.add(new Scenario(colliding, "--collide ", true, false));
        }
        if (compute && plan.groups() == null) {
            Extent groups = program.groupSize().get(1) > 1 ? new Extent(2, 2, 1) : new Extent(3, 1, 1);
            Workload wider = generate(program, plan, plan.collides(), groups);
            more.add(new Scenario(wider, "--groups " + (groups.y() == 1 ? groups.x() : groups) + " ", false, true));
        }
        return more;
    }

    /** The same with a step budget of at most so much. */
    Scenario within(long steps) {
        return new Scenario(
                workload.withStepBudget(Math.min(steps, workload.stepBudget())), flags, collides, moreGroups);
    }

    Extent groups() {
        return workload.passes().get(0).groups();
    }

    /** Whether it rests on a guess of what the shader is given. */
    boolean isGuessed() {
        return collides || moreGroups;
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
            if (each.isGuessed()) {
                parts.add(each.collides ? "colliding values" : each.groups().volume() + " groups");
            }
        }
        return String.join(" and with ", parts);
    }
}
