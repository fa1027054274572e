package dev.atomport.internal.search.concolic;

import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.Evaluation;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** An operation on scalars. Where its result is undefined, any is given. */
final class Operation implements Formula {
    final Op op;

    /** Of the first operand. */
    final ScalarKind kind;

    private final ScalarKind result;
    private final @Nullable LongBinaryOperator exact;

    Operation(Op op, ScalarKind kind, ScalarKind result) {
        this.op = op;
        this.kind = kind;
        this.result = result;
        exact = Evaluation.exact(op, kind, result);
    }

    static boolean isOnNumbers(Op op) {
        return op != Op.HIDDEN_COUNTER && op != Op.COUNTER_BUFFER && op != Op.COUNTER_OFFSET;
    }

    @Override
    public long evaluate(Term term, EditedInput input) {
        return evaluate(term.operands);
    }

    long evaluate(Term[] operands) {
        long a = operands[0].value;
        long b = operands[Math.min(1, operands.length - 1)].value;
        long c = operands[operands.length - 1].value;
        if (exact != null) {
            return exact.applyAsLong(a, b);
        }
        return switch (op) {
            case SELECT -> a != 0 ? b : c;
            case CONVERT -> Arithmetic.convert(kind, result, a);
            case TO_HALF_BITS -> Evaluation.toHalfBits(a, false);
            case ALIGNED -> a & -Integer.BYTES;
            case EXTRACT_BITS -> {
                long raised = a << (Long.SIZE - b - c);
                yield kind.isSignedInteger() ? raised >> (Long.SIZE - c) : raised >>> (Long.SIZE - c);
            }
            case INSERT_BITS -> {
                long mask = ((1L << c) - 1) << operands[2].value;
                yield kind.wrap((a & ~mask) | ((b << operands[2].value) & mask));
            }
            default ->
                kind.isFloating() ? result.encode(real(kind.decode(a), kind.decode(b), kind.decode(c))) : integer(a, b);
        };
    }

    private long integer(long a, long b) {
        boolean shifts = op == Op.SHIFT_LEFT || op == Op.SHIFT_RIGHT;
        return !shifts && b == 0
                ? 0
                : Arithmetic.binary(Evaluation.operator(op), kind, a, shifts ? b & (kind.bits() - 1) : b);
    }

    private double real(double x, double y, double z) {
        return switch (op) {
            case ADD -> x + y;
            case SUBTRACT -> x - y;
            case MULTIPLY -> x * y;
            case DIVIDE -> x / y;
            case FMA -> x * y + z;
            case MIX -> x * (1 - z) + y * z;
            case POW -> x < 0 ? Double.NaN : Math.pow(x, y);
            case ATAN2 -> Math.atan2(x, y);
            default -> Evaluation.real(op).applyAsDouble(x);
        };
    }

    @Override
    public @Nullable Wish invert(Term term, long wanted, EditedInput input, SplitMix random) {
        return new Inverse(this, term, wanted, random).wish();
    }
}
