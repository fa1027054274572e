package dev.atomport.internal.emulator;

import dev.atomport.internal.emulator.Litmus.Operation;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * The Vulkan memory model as its definitions read, relation by relation, for the one execution of a {@link Litmus} in which each
 * read sees the latest write. It shares nothing with the clocks that the emulator uses.
 */
final class LitmusAxioms {
    private final List<Operation> events;
    private final Relation programOrder;
    private final Relation mutuallyOrdered;

    LitmusAxioms(Litmus litmus) {
        events = litmus.events;
        programOrder = pairs((a, b) -> a.invocation == b.invocation && a.number < b.number);
        mutuallyOrdered = pairs((a, b) -> a != b && a.atomic && b.atomic && a.variable == b.variable && inScope(a, b));
    }

    private Relation pairs(BiPredicate<Operation, Operation> holds) {
        return Relation.of(events, holds);
    }

    private Relation only(Predicate<Operation> holds) {
        return pairs((a, b) -> a == b && holds.test(a));
    }

    private static boolean shareInstance(Operation a, Operation b, int scope) {
        int size = scope == Litmus.DEVICE ? Integer.MAX_VALUE : scope == Litmus.WORKGROUP ? Litmus.GROUP_SIZE : 2;
        return a.invocation / size == b.invocation / size;
    }

    private static boolean inScope(Operation a, Operation b) {
        return shareInstance(a, b, Math.min(a.scope, b.scope));
    }

    private Relation synchronizesWith() {
        Relation follows = pairs((a, b) -> a.writes
                && a.variable == b.variable
                && a.number < b.number
                && events.subList(a.number + 1, b.number).stream()
                        .noneMatch(c -> c.writes && c.variable == a.variable));
        Relation readsFrom = follows.and(mutuallyOrdered).then(only(e -> e.reads));
        Relation sequence = readsFrom.then(only(e -> e.writes)).repeated().optional();
        Relation releaseFence = only(e -> e.releases && e.variable < 0);
        Relation acquireFence = only(e -> e.acquires && e.variable < 0);
        Relation heads = only(e -> e.releases && e.atomic)
                .or(releaseFence.then(programOrder.and(pairs((a, b) -> (a.semantics & b.storage) != 0))));
        Relation tails = only(e -> e.acquires && e.atomic)
                .or(programOrder
                        .and(pairs((a, b) -> (a.storage & b.semantics) != 0))
                        .then(acquireFence));
        Relation barrier = pairs((a, b) -> a != b && a.barrier && b.barrier && shareInstance(a, b, Litmus.WORKGROUP));
        return heads.then(sequence, readsFrom, tails)
                .or(releaseFence.then(programOrder.optional(), barrier, programOrder.optional(), acquireFence))
                .and(pairs(LitmusAxioms::inScope));
    }

    private Relation happensBefore() {
        Relation synchronizes = synchronizesWith();
        Relation all = programOrder;
        for (int classes : List.of(Litmus.BUFFER, Litmus.IMAGE, Litmus.BUFFER | Litmus.IMAGE)) {
            Relation naming = only(e -> (e.semantics & classes) == classes);
            Relation concerned = naming.or(only(e -> (e.storage & classes) != 0));
            all = all.or(naming.then(synchronizes, naming)
                    .or(concerned.then(programOrder, naming, only(e -> e.releases)))
                    .or(naming.then(only(e -> e.acquires), programOrder, concerned))
                    .repeated());
        }
        return all;
    }

    boolean races() {
        Relation before = happensBefore();
        return events.stream()
                .filter(e -> e.variable >= 0)
                .map(e -> List.of(e.variable, e.storage))
                .distinct()
                .anyMatch(place -> races(place.get(0), place.get(1), before));
    }

    private boolean races(int variable, int storage, Relation before) {
        Relation shared = only(e -> e.variable == variable && !e.isPrivate);
        Relation writes = shared.then(only(e -> e.writes));
        Relation reads = shared.then(only(e -> e.reads));
        Relation ordered = programOrder.or(reads.then(before, shared));

        Relation sooner = writes.then(programOrder.optional());
        Relation later = programOrder.optional().then(reads);
        for (int scope = Litmus.SUBGROUP; scope <= Litmus.DEVICE; scope++) {
            int least = scope;
            Relation wide = only(e -> e.scope >= least);
            Relation within = before.and(pairs((a, b) -> shareInstance(a, b, least)));
            Relation available =
                    sooner.then(wide, writes.or(only(e -> e.makesAvailable && (e.semantics & storage) != 0)));
            Relation visible = reads.or(only(e -> e.makesVisible && (e.semantics & storage) != 0))
                    .then(wide, later);
            ordered = ordered.or(available.then(within, writes.or(visible)));
            sooner = sooner.or(available.then(within));
            later = later.or(within.then(visible));
        }
        Relation safe = ordered.or(mutuallyOrdered);
        return events.stream()
                .anyMatch(a -> events.stream()
                        .anyMatch(b -> a.number < b.number
                                && a.variable == variable
                                && b.variable == variable
                                && (a.writes || b.writes)
                                && !safe.holds(a.number, b.number)));
    }
}
