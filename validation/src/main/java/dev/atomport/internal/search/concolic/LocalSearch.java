package dev.atomport.internal.search.concolic;

import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.job.Workload;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Edits an input until some terms have wanted values, by propagation-based local search. A move takes a term that lacks its
 * value, passes that wish down one path of operands to the input, and computes the terms again. It stands unless it breaks more
 * than it mends, and a wish that fails weighs more from then on.
 */
final class LocalSearch {
    private static final int MOST_TERMS = 4000;
    private static final int FEWEST_MOVES = 48;
    private static final int MOVES_PER_WISH = 6;

    /** Terms computed, in all moves together. */
    private static final long MOST_WORK = 200_000;

    private final EditedInput input;
    private final SplitMix random;
    private final List<Formula.Wish> wishes = new ArrayList<>();
    private final Set<Term> wished = new HashSet<>();
    private final Set<Term> seen = new HashSet<>();
    private final List<Term> terms = new ArrayList<>();
    private final int required;
    private int clock;
    private long work;

    /** All of {@code required} must come true, and as much as can of {@code preferred}, whose first are the most worth it. */
    LocalSearch(EditedInput input, List<Formula.Wish> required, List<Formula.Wish> preferred, SplitMix random) {
        this.input = input;
        this.random = random;
        required.forEach(this::add);
        this.required = wishes.size();
        for (int i = 0; i < preferred.size() && terms.size() < MOST_TERMS; i++) {
            add(preferred.get(i));
        }
        terms.sort(Comparator.comparingInt(term -> term.depth));
    }

    /** Beyond the limit, the terms that are farthest from the wish keep their values. */
    private void add(Formula.Wish wish) {
        if (!wished.add(wish.term())) {
            return;
        }
        wishes.add(wish);
        Deque<Term> pending = new ArrayDeque<>(List.of(wish.term()));
        while (!pending.isEmpty() && terms.size() < 2 * MOST_TERMS) {
            Term term = pending.remove();
            if (term.free && seen.add(term)) {
                terms.add(term);
                pending.addAll(Arrays.asList(term.operands));
            }
        }
    }

    long work() {
        return work + 8L * terms.size();
    }

    /** The best input that it came to; null if that is no better than the one it began with. The terms are left as they were. */
    @Nullable
    Workload run() {
        long[] first = values();
        int[] weights = new int[wishes.size()];
        Arrays.fill(weights, 1);
        List<Integer> unmet = unmet();
        int fewest = score(unmet);
        int best = 0;
        work -= input.work();
        int moves = (wishes.size() == required ? FEWEST_MOVES / 3 : FEWEST_MOVES) + MOVES_PER_WISH * unmet.size();
        for (int move = 0; move < moves && !unmet.isEmpty() && work + input.work() < MOST_WORK; move++) {
            int chosen = unmet.get(0) < required && random.below(2) == 0 ? unmet.get(0) : random.among(unmet);
            unmet = move(chosen, unmet, weights);
            if (score(unmet) < fewest) {
                fewest = score(unmet);
                best = input.edits();
            }
        }
        work += input.work();
        input.keep(best);
        Workload result = input.take();
        for (int i = 0; i < first.length; i++) {
            terms.get(i).value = first[i];
            terms.get(i).changedAt = 0;
        }
        return best > 0 && fewest <= wishes.size() ? result : null;
    }

    /** Gives the wishes that are unmet after it. */
    private List<Integer> move(int chosen, List<Integer> unmet, int[] weights) {
        int edits = input.edits();
        for (Formula.Wish wish = wishes.get(chosen); wish != null && !wish.holds(); work++) {
            Formula formula = wish.term().formula;
            wish = formula == null ? null : formula.invert(wish.term(), wish.value(), input, random);
        }
        if (input.edits() == edits) {
            return unmet;
        }
        long edited = input.lastEdited();
        evaluate(edited);
        List<Integer> after = unmet();
        if (weight(after, weights) <= weight(unmet, weights)) {
            return after;
        }
        weights[chosen]++;
        input.keep(edits);
        evaluate(edited);
        return unmet;
    }

    private static int weight(List<Integer> unmet, int[] weights) {
        return unmet.stream().mapToInt(wish -> weights[wish]).sum();
    }

    /** One that is required counts for more than all others. */
    private int score(List<Integer> unmet) {
        return unmet.size() + (!unmet.isEmpty() && unmet.get(0) < required ? wishes.size() : 0);
    }

    private List<Integer> unmet() {
        List<Integer> unmet = new ArrayList<>();
        for (int i = 0; i < wishes.size(); i++) {
            if (!wishes.get(i).holds()) {
                unmet.add(i);
            }
        }
        return unmet;
    }

    private long[] values() {
        return terms.stream().mapToLong(term -> term.value).toArray();
    }

    /** After a change in what a handle names. Another handle for the same bytes is rare enough to ignore. */
    private void evaluate(long edited) {
        clock++;
        work += terms.size();
        for (Term term : terms) {
            boolean stale = term.formula instanceof Read && term.operands[0].value == edited;
            for (Term operand : term.operands) {
                stale |= operand.changedAt == clock;
            }
            long value = stale && term.formula != null ? term.formula.evaluate(term, input) : term.value;
            if (value != term.value) {
                term.value = value;
                term.changedAt = clock;
            }
        }
    }
}
