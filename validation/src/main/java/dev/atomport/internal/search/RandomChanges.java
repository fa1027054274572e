package dev.atomport.internal.search;

import dev.atomport.Location;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.inputs.InputGenerator;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes a new input of one that was run, by random changes to what a branch or a fault may depend on. */
final class RandomChanges {
    private static final List<Integer> SUBGROUP_SIZES = List.of(4, 8, 16, 32, 64);
    private static final List<Extent> GROUPS =
            List.of(Extent.ONE, Extent.ONE, new Extent(2, 1, 1), new Extent(3, 1, 1), new Extent(1, 2, 1));
    private static final Set<SystemValue> OF_SUBGROUPS =
            EnumSet.of(SystemValue.SUBGROUP_SIZE, SystemValue.SUBGROUP_ID, SystemValue.NUM_SUBGROUPS);
    private static final Set<SystemValue> OF_GROUPS =
            EnumSet.of(SystemValue.WORK_GROUP_ID, SystemValue.NUM_WORK_GROUPS);

    private final Program program;
    private final Sites sites;
    private final Dependences dependences;
    private final Dependences.Slice nearTarget;
    private final Supplier<Workload> donors;
    private final boolean variesGroups;
    private final SplitMix random;
    private final Map<Location, List<Instruction>> byLine = new HashMap<>();

    /** {@code donors} gives inputs to take whole resources from. */
    RandomChanges(
            Program program,
            Sites sites,
            Dependences dependences,
            Target target,
            Supplier<Workload> donors,
            boolean variesGroups,
            SplitMix random) {
        this.program = program;
        this.sites = sites;
        this.dependences = dependences;
        this.donors = donors;
        this.variesGroups = variesGroups && program.hasGroups();
        this.random = random;
        nearTarget = dependences.of(target.values());
    }

    /** For a goal that the size of subgroups or the number of groups decides before any data does, another of that; else null. */
    @Nullable
    Workload dispatchFor(Frontier.Goal goal) {
        List<Dependences.Read> reads = dependences.of(goal.site).reads();
        return reads.isEmpty() ? null : redispatched(goal.nearest, reads.get(0));
    }

    private @Nullable Workload redispatched(Trial parent, Dependences.Read read) {
        SystemValue value = read.site().instruction instanceof Instruction.Input input
                ? input.address().variable().system()
                : null;
        return OF_SUBGROUPS.contains(value)
                ? withOtherSubgroups(parent.workload())
                : OF_GROUPS.contains(value) && variesGroups ? withOtherGroups(parent.workload()) : null;
    }

    private Workload withOtherSubgroups(Workload input) {
        return input.withSubgroupSize(random.among(SUBGROUP_SIZES.stream()
                .filter(size -> size != input.subgroupSize())
                .toList()));
    }

    private Workload withOtherGroups(Workload input) {
        Extent groups = random.among(GROUPS.stream()
                .filter(other -> !other.equals(input.passes().get(0).groups()))
                .toList());
        return input.withPasses(List.of(new Workload.Pass(groups, List.of())));
    }

    /** Toward a goal, if there is one. {@code stalled} allows changes that seldom fit. */
    Workload from(Trial parent, Frontier.@Nullable Goal goal, boolean stalled) {
        List<Finding> findings = parent.findings();
        Finding stop = findings.stream()
                .filter(finding -> finding.kind().stopsRun())
                .findFirst()
                .orElse(null);
        if (stop != null && random.below(3) > 0) {
            return released(parent, stop);
        } else if (!findings.isEmpty() && random.below(goal == null ? 2 : 8) == 0) {
            // What went wrong first tends to be the cause of the rest, and what stopped a run comes last.
            return repaired(
                    parent, random.below(3) == 0 ? findings.get(findings.size() - 1) : Numbers.early(findings, random));
        } else if (goal != null) {
            return mutated(parent, dependences.of(goal.site), goal.aim, stalled);
        }
        Dependences.Slice slice =
                random.below(2) == 0 || sites.all().isEmpty() ? nearTarget : dependences.of(random.among(sites.all()));
        return mutated(parent, slice, Aim.NONE, false);
    }

    /** All invocations must leave a loop, so all that one of its conditions reads gets one small value, once it lies within bounds. */
    private Workload released(Trial parent, Finding stop) {
        Mutation mutation = new Mutation(program, parent, random);
        List<Dependences.Read> reads = causesOf(stop).reads().stream()
                .filter(read -> mutation.wasRead(read) && isData(read))
                .toList();
        if (reads.isEmpty()) {
            return repaired(parent, stop);
        }
        Dependences.Read read = Numbers.early(reads, random);
        Finding stray = parent.findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.OUT_OF_BOUNDS
                        && Target.isOn(finding.diagnostic().location(), read.site().instruction))
                .findFirst()
                .orElse(null);
        if (stray != null && random.below(4) > 0) {
            return random.below(3) == 0 && mutation.grow() ? mutation.result() : repaired(parent, stray);
        }
        mutation.setAll(read, random.below(4));
        return mutation.result();
    }

    private static boolean isData(Dependences.Read read) {
        return !(read.site().instruction instanceof Instruction.Input input)
                || InputGenerator.isFree(input.address().variable());
    }

    /** Changes what a fault of the source comes of. */
    Workload repaired(Trial parent, Finding fault) {
        boolean shrinks = fault.kind() == Finding.Kind.OUT_OF_BOUNDS
                || (fault.kind() == Finding.Kind.LIMIT && random.below(2) == 0);
        return mutated(parent, causesOf(fault), shrinks ? Aim.SMALL : Aim.NONE, false);
    }

    private Dependences.Slice causesOf(Finding fault) {
        Location place = fault.diagnostic().location();
        List<Object> causes = new ArrayList<>();
        for (Instruction instruction : linesOf(place)) {
            Address address = Address.of(instruction);
            causes.addAll(
                    fault.kind() != Finding.Kind.OUT_OF_BOUNDS
                            ? instruction.operands()
                            : address == null ? List.of() : address.operands());
            if (instruction instanceof Instruction.Loop) {
                instruction
                        .blocks()
                        .forEach(block -> block.stream()
                                .map(sites::of)
                                .filter(Objects::nonNull)
                                .forEach(causes::add));
            }
        }
        return dependences.of(causes);
    }

    private List<Instruction> linesOf(Location place) {
        return byLine.computeIfAbsent(
                place,
                unused -> program.ir()
                        .instructions()
                        .filter(each -> Target.isOn(place, each))
                        .toList());
    }

    private Workload mutated(Trial parent, Dependences.Slice slice, Aim aim, boolean stalled) {
        Mutation mutation = new Mutation(program, parent, random);
        List<Dependences.Read> all =
                slice.reads().stream().filter(mutation::wasRead).toList();
        Workload redispatched =
                all.isEmpty() || random.below(2) == 0 ? null : redispatched(parent, Numbers.early(all, random));
        if (redispatched != null) {
            return redispatched;
        }
        List<Dependences.Read> reads =
                all.stream().filter(RandomChanges::isData).toList();
        if (stalled && aim.left() != aim.right() && !reads.isEmpty()) {
            Site site = Numbers.early(reads, random).site();
            if (site.instruction.results().size() == Integer.BYTES && random.below(4) == 0) {
                mutation.spread(site, (long) (random.below(2) == 0 ? aim.left() : aim.right()));
                return mutation.result();
            }
        }
        Numbers numbers = new Numbers(random, slice.literals(), aim);
        int choice = random.below(reads.isEmpty() ? 5 : 32);
        if (choice == 0 && mutation.grow()) {
            return mutation.result();
        } else if (choice == 1) {
            return withOtherSubgroups(parent.workload());
        } else if (choice == 2 && variesGroups) {
            return withOtherGroups(parent.workload());
        } else if (choice < 4 || reads.isEmpty()) {
            mutation.splice(donors.get());
        } else {
            do {
                mutation.change(Numbers.early(reads, random), numbers, aim.invocation());
            } while (random.below(5) < 2);
        }
        return mutation.result();
    }
}
