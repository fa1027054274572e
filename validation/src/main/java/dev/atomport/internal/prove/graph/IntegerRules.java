package dev.atomport.internal.prove.graph;

import dev.atomport.internal.ir.Op;
import dev.atomport.internal.tree.ScalarKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules for operations on integers. Each holds for all operands, bit for bit. */
final class IntegerRules {
    private final Graph graph;

    IntegerRules(Graph graph) {
        this.graph = graph;
    }

    Node apply(Operator.Apply apply, List<Node> operands) {
        Node a = operands.get(0);
        Node b = operands.get(operands.size() - 1);
        ScalarKind kind = isSignless(apply, a, b) ? unsigned(apply.operand()) : apply.operand();
        Op op = apply.op() == Op.REMAINDER_NONNEGATIVE && kind.isUnsignedInteger() ? Op.REMAINDER : apply.op();
        boolean direct3d = apply.direct3d() && !(b.isConstant() && !b.is(0));
        Sums sums = graph.sums();
        Node result =
                switch (op) {
                    case ADD -> sums.add(a, b, 1);
                    case SUBTRACT -> sums.add(a, b, -1);
                    case NEGATE -> sums.scale(a, -1);
                    case NOT -> sums.add(graph.constant(a.bits(), -1), a, -1);
                    case MULTIPLY ->
                        a.isConstant() ? sums.scale(b, a.value()) : b.isConstant() ? sums.scale(a, b.value()) : null;
                    case SHIFT_LEFT -> isCount(b) ? sums.scale(a, 1L << b.value()) : null;
                    case SHIFT_RIGHT ->
                        b.is(0)
                                ? a
                                : !isCount(b)
                                        ? null
                                        : kind.isUnsignedInteger()
                                                ? shifted(a, (int) b.value())
                                                : extended(a, (int) b.value());
                    case DIVIDE, REMAINDER -> direct3d ? null : division(op, kind, a, b);
                    case AND -> a.isConstant() ? masked(b, a) : b.isConstant() ? masked(a, b) : a.equals(b) ? a : null;
                    case OR, XOR -> a.is(0) ? b : b.is(0) ? a : disjoint(a, b);
                    case EQUAL -> a.equals(b) ? graph.truth(true) : null;
                    case LESS -> less(kind, a, b);
                    case LESS_EQUAL -> graph.conditions().not(graph.operations().apply(Op.LESS, kind, b, a));
                    case CONVERT -> apply.result().isInteger() ? resized(a, kind, apply.result()) : null;
                    case COUNT_BITS, FIND_LSB, FIND_MSB -> a.bits() < Integer.SIZE ? inWord(apply, kind, a) : null;
                    case FROM_HALF_BITS -> fromHalf(apply, a);
                    default -> null;
                };
        if (result != null) {
            return result;
        }
        boolean keepsSign = op == Op.CONVERT && apply.result().isFloating();
        ScalarKind given = apply.result().isInteger() && !keepsSign ? unsigned(apply.result()) : apply.result();

        return Operations.plain(graph, new Operator.Apply(op, kind, given, direct3d), operands);
    }

    private static boolean isSignless(Operator.Apply apply, Node a, Node b) {
        return switch (apply.op()) {
            case MULTIPLY, AND, OR, XOR, SHIFT_LEFT, EQUAL, COUNT_BITS, FIND_LSB, REVERSE_BITS, INSERT_BITS -> true;
            case CONVERT ->
                (apply.result().isInteger() && apply.result().bits() <= a.bits()) || Ranges.isNonNegative(a);
            case SHIFT_RIGHT, FIND_MSB -> Ranges.isNonNegative(a);
            case DIVIDE, REMAINDER, REMAINDER_NONNEGATIVE, LESS, LESS_EQUAL, MIN, MAX ->
                Ranges.isNonNegative(a) && Ranges.isNonNegative(b);
            default -> false;
        };
    }

    private static ScalarKind unsigned(ScalarKind kind) {
        return ScalarKind.integer(kind.bits(), false);
    }

    private static boolean isCount(Node count) {
        return count.isConstant() && count.value() >= 0 && count.value() < count.bits();
    }

    private @Nullable Node division(Op op, ScalarKind kind, Node a, Node b) {
        Operations operations = graph.operations();
        if (kind.isUnsignedInteger() && b.isConstant() && Long.bitCount(b.unsigned()) == 1) {
            return op == Op.DIVIDE
                    ? operations.apply(
                            Op.SHIFT_RIGHT, kind, a, graph.constant(a.bits(), Long.numberOfTrailingZeros(b.value())))
                    : operations.apply(Op.AND, kind, a, graph.constant(a.bits(), b.value() - 1));
        } else if (op == Op.REMAINDER && kind.isSignedInteger()) {
            Node quotient = operations.apply(Op.DIVIDE, kind, a, b);
            return graph.sums().add(a, operations.apply(Op.MULTIPLY, kind, b, quotient), -1);
        }
        return null;
    }

    /** Without a sign. A sum of multiples is divided, and what was shifted up and is shifted back down is masked. */
    private @Nullable Node shifted(Node a, int count) {
        Operations operations = graph.operations();
        ScalarKind kind = ScalarKind.integer(a.bits(), false);
        if (Ranges.possibleBits(a) >>> count == 0) {
            return graph.constant(a.bits(), 0);
        }
        if (!(a.operator() instanceof Operator.Sum sum)) {
            return null;
        }
        int common = Math.min(count, commonZeros(sum));
        if (common == 0) {
            return null;
        }
        Node rest =
                operations.apply(Op.SHIFT_RIGHT, kind, divided(a, common), graph.constant(a.bits(), count - common));
        return operations.apply(Op.AND, kind, rest, graph.constant(a.bits(), Graph.mask(a.bits() - count)));
    }

    private static int commonZeros(Operator.Sum sum) {
        return Long.numberOfTrailingZeros(sum.factors().stream().reduce(sum.constant(), (x, y) -> x | y));
    }

    /** A sum with each of its multiples shifted down. */
    private Node divided(Node a, int count) {
        Operator.Sum sum = (Operator.Sum) a.operator();
        Sums.Terms terms = graph.sums().terms().add(graph.constant(a.bits(), sum.constant() >> count), 1);
        for (int i = 0; i < sum.factors().size(); i++) {
            terms.add(a.operand(i), sum.factors().get(i) >> count);
        }
        return terms.toNode(a.bits());
    }

    /** With a sign, {@code (x << 16) >> 24} is the second byte, widened. */
    private @Nullable Node extended(Node a, int count) {
        int bits = a.bits() - count;
        if (bits != Byte.SIZE && bits != Short.SIZE) {
            return null;
        }
        Operations operations = graph.operations();
        ScalarKind whole = ScalarKind.integer(a.bits(), true);
        ScalarKind part = ScalarKind.integer(bits, true);
        Node field = operations.apply(Op.SHIFT_RIGHT, unsigned(whole), a, graph.constant(a.bits(), count));
        return operations.convert(operations.convert(field, whole, part), part, whole);
    }

    /** A value with the same low bits, less a mask or terms that cannot change those. */
    private Node lowPart(Node a, int bits) {
        for (int i = 0; i < 2 && a.is(Op.AND); i++) {
            if (a.operand(i).isConstant() && (~a.operand(i).value() & Graph.mask(bits)) == 0) {
                return a.operand(1 - i);
            }
        }
        return graph.sums().inLowBits(a, bits);
    }

    /** Widening adds no bit that is counted or found. The kind has a sign only where that matters. */
    private Node inWord(Operator.Apply apply, ScalarKind kind, Node narrow) {
        ScalarKind word = ScalarKind.integer(Integer.SIZE, kind.isSignedInteger());
        return graph.operations()
                .apply(
                        new Operator.Apply(apply.op(), word, apply.result(), false),
                        List.of(graph.operations().convert(narrow, kind, word)));
    }

    /** Only the low half of the word counts. */
    private @Nullable Node fromHalf(Operator.Apply apply, Node a) {
        Node low =
                graph.operations().apply(Op.AND, apply.operand(), a, graph.constant(a.bits(), Graph.mask(Short.SIZE)));
        return low.equals(a) ? null : graph.operations().apply(apply, List.of(low));
    }

    private @Nullable Node masked(Node a, Node mask) {
        long possible = Ranges.possibleBits(a);
        ScalarKind kind = ScalarKind.integer(a.bits(), false);
        if ((possible & mask.unsigned()) == 0) {
            return graph.constant(a.bits(), 0);
        } else if ((possible & ~mask.unsigned()) == 0) {
            return a;
        }
        for (int i = 0; i < 2 && a.is(Op.AND); i++) {
            if (a.operand(i).isConstant()) {
                Node both = graph.constant(a.bits(), a.operand(i).value() & mask.value());
                return graph.operations().apply(Op.AND, kind, a.operand(1 - i), both);
            }
        }
        Node low = graph.sums().inLowBits(a, Long.SIZE - Long.numberOfLeadingZeros(mask.unsigned()));
        return low.equals(a) ? null : graph.operations().apply(Op.AND, kind, low, mask);
    }

    /** Joining values that share no bit adds them. */
    private @Nullable Node disjoint(Node a, Node b) {
        return (Ranges.possibleBits(a) & Ranges.possibleBits(b)) == 0
                ? graph.sums().add(a, b, 1)
                : null;
    }

    /** Without a sign, {@code 0 < x} is {@code x != 0}. */
    private @Nullable Node less(ScalarKind kind, Node a, Node b) {
        if (a.equals(b) || (kind.isUnsignedInteger() && b.is(0))) {
            return graph.truth(false);
        }
        return kind.isUnsignedInteger() && a.is(0) ? graph.operations().apply(Op.NOT_EQUAL, kind, a, b) : null;
    }

    /** Narrowing undoes widening, and widening without a sign after narrowing is a mask. */
    private @Nullable Node resized(Node a, ScalarKind from, ScalarKind to) {
        Node low = to.bits() < a.bits() ? lowPart(a, to.bits()) : a;
        if (to.bits() == a.bits()) {
            return a;
        } else if (!low.equals(a)) {
            return graph.operations().convert(low, from, to);
        } else if (!(a.operator() instanceof Operator.Apply inner)
                || inner.op() != Op.CONVERT
                || !inner.operand().isInteger()
                || !inner.result().isInteger()) {
            return null;
        } else if (to.bits() < a.bits()) {
            return graph.operations().convert(a.operand(0), inner.operand(), to);
        }
        Node whole = a.operand(0);
        if (!from.isUnsignedInteger() || whole.bits() < to.bits()) {
            return null;
        }
        ScalarKind kind = ScalarKind.integer(whole.bits(), false);
        Node masked = graph.operations().apply(Op.AND, kind, whole, graph.constant(whole.bits(), Graph.mask(a.bits())));
        return graph.operations().convert(masked, kind, to);
    }
}
