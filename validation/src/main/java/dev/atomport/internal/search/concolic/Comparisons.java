package dev.atomport.internal.search.concolic;

import dev.atomport.internal.ir.Op;
import dev.atomport.internal.tree.ScalarKind;

/** The ways that a comparison can go. They are less, greater and equal, which tell all six apart; or else unequal and equal. */
public final class Comparisons {
    private Comparisons() {}

    /** A minimum and a maximum count too. */
    public static boolean isOne(Op op) {
        return orders(op) || op == Op.EQUAL || op == Op.NOT_EQUAL;
    }

    public static boolean orders(Op op) {
        return op == Op.LESS || op == Op.LESS_EQUAL || op == Op.MIN || op == Op.MAX;
    }

    static Formula.Wish going(Op op, int way, Term a, Term b) {
        Term test = !orders(op) || way == 2
                ? Term.apply(way == 0 ? Op.NOT_EQUAL : Op.EQUAL, ScalarKind.BOOL, a, b)
                : Term.apply(Op.LESS, ScalarKind.BOOL, way == 0 ? a : b, way == 0 ? b : a);
        return new Formula.Wish(test, 1);
    }
}
