package dev.atomport.internal.tree.constants;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.UnaryOp;

/** The operators and conversions on one component, with Direct3D's results where GLSL defines none. */
public final class Arithmetic {
    private Arithmetic() {}

    /** A float becomes an integer toward zero, saturating, and NaN becomes 0. */
    public static long convert(ScalarKind from, ScalarKind to, long value) {
        if (from == to) {
            return value;
        } else if (to == ScalarKind.BOOL) {
            return truth(from.isFloating() ? from.decode(value) != 0 : value != 0);
        } else if (to == ScalarKind.FLOAT && from == ScalarKind.INT64) {
            return to.encode((float) value); // by way of a double it would be rounded twice
        } else if (to == ScalarKind.FLOAT && from == ScalarKind.UINT64) {
            return to.encode(value >= 0 ? (float) value : (float) (value >>> 1 | (value & 1)) * 2);
        } else if (to.isFloating()) {
            return to.encode(from.decode(value));
        }
        return from.isFloating() ? saturate(from.decode(value), to) : to.wrap(value);
    }

    private static long saturate(double number, ScalarKind to) {
        if (to == ScalarKind.UINT64) {
            return number >= 0x1p63 ? (long) (number - 0x1p63) ^ Long.MIN_VALUE : Math.max(0, (long) number);
        }
        long greatest = to.isSignedInteger() ? (1L << (to.bits() - 1)) - 1 : to.wrap(-1);
        return Math.max(to.isSignedInteger() ? -greatest - 1 : 0, Math.min(greatest, (long) number));
    }

    /** The operand's new value, for an operator that assigns. */
    public static long unary(UnaryOp op, ScalarKind kind, long value) {
        return switch (op) {
            case PLUS -> value;
            case NEGATE -> kind.isFloating() ? value ^ (1L << (kind.bits() - 1)) : kind.wrap(-value);
            case NOT -> value ^ 1;
            case COMPLEMENT -> kind.wrap(~value);
            case PRE_INCREMENT, POST_INCREMENT -> binary(BinaryOp.ADD, kind, value, convert(ScalarKind.INT, kind, 1));
            case PRE_DECREMENT, POST_DECREMENT ->
                binary(BinaryOp.SUBTRACT, kind, value, convert(ScalarKind.INT, kind, 1));
        };
    }

    /** An operator on operands of one kind. Integer division by zero gives all ones. */
    public static long binary(BinaryOp op, ScalarKind kind, long a, long b) {
        if (kind.isFloating()) {
            return floating(op, kind, kind.decode(a), kind.decode(b));
        }
        boolean signed = kind.isSignedInteger();
        int order = signed ? Long.compare(a, b) : Long.compareUnsigned(a, b);
        int count = (int) b & (kind.bits() - 1);
        return switch (op) {
            case ADD -> kind.wrap(a + b);
            case SUBTRACT -> kind.wrap(a - b);
            case MULTIPLY -> kind.wrap(a * b);
            case DIVIDE -> kind.wrap(b == 0 ? -1 : signed ? a / b : Long.divideUnsigned(a, b));
            case REMAINDER -> kind.wrap(b == 0 ? -1 : signed ? a % b : Long.remainderUnsigned(a, b));
            case SHIFT_LEFT -> kind.wrap(a << count);
            case SHIFT_RIGHT -> signed ? a >> count : a >>> count;
            case BIT_AND, AND -> a & b;
            case BIT_OR, OR -> a | b;
            case BIT_XOR -> a ^ b;
            case LESS -> truth(order < 0);
            case LESS_EQUAL -> truth(order <= 0);
            case GREATER -> truth(order > 0);
            case GREATER_EQUAL -> truth(order >= 0);
            case EQUAL, ALL_EQUAL -> truth(a == b);
            case NOT_EQUAL, ANY_NOT_EQUAL -> truth(a != b);
            case COMMA -> b;
        };
    }

    /** A double has more than twice a float's digits, so rounding its result again is exact for these operators. */
    private static long floating(BinaryOp op, ScalarKind kind, double a, double b) {
        return switch (op) {
            case ADD -> kind.encode(a + b);
            case SUBTRACT -> kind.encode(a - b);
            case MULTIPLY -> kind.encode(a * b);
            case DIVIDE -> kind.encode(a / b);
            case REMAINDER -> kind.encode(a % b);
            case LESS -> truth(a < b);
            case LESS_EQUAL -> truth(a <= b);
            case GREATER -> truth(a > b);
            case GREATER_EQUAL -> truth(a >= b);
            case EQUAL, ALL_EQUAL -> truth(a == b);
            case NOT_EQUAL, ANY_NOT_EQUAL -> truth(a != b);
            default -> throw new IllegalArgumentException(op + " takes no floating-point operands");
        };
    }

    private static long truth(boolean value) {
        return value ? 1 : 0;
    }
}
