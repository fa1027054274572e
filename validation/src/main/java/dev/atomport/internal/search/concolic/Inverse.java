package dev.atomport.internal.search.concolic;

import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.search.concolic.Formula.Wish;
import dev.atomport.internal.tree.ScalarKind;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Picks one operand of an operation, and the value that it needs for a wanted result while the others stay as they are. */
final class Inverse {
    private final Op op;
    private final ScalarKind kind;
    private final Term term;
    private final Term[] operands;
    private final long wanted;
    private final SplitMix random;

    Inverse(Operation operation, Term term, long wanted, SplitMix random) {
        op = operation.op;
        kind = operation.kind;
        operands = term.operands;
        this.term = term;
        this.wanted = wanted;
        this.random = random;
    }

    @Nullable
    Wish wish() {
        if (op == Op.SELECT) {
            return choice();
        }
        int spoilt = pick(i -> operands[i].kind.isFloating() && !Double.isFinite(operands[i].number()));
        if (spoilt >= 0) {
            return real(spoilt, ordinary());
        }
        int needed = pick(this::standsInTheWay);
        int at = needed >= 0 ? needed : pick(i -> true);
        if (at < 0) {
            return null;
        }
        return switch (op) {
            case EQUAL, NOT_EQUAL, LESS, LESS_EQUAL -> comparison(at);
            case CONVERT -> conversion();
            case BITCAST, NON_UNIFORM, ALIGNED, MIN, MAX -> bits(at, wanted);
            case TO_HALF_BITS -> real(at, ScalarKind.HALF.decode(ScalarKind.HALF.wrap(wanted)));
            case FROM_HALF_BITS -> bits(at, (operands[0].value & ~0xFFFFL) | ScalarKind.HALF.encode(goal()));
            default -> kind.isFloating() ? real(at, realOperand(at)) : bits(at, integerOperand(at));
        };
    }

    /** One of the free operands that pass a test, or -1. */
    private int pick(IntPredicate test) {
        int picked = -1;
        int found = 0;
        for (int i = 0; i < operands.length; i++) {
            picked = operands[i].free && test.test(i) && random.below(++found) == 0 ? i : picked;
        }
        return picked;
    }

    /** Whether no value of the other operands gives the result. */
    private boolean standsInTheWay(int at) {
        Term operand = operands[at];
        return switch (op) {
            case AND -> (wanted & ~operand.value) != 0;
            case OR -> (~wanted & operand.value) != 0;
            case MULTIPLY, DIVIDE -> operand.number() == 0;
            case MIN -> operand.number() < goal();
            case MAX -> operand.number() > goal();
            default -> false;
        };
    }

    private double goal() {
        return term.kind.decode(wanted);
    }

    /** A float that is of no note. */
    private double ordinary() {
        return 0.25 + random.fraction();
    }

    private Wish bits(int at, long value) {
        ScalarKind own = operands[at].kind;
        return new Wish(operands[at], own == ScalarKind.BOOL ? value & 1 : own.wrap(value));
    }

    private Wish real(int at, double value) {
        ScalarKind own = operands[at].kind;
        if (!own.isFloating()) {
            return bits(at, (long) value);
        }
        long bits = own.encode(value);
        return new Wish(operands[at], Double.isFinite(own.decode(bits)) ? bits : own.encode(ordinary()));
    }

    private @Nullable Wish choice() {
        int taken = operands[0].value != 0 ? 1 : 2;
        if (operands[0].free
                && (!operands[taken].free || operands[3 - taken].value == wanted || random.below(4) == 0)) {
            return bits(0, operands[0].value ^ 1);
        }
        return operands[taken].free ? bits(taken, wanted) : null;
    }

    private Wish comparison(int at) {
        Term other = operands[1 - at];
        boolean orders = op == Op.LESS || op == Op.LESS_EQUAL;
        boolean allowsEqual = (op == Op.EQUAL || op == Op.LESS_EQUAL) == (wanted != 0);
        if (allowsEqual && (!orders || random.below(kind.isFloating() ? 16 : 3) == 0)) {
            return bits(at, other.value);
        }
        boolean upwards = orders ? (at == 1) == (wanted != 0) : other.number() == 0 || random.below(2) == 0;
        if (kind.isFloating()) {
            double unit = other.number() == 0 || random.below(2) == 0 ? 1 : Math.abs(other.number());
            double gap = Math.scalb(unit * ordinary(), -random.below(random.below(2) == 0 ? 2 : 7));
            return real(at, other.number() + (upwards ? gap : -gap));
        } else if (kind == ScalarKind.BOOL) {
            return bits(at, other.value ^ 1);
        } else if (!upwards && other.number() > 0 && (kind.isUnsignedInteger() || random.below(2) == 0)) {
            long small = random.below((int) Math.min(other.number(), 8));
            return bits(at, random.below(4) == 0 ? other.value - 1 - small : small);
        } else if (!upwards && kind.isUnsignedInteger()) {
            return bits(other.free ? 1 - at : at, other.free ? 1 + random.below(8) : 0);
        }
        long gap = 1L + random.below(1 << random.below(5));
        return bits(at, other.value + (upwards ? gap : -gap));
    }

    private Wish conversion() {
        double goal = goal();
        if (kind.isFloating()) {
            return real(0, term.kind.isInteger() ? goal + Math.copySign(random.fraction() * 0.9, goal) : goal);
        } else if (term.kind.isFloating()) {
            double whole = goal > term.number() ? Math.ceil(goal) : Math.floor(goal);
            return bits(0, kind.isSignedInteger() ? (long) whole : Math.max(0, (long) whole));
        }
        return bits(0, kind == ScalarKind.BOOL && wanted != 0 ? 1 : wanted);
    }

    private double realOperand(int at) {
        double goal = goal();
        double own = operands[at].number();
        double other = operands[at == 0 ? Math.min(1, operands.length - 1) : 0].number();
        double last = operands[operands.length - 1].number();
        return switch (op) {
            case ADD -> goal - other;
            case SUBTRACT -> at == 0 ? goal + other : other - goal;
            case MULTIPLY -> factor(goal, own, other);
            case FMA -> at == 2 ? goal - (term.number() - own) : factor(goal - last, own, other);
            case DIVIDE -> at == 0 ? goal * other : other / goal;
            case MIX ->
                at == 2
                        ? (goal - other) / (operands[1].number() - other)
                        : own + (goal - term.number()) / (at == 0 ? 1 - last : last);
            case NEGATE -> -goal;
            case ABS -> Math.copySign(Math.max(0, goal), own);
            case SIGN -> goal * ordinary();
            case FLOOR, TRUNC -> (goal > term.number() ? Math.ceil(goal) : Math.floor(goal)) + random.fraction();
            case CEIL -> (goal > term.number() ? Math.ceil(goal) : Math.floor(goal)) - random.fraction();
            case ROUND, ROUND_EVEN -> goal > term.number() ? Math.ceil(goal) : Math.floor(goal);
            case FRACTION -> own - term.number() + goal;
            case SQRT -> goal > 0 ? goal * goal : 0;
            case INVERSE_SQRT -> 1 / (goal * goal);
            case RECIPROCAL -> 1 / goal;
            case POW -> at == 0 ? Math.pow(goal, 1 / other) : Math.log(goal) / Math.log(other);
            case EXP -> Math.log(goal);
            case EXP2 -> Math.log(goal) / Math.log(2);
            case LOG -> Math.exp(goal);
            case LOG2 -> Math.pow(2, goal);
            case LOG10 -> Math.pow(10, goal);
            case SIN -> Math.asin(goal);
            case COS -> Math.acos(goal);
            case TAN -> Math.atan(goal);
            case ASIN -> Math.sin(goal);
            case ACOS -> Math.cos(goal);
            case ATAN -> Math.tan(goal);
            default -> ordinary();
        };
    }

    private double factor(double product, double own, double other) {
        return operands[0].equals(operands[1]) ? Math.copySign(Math.sqrt(Math.max(0, product)), own) : product / other;
    }

    private long integerOperand(int at) {
        long own = operands[at].value;
        long other = operands[at == 0 ? Math.min(1, operands.length - 1) : 0].value;
        long bit = 1L << wanted;
        return switch (op) {
            case ADD -> wanted - other;
            case SUBTRACT -> at == 0 ? wanted + other : other - wanted;
            case MULTIPLY -> other == 0 ? 1 : quotient(other);
            case DIVIDE -> at == 0 ? wanted * other : wanted == 0 ? other + 1 : Math.max(1, other / wanted);
            case REMAINDER, REMAINDER_NONNEGATIVE -> at == 0 ? own - term.value + wanted : wanted + 1;
            case NEGATE -> -wanted;
            case NOT -> ~wanted;
            case AND -> kind == ScalarKind.BOOL ? wanted : (own & ~other) | wanted;
            case OR -> (own & other & wanted) | (wanted & ~other) | (kind == ScalarKind.BOOL ? wanted : 0);
            case XOR -> wanted ^ other;
            case SHIFT_LEFT ->
                at == 0
                        ? wanted >> other
                        : Math.max(0, Long.numberOfTrailingZeros(wanted) - Long.numberOfTrailingZeros(other));
            case SHIFT_RIGHT -> at == 0 ? (wanted << other) | (own & ((1L << other) - 1)) : random.below(kind.bits());
            case EXTRACT_BITS -> at == 0 ? own ^ ((term.value ^ wanted) << other) : random.below(Short.SIZE);
            case COUNT_BITS -> bit - 1;
            case FIND_LSB -> term.kind.wrap(-1) == wanted ? 0 : (own | bit) & -bit;
            case FIND_MSB -> term.kind.wrap(-1) == wanted ? 0 : (own & (bit - 1)) | bit;
            case REVERSE_BITS -> Long.reverse(wanted) >>> (Long.SIZE - kind.bits());
            default -> wanted;
        };
    }

    /** It is rounded away from where it stands, so that a small wish still moves it. */
    private long quotient(long divisor) {
        return wanted > term.value ? -Math.floorDiv(-wanted, divisor) : Math.floorDiv(wanted, divisor);
    }
}
