package dev.atomport.internal.search.concolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.tree.ScalarKind;
import java.util.List;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

/** Whatever result some value of an operand gives, the value that is wished for gives it too. */
class InverseTest {
    private static final int TRIES = 200;

    private final SplitMix random = new SplitMix(1);

    private void assertInverts(Op op, ScalarKind kind, ScalarKind result, int operands, int at, LongSupplier values) {
        for (int i = 0; i < TRIES; i++) {
            Term[] given = new Term[operands];
            for (int k = 0; k < operands; k++) {
                given[k] = k == at
                        ? Term.of(kind, new Read.Scalar(0, kind), new Term[0], values.getAsLong())
                        : Term.constant(kind, values.getAsLong());
            }
            Operation operation = new Operation(op, kind, result);
            long wanted = operation.evaluate(given);
            given[at].value = values.getAsLong();
            Formula.Wish wish = new Inverse(operation, Term.apply(op, result, given), wanted, random).wish();
            assertNotNull(wish);
            given[at].value = wish.value();
            assertEquals(
                    result.decode(wanted),
                    result.decode(operation.evaluate(given)),
                    result.isFloating() ? 1e-4 : 0,
                    op + " of " + kind + " at " + at);
        }
    }

    @Test
    void integerArithmetic() {
        ScalarKind kind = ScalarKind.UINT;
        LongSupplier words = () -> kind.wrap(random.next());
        for (int at = 0; at < 2; at++) {
            for (Op op : List.of(Op.ADD, Op.SUBTRACT, Op.AND, Op.OR, Op.XOR, Op.MIN, Op.MAX)) {
                assertInverts(op, kind, kind, 2, at, words);
            }
            assertInverts(Op.MULTIPLY, kind, kind, 2, at, () -> 1 + random.below(1000));
        }
        for (Op op : List.of(Op.DIVIDE, Op.REMAINDER, Op.SHIFT_LEFT, Op.SHIFT_RIGHT)) {
            assertInverts(op, kind, kind, 2, 0, () -> 1 + random.below(20));
        }
        for (Op op : List.of(Op.NOT, Op.NEGATE, Op.COUNT_BITS, Op.FIND_LSB, Op.FIND_MSB, Op.REVERSE_BITS)) {
            assertInverts(op, kind, kind, 1, 0, words);
        }
        assertInverts(Op.EXTRACT_BITS, kind, kind, 3, 0, () -> 1 + random.below(15));
    }

    @Test
    void floatArithmetic() {
        ScalarKind kind = ScalarKind.FLOAT;
        LongSupplier reals = () -> kind.encode(0.1 + 0.8 * random.fraction());
        for (int at = 0; at < 2; at++) {
            for (Op op : List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.POW)) {
                assertInverts(op, kind, kind, 2, at, reals);
            }
        }
        for (int at = 0; at < 3; at++) {
            assertInverts(Op.FMA, kind, kind, 3, at, reals);
            assertInverts(Op.MIX, kind, kind, 3, at, reals);
        }
        for (Op op : List.of(Op.SQRT, Op.INVERSE_SQRT, Op.EXP, Op.EXP2, Op.LOG, Op.LOG2, Op.SIN, Op.ACOS, Op.ABS)) {
            assertInverts(op, kind, kind, 1, 0, reals);
        }
        assertInverts(Op.TO_HALF_BITS, kind, ScalarKind.UINT, 1, 0, reals);
        assertInverts(Op.CONVERT, kind, ScalarKind.INT, 1, 0, () -> kind.encode(200 * random.fraction() - 100));
    }

    @Test
    void comparisons() {
        for (int at = 0; at < 2; at++) {
            for (Op op : List.of(Op.EQUAL, Op.NOT_EQUAL, Op.LESS, Op.LESS_EQUAL)) {
                for (ScalarKind kind : List.of(ScalarKind.UINT, ScalarKind.INT)) {
                    assertInverts(op, kind, ScalarKind.BOOL, 2, at, () -> random.below(4));
                }
                assertInverts(
                        op,
                        ScalarKind.FLOAT,
                        ScalarKind.BOOL,
                        2,
                        at,
                        () -> ScalarKind.FLOAT.encode(random.below(4) - 2));
            }
        }
    }
}
