package dev.atomport.internal.search.concolic;

import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.search.concolic.Formula.Wish;
import dev.atomport.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What lets a difference in a suspect value through to a term, as path sensitization does in the testing of circuits: each
 * operation on one path between them must depend on its operand there. A factor must not be zero, and a choice must take it.
 */
final class Sensitization {
    private static final int MOST_WISHES = 96;

    private Sensitization() {}

    /** For a path that is chosen at random. */
    static List<Wish> of(Term end, SplitMix random) {
        List<Wish> wishes = new ArrayList<>();
        Term term = end;
        for (List<Integer> next = suspects(term); !next.isEmpty(); next = suspects(term)) {
            int at = random.among(next);
            if (term.formula instanceof Operation operation && wishes.size() < MOST_WISHES) {
                wishes.addAll(passing(operation, term.operands, at));
            }
            term = term.operands[at];
        }
        if (term.kind != ScalarKind.BOOL && term.operands.length == 1) {
            wishes.addAll(Shadow.lively(term));
        }
        wishes.removeIf(wish -> !wish.term().free);
        return wishes;
    }

    private static List<Integer> suspects(Term term) {
        return IntStream.range(0, term.operands.length)
                .filter(i -> term.operands[i].suspect)
                .boxed()
                .toList();
    }

    private static List<Wish> passing(Operation operation, Term[] operands, int at) {
        Term own = operands[at];
        Term other = operands[at == 0 ? Math.min(1, operands.length - 1) : 0];
        boolean isBool = operation.kind == ScalarKind.BOOL;
        return switch (operation.op) {
            case MULTIPLY, DIVIDE -> Shadow.lively(other);
            case FMA -> at == 2 ? List.of() : Shadow.lively(other);
            case AND -> isBool ? List.of(new Wish(other, 1)) : Shadow.lively(other);
            case OR -> isBool ? List.of(new Wish(other, 0)) : List.of();
            case ADD, SUBTRACT -> own.kind.isFloating() ? Shadow.lively(other).subList(0, 1) : List.of();
            case MIN -> List.of(Comparisons.going(Op.LESS, 0, own, other));
            case MAX -> List.of(Comparisons.going(Op.LESS, 1, own, other));
            case SQRT, INVERSE_SQRT, LOG, LOG2, POW -> List.of(new Wish(operands[0].is(Op.LESS_EQUAL, 0), 0));
            case SELECT ->
                List.of(
                        at == 0
                                ? Comparisons.going(Op.EQUAL, 0, operands[1], operands[2])
                                : new Wish(operands[0], at == 1 ? 1 : 0));
            case MIX ->
                List.of(
                        at == 2
                                ? Comparisons.going(Op.EQUAL, 0, operands[0], operands[1])
                                : new Wish(operands[2].is(Op.NOT_EQUAL, 1 - at), 1));
            default -> List.of();
        };
    }
}
