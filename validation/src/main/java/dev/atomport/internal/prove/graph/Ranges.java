package dev.atomport.internal.prove.graph;

import dev.atomport.internal.ir.Op;

/** How large an integer may be, and which of its bits may be set, as far as the few nodes beneath it show. */
final class Ranges {
    private static final int LEVELS = 8;

    /** Without a sign: the bits that may be set, and the greatest value. */
    private record Range(long bits, long greatest) {
        static Range of(long bits, long greatest) {
            long possible = bits & upTo(greatest);
            return new Range(possible, least(greatest, possible));
        }
    }

    private static final Range ANY = new Range(-1, -1);

    private Ranges() {}

    static long possibleBits(Node node) {
        return range(node, LEVELS).bits();
    }

    static boolean isBelow(Node node, long bound) {
        return Long.compareUnsigned(range(node, LEVELS).greatest(), bound) < 0;
    }

    static boolean isNonNegative(Node node) {
        return possibleBits(node) >>> (node.bits() - 1) == 0;
    }

    private static Range range(Node node, int levels) {
        Range range = ANY;
        if (node.isConstant()) {
            range = new Range(node.unsigned(), node.unsigned());
        } else if (node.operator() instanceof Operator.Bounded bounded) {
            range = new Range(-1, bounded.greatest());
        } else if (levels > 0 && node.operator() instanceof Operator.Choice) {
            range = new Range(0, 0);
            for (int i = 1; i < node.operands().size(); i += 2) {
                Range arm = range(node.operand(i), levels / 2);
                range = new Range(range.bits() | arm.bits(), greater(range.greatest(), arm.greatest()));
            }
        } else if (levels > 0 && node.operator() instanceof Operator.Sum sum) {
            long lowest = sum.factors().stream().reduce(sum.constant(), (a, b) -> a | b);
            range = new Range(-Long.lowestOneBit(lowest), greatestOfSum(node, levels));
        } else if (levels > 0 && node.operator() instanceof Operator.Apply apply) {
            range = ofOperation(node, apply, levels - 1);
        }
        return Range.of(range.bits() & Graph.mask(node.bits()), range.greatest());
    }

    /** -1 if it may wrap. */
    private static long greatestOfSum(Node node, int levels) {
        Operator.Sum sum = (Operator.Sum) node.operator();
        long limit = Graph.mask(Math.min(node.bits(), Long.SIZE - 2));
        long greatest = sum.constant();
        long least = sum.constant();
        for (int i = 0; i < sum.factors().size(); i++) {
            long factor = sum.factors().get(i);
            long term = range(node.operand(i), sum.factors().size() == 1 ? levels - 1 : levels / 2)
                    .greatest();
            if (term < 0
                    || factor == Long.MIN_VALUE
                    || term > limit / Math.abs(factor)
                    || least < 0
                    || greatest > limit) {
                return -1;
            }
            greatest += Math.max(0, factor) * term;
            least += Math.min(0, factor) * term;
        }
        return least < 0 || greatest > limit ? -1 : greatest;
    }

    private static Range ofOperation(Node node, Operator.Apply apply, int levels) {
        if (apply.op() == Op.TO_HALF_BITS) {
            return new Range(Graph.mask(Short.SIZE), -1);
        } else if (!apply.operand().isInteger() || !apply.result().isInteger()) {
            return ANY;
        }
        Node last = node.operand(node.operands().size() - 1);
        Range a = range(node.operand(0), levels);
        Range b = node.operands().size() == 2 ? range(last, levels) : a;
        boolean unsigned = apply.operand().isUnsignedInteger();
        boolean positive = unsigned && last.isConstant() && last.value() > 0;
        return switch (apply.op()) {
            case AND -> new Range(a.bits() & b.bits(), least(a.greatest(), b.greatest()));
            case OR, XOR -> new Range(a.bits() | b.bits(), -1);
            case CONVERT -> unsigned ? a : ANY;
            case SHIFT_RIGHT ->
                positive && last.value() < node.bits()
                        ? new Range(a.bits() >>> last.value(), a.greatest() >>> last.value())
                        : ANY;
            case REMAINDER -> positive ? new Range(-1, last.value() - 1) : ANY;
            case DIVIDE -> positive ? new Range(-1, Long.divideUnsigned(a.greatest(), last.value())) : ANY;
            case MIN -> unsigned ? new Range(-1, least(a.greatest(), b.greatest())) : ANY;
            case COUNT_BITS -> new Range(-1, last.bits());
            default -> ANY;
        };
    }

    private static long least(long a, long b) {
        return Long.compareUnsigned(a, b) < 0 ? a : b;
    }

    private static long greater(long a, long b) {
        return Long.compareUnsigned(a, b) < 0 ? b : a;
    }

    /** All bits up to a number's highest. */
    private static long upTo(long greatest) {
        return greatest == 0 ? 0 : -1L >>> Long.numberOfLeadingZeros(greatest);
    }
}
