package dev.atomport.internal.search.concolic;

import dev.atomport.internal.ir.Op;
import dev.atomport.internal.tree.ScalarKind;
import org.jspecify.annotations.Nullable;

/** A scalar of one run, and how it was computed. Compared by identity. */
final class Term {
    private static final Term[] NO_OPERANDS = {};

    final ScalarKind kind;
    final @Nullable Formula formula;
    final Term[] operands;

    /** Greater than that of each operand. */
    final int depth;

    /** Whether the input has a say in it. */
    final boolean free;

    /** Whether it comes of a value that the port may compute otherwise. */
    final boolean suspect;

    /** As {@link ScalarKind} holds it. */
    long value;

    /** The move of a {@link LocalSearch} that last changed it. */
    int changedAt;

    private Term(
            ScalarKind kind, @Nullable Formula formula, Term[] operands, long value, boolean free, boolean suspect) {
        int deepest = 0;
        boolean anyFree = free;
        boolean anySuspect = suspect;
        for (Term operand : operands) {
            deepest = Math.max(deepest, operand.depth);
            anyFree |= operand.free;
            anySuspect |= operand.suspect;
        }
        this.kind = kind;
        this.formula = formula;
        this.operands = operands;
        this.value = value;
        this.free = anyFree;
        this.suspect = anySuspect;
        depth = deepest + 1;
    }

    static Term constant(ScalarKind kind, long value) {
        return new Term(kind, null, NO_OPERANDS, value, false, false);
    }

    static Term of(ScalarKind kind, Formula formula, Term[] operands, long value) {
        return new Term(kind, formula, operands, value, formula instanceof Read, false);
    }

    /** An operation on operands of the first one's kind. */
    static Term apply(Op op, ScalarKind result, Term... operands) {
        Operation operation = new Operation(op, operands[0].kind, result);
        return of(result, operation, operands, operation.evaluate(operands));
    }

    /** The same value, marked as suspect. */
    Term suspected() {
        return new Term(kind, new Operation(Op.NON_UNIFORM, kind, kind), new Term[] {this}, value, false, true);
    }

    boolean isConstant() {
        return !free && !suspect;
    }

    double number() {
        return kind.decode(value);
    }

    /** Whether it stands in a relation to a number. */
    Term is(Op relation, double number) {
        return apply(
                relation,
                ScalarKind.BOOL,
                this,
                constant(kind, kind.isFloating() ? kind.encode(number) : (long) number));
    }
}
