package dev.atomport.internal.search;

import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;

/** Chooses new values for scalars of an input. Floats stay finite. */
final class Numbers {
    private static final List<Double> REALS = List.of(0.0, 1.0, -1.0, 0.5, 0.25, 2.0, 0.01, 100.0);

    private final SplitMix random;
    private final List<Value.Literal> literals;
    private final boolean shrinks;
    private final double left;
    private final double right;

    /** From the literals of a slice, and the two numbers of a comparison that is to go another way. */
    Numbers(SplitMix random, List<Value.Literal> literals, Aim aim) {
        this.random = random;
        this.literals = literals;
        shrinks = aim.equals(Aim.SMALL);
        left = Double.isFinite(aim.left()) ? aim.left() : 0;
        right = Double.isFinite(aim.right()) ? aim.right() : 0;
    }

    /** One of some things, and rather an early one. */
    static <T> T early(List<T> choices, SplitMix random) {
        return choices.get((int) (choices.size() * Math.pow(random.fraction(), 2.5)));
    }

    /** A change for any number of scalars of one kind, from their old bits to their new ones. */
    LongUnaryOperator change(ScalarKind kind) {
        if (kind == ScalarKind.BOOL) {
            int choice = random.below(3);
            return old -> choice == 2 ? random.below(2) : choice;
        } else if (!kind.isFloating()) {
            return integers(kind);
        }
        DoubleUnaryOperator change = reals();
        return old -> {
            long bits = kind.encode(change.applyAsDouble(kind.decode(old)));
            return Double.isFinite(kind.decode(bits)) ? bits : kind.encode(1);
        };
    }

    private double literal() {
        Value.Literal literal = literals.isEmpty() ? null : early(literals, random);
        return literal == null ? 1 : literal.kind().decode(literal.bits());
    }

    private int sign() {
        return 2 * random.below(2) - 1;
    }

    private LongUnaryOperator integers(ScalarKind kind) {
        if (shrinks && random.below(4) > 0) {
            int below = 1 << random.below(4);
            return random.below(2) == 0 ? always(random.below(below + 1)) : old -> random.below(below + 1);
        }
        long literal = (long) literal();
        long gap = Math.round(right - left) * sign() + random.below(3) - 1;
        int bound = 2 << random.below(random.below(3) == 0 ? 12 : 6);
        long bit = 1L << random.below(kind.bits());
        int small = random.below(bound);
        long[] next = {random.below(2) * (long) small};
        return switch (random.below(20)) {
            case 0, 1 -> always(0);
            case 2 -> always(1);
            case 3, 4 -> always(small);
            case 5 -> always(random.among(List.of(-1L, bit, bit - 1, (long) bound)));
            case 6 -> always(literal + random.among(List.of(0, 0, 1, -1)));
            case 7 -> always((long) (random.below(2) == 0 ? left : right) + random.below(3) - 1);
            case 8, 9 -> old -> old + gap;
            case 10 -> old -> old | literal;
            case 11 -> random.below(2) == 0 ? old -> old ^ bit : old -> old & ~literal;
            case 12 -> {
                long step = (long) sign() * (1 + random.below(1 + small));
                yield old -> old + step;
            }
            case 13 -> random.below(2) == 0 ? old -> old * bound : old -> old / bound;
            case 14, 15 -> old -> random.below(bound);
            case 16 -> old -> random.next();
            case 17 -> old -> next[0]++;
            case 18 -> old -> ((long) random.below(bound) << Short.SIZE) | random.below(bound);
            default -> old -> random.below(2) == 0 ? literal : (long) literal();
        };
    }

    private static LongUnaryOperator always(long value) {
        return old -> value;
    }

    private DoubleUnaryOperator reals() {
        double scale = Math.scalb(1.0, random.below(2) == 0 ? random.below(7) - 3 : random.below(27) - 12);
        double gap = (right - left) * sign() * random.among(List.of(1.0, 1.1, 2.0, 0.5, scale));
        double constant =
                switch (random.below(4)) {
                    case 0 -> literal() * random.among(List.of(1.0, 1.1, 0.9, 2.0, -1.0));
                    case 1 -> scale * (random.below(4) == 0 ? -1 : 1) * (0.5 + random.fraction());
                    default -> random.among(REALS);
                };
        return switch (random.below(12)) {
            case 0, 1, 2, 3 -> old -> constant;
            case 4, 5 -> old -> old + gap;
            case 6 -> old -> old * scale;
            case 7 -> old -> -old;
            case 8 -> old -> old + (random.fraction() - 0.5) * scale / 4;
            case 9 -> old -> random.fraction();
            case 10 -> old -> random.fraction() * scale;
            default -> old -> (2 * random.fraction() - 1) * scale;
        };
    }
}
