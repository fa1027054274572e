package dev.atomport.internal.switches;

import dev.atomport.internal.diagnostic.Refusal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a condition may ask about a macro.
 *
 * @param holds the configurations in which the answer is yes
 */
public record Question(String about, String text, String opposite, BitSet holds) {
    public static Question defined(String about, String macro, BitSet holds) {
        return new Question(about, "defined(" + macro + ")", "!defined(" + macro + ")", holds);
    }

    /** Its opposite, among so many configurations. */
    public Question negated(int count) {
        BitSet others = (BitSet) holds.clone();
        others.flip(0, count);
        return new Question(about, /* text= */ opposite, /* opposite= */ text, others);
    }

    /**
     * A short condition that holds in the wanted configurations and in no other of those that can reach it.
     *
     * @param indistinct is given two configurations that no question tells apart
     */
    public static String condition(
            BitSet wanted, BitSet reaching, List<Question> allowed, BiFunction<Integer, Integer, Refusal> indistinct) {
        BitSet unwanted = (BitSet) reaching.clone();
        unwanted.andNot(wanted);
        BitSet left = (BitSet) wanted.clone();
        List<List<String>> terms = new ArrayList<>();
        while (!left.isEmpty()) {
            List<String> term = new ArrayList<>();
            int example = left.nextSetBit(0);
            BitSet covered = (BitSet) reaching.clone();
            while (covered.intersects(unwanted)) {
                Question best = best(allowed, example, covered, left, unwanted);
                if (best == null) {
                    covered.and(unwanted);
                    throw indistinct.apply(example, covered.nextSetBit(0));
                }
                term.add(best.text());
                covered.and(best.holds());
            }
            terms.add(term);
            left.andNot(covered);
        }
        List<String> alternatives = new ArrayList<>();
        for (List<String> term : terms) {
            String text = String.join(" && ", term);
            alternatives.add(terms.size() > 1 && term.size() > 1 ? "(" + text + ")" : text);
        }
        return String.join(" || ", alternatives);
    }

    /** Of the questions that hold for an example and rule something out, that which keeps most and rules out most. */
    private static @Nullable Question best(
            List<Question> allowed, int example, BitSet covered, BitSet wanted, BitSet unwanted) {
        Question best = null;
        long bestScore = -1;
        int left = count(covered, unwanted, covered);
        for (Question question : allowed) {
            int ruledOut = question.holds().get(example) ? left - count(covered, unwanted, question.holds()) : 0;
            long score = ruledOut == 0 ? -1 : (long) ruledOut * count(covered, wanted, question.holds());
            if (score > bestScore) {
                best = question;
                bestScore = score;
            }
        }
        return best;
    }

    private static int count(BitSet a, BitSet b, BitSet c) {
        BitSet common = (BitSet) a.clone();
        common.and(b);
        common.and(c);
        return common.cardinality();
    }
}
