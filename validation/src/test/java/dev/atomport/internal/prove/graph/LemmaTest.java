package dev.atomport.internal.prove.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.atomport.internal.ir.Evaluation;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Holds each rule of the graph to plain arithmetic. An expression is built twice, on symbols through the rules and on
 * numbers in Java, and the node that the rules made must have the number's value.
 */
class LemmaTest {
    private static final int[] EDGES = {0, 1, 2, 3, 4, 7, 8, 16, 24, 31, 32, 255, 0xFFFF, 1 << 30, 1 << 31, -1, -4, -8};
    private static final float[] REALS = {
        0f, -0f, 1f, -1f, 0.5f, 2f, 3.3f, 1e30f, 1e-40f, Float.POSITIVE_INFINITY, Float.NaN
    };
    private static final List<Op> INTEGER_OPS = List.of(
            Op.ADD,
            Op.SUBTRACT,
            Op.MULTIPLY,
            Op.DIVIDE,
            Op.REMAINDER,
            Op.AND,
            Op.OR,
            Op.XOR,
            Op.SHIFT_LEFT,
            Op.SHIFT_RIGHT,
            Op.MIN,
            Op.MAX,
            Op.NOT,
            Op.NEGATE,
            Op.COUNT_BITS,
            Op.FIND_MSB);
    private static final List<Op> COMPARISONS = List.of(Op.EQUAL, Op.NOT_EQUAL, Op.LESS, Op.LESS_EQUAL);

    /** A node, and the bits that it must have. */
    private record Both(Node node, long bits) {}

    private static final class Trial {
        final Graph graph = new Graph(new Steps(Long.MAX_VALUE));
        final Operations ops = graph.operations();
        final Map<Node, Long> values = new HashMap<>();
        final List<Both> made = new ArrayList<>();
        final SplittableRandom random;

        Trial(long seed) {
            random = new SplittableRandom(seed);
        }

        <T> T any(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }

        Both symbol(Node node, long bits) {
            values.putIfAbsent(node, bits & Graph.mask(node.bits()));
            return new Both(node, bits & Graph.mask(node.bits()));
        }

        Both constant(long bits) {
            return new Both(graph.constant(32, bits), bits & Graph.mask(32));
        }

        Both leaf() {
            int edge = EDGES[random.nextInt(EDGES.length)];
            return switch (random.nextInt(made.isEmpty() ? 4 : 6)) {
                case 0, 1 -> constant(edge);
                case 2 ->
                    symbol(
                            graph.function(32, List.of(), values.size()),
                            random.nextBoolean() ? edge : random.nextInt());
                case 3 -> {
                    int greatest = any(List.of(0, 3, 5, 31, 1000, Integer.MAX_VALUE));
                    long value = random.nextBoolean() ? greatest : random.nextLong(greatest + 1L);
                    yield symbol(graph.bounded(32, greatest, List.of(), "bounded " + values.size()), value);
                }
                default -> any(made);
            };
        }

        Both apply(Op op, ScalarKind kind, Both a, Both b) {
            boolean unary = op == Op.NOT || op == Op.NEGATE || op == Op.COUNT_BITS || op == Op.FIND_MSB;
            ScalarKind result = COMPARISONS.contains(op) ? ScalarKind.BOOL : kind;
            Node node = unary ? ops.apply(op, kind, a.node()) : ops.apply(op, kind, a.node(), b.node());
            return checked(node, compute(new Operator.Apply(op, kind, result, false), a.bits(), b.bits()));
        }

        Both convert(Both a, ScalarKind from, ScalarKind to) {
            return checked(ops.convert(a.node(), from, to), Arithmetic.convert(from, to, held(from, a.bits())));
        }

        Both checked(Node node, long bits) {
            long wanted = bits & Graph.mask(node.bits());
            assertEquals(wanted, valueOf(node), node::toString);
            return new Both(node, wanted);
        }

        Both integer(int depth) {
            if (depth == 0) {
                return leaf();
            }
            ScalarKind kind = random.nextBoolean() ? ScalarKind.INT : ScalarKind.UINT;
            Both a = integer(depth - 1);
            Both b = integer(random.nextInt(depth));
            Op op = any(INTEGER_OPS);
            Both result;
            if (random.nextInt(6) == 0) {
                Both condition = condition(depth - 1);
                result = checked(
                        graph.conditions().select(condition.node(), a.node(), b.node()),
                        condition.bits() != 0 ? a.bits() : b.bits());
            } else if (random.nextInt(8) == 0) {
                ScalarKind other = any(List.of(
                        ScalarKind.BOOL, ScalarKind.INT16, ScalarKind.UINT8, ScalarKind.INT64, ScalarKind.UINT64));
                result = convert(convert(a, kind, other), other, kind);
            } else if (op == Op.SHIFT_LEFT || op == Op.SHIFT_RIGHT) {
                result = apply(op, kind, a, apply(Op.AND, kind, b, constant(31)));
            } else {
                result = (op == Op.DIVIDE || op == Op.REMAINDER) && b.bits() == 0 ? a : apply(op, kind, a, b);
            }
            made.add(result);
            return result;
        }

        Both condition(int depth) {
            if (depth > 0 && random.nextBoolean()) {
                Op op = any(List.of(Op.AND, Op.OR, Op.XOR, Op.NOT, Op.EQUAL));
                return apply(op, ScalarKind.BOOL, condition(depth - 1), condition(depth - 1));
            }
            return apply(
                    any(COMPARISONS), random.nextBoolean() ? ScalarKind.INT : ScalarKind.UINT, integer(depth), leaf());
        }

        Both real(int depth) {
            if (depth == 0) {
                long bits = ScalarKind.FLOAT.encode(REALS[random.nextInt(REALS.length)]);
                return random.nextInt(3) == 0
                        ? constant(bits)
                        : symbol(graph.function(32, List.of(), values.size()), bits);
            }
            Op op = any(List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.NEGATE, Op.NEGATE));
            Both a = real(depth - 1);
            Both b = real(random.nextInt(depth));
            Node node = op == Op.NEGATE
                    ? ops.apply(op, ScalarKind.FLOAT, a.node())
                    : ops.apply(op, ScalarKind.FLOAT, a.node(), b.node());
            return new Both(
                    node,
                    compute(new Operator.Apply(op, ScalarKind.FLOAT, ScalarKind.FLOAT, false), a.bits(), b.bits()));
        }

        /** What a node stands for, without any rule. */
        long valueOf(Node node) {
            Long known = node.isConstant() ? Long.valueOf(node.unsigned()) : values.get(node);
            if (known != null) {
                return known;
            }
            long[] operands = node.operands().stream().mapToLong(this::valueOf).toArray();
            long value = 0;
            if (node.operator() instanceof Operator.Sum sum) {
                value = sum.constant();
                for (int i = 0; i < operands.length; i++) {
                    value += sum.factors().get(i) * operands[i];
                }
            } else if (node.operator() instanceof Operator.Apply apply) {
                value = compute(apply, operands[0], operands[operands.length - 1]);
            } else if (node.operator() instanceof Operator.Decision) {
                value = operands[operands[0] != 0 ? 1 : 2];
            } else {
                int[] chosen = IntStream.range(0, operands.length / 2)
                        .filter(i -> operands[2 * i] != 0)
                        .toArray();
                assertEquals(1, chosen.length, node::toString);
                value = operands[2 * chosen[0] + 1];
            }
            return symbol(node, value).bits();
        }
    }

    private static long held(ScalarKind kind, long bits) {
        return kind.isInteger() ? kind.wrap(bits) : bits;
    }

    private static long compute(Operator.Apply apply, long first, long second) {
        ScalarKind kind = apply.operand();
        long a = held(kind, first);
        long b = held(kind, second);
        LongBinaryOperator exact = Evaluation.exact(apply.op(), kind, apply.result());
        if (exact != null) {
            return exact.applyAsLong(a, b);
        }
        return switch (apply.op()) {
            case CONVERT -> Arithmetic.convert(kind, apply.result(), a);
            case LOG2 -> kind.encode(Evaluation.real(Op.LOG2).applyAsDouble(kind.decode(a)));
            default -> Arithmetic.binary(Evaluation.operator(apply.op()), kind, a, b);
        };
    }

    /** Sums, masks, shifts, ranges, conversions, conditions, choices and constants. */
    @Property(tries = 3000, seed = "1")
    void rulesForIntegersAndConditionsKeepEveryBit(@ForAll long seed) {
        Trial trial = new Trial(seed);
        for (int i = 0; i < 4; i++) {
            Both result = trial.integer(4);
            assertEquals(result.bits(), trial.valueOf(result.node()));
        }
    }

    @Property(tries = 2000, seed = "1")
    void rulesForFloatsKeepEveryNumber(@ForAll long seed) {
        Trial trial = new Trial(seed);
        Both result = trial.real(4);
        assertEquals(ScalarKind.FLOAT.decode(result.bits()), ScalarKind.FLOAT.decode(trial.valueOf(result.node())));
    }

    @Property(tries = 1000, seed = "1")
    void bitFieldsAreShiftsAndMasks(@ForAll int word, @ForAll int field, @ForAll long seed) {
        Trial trial = new Trial(seed);
        int bits = trial.random.nextInt(33);
        int offset = trial.random.nextInt(33 - bits);
        boolean constant = trial.random.nextBoolean();
        List<Node> all = IntStream.of(word, field, offset, bits)
                .mapToObj(value -> constant && trial.values.size() >= 2
                        ? trial.constant(value).node()
                        : trial.symbol(trial.graph.function(32, List.of(), trial.values.size()), value)
                                .node())
                .toList();
        List<Node> three = List.of(all.get(0), all.get(2), all.get(3));
        long ones = (1L << bits) - 1;
        long taken = Integer.toUnsignedLong(word) >>> offset & ones;
        Definitions definitions = trial.ops.definitions();
        trial.checked(definitions.bitField(Op.EXTRACT_BITS, ScalarKind.UINT, three), taken);
        trial.checked(
                definitions.bitField(Op.EXTRACT_BITS, ScalarKind.INT, three), bits == 0 ? 0 : Graph.wrap(bits, taken));
        trial.checked(
                definitions.bitField(Op.INSERT_BITS, ScalarKind.UINT, all),
                (word & ~(ones << offset)) | ((field & ones) << offset));
    }

    @Property(tries = 500, seed = "1")
    void definitionsGiveWhatTheOperationsDo(@ForAll int word) {
        Trial trial = new Trial(0);
        ScalarKind real = ScalarKind.FLOAT;
        float number = Float.intBitsToFloat(word);
        List<Node> x = List.of(
                trial.symbol(trial.graph.function(32, List.of(), "x"), word).node());
        BiFunction<Op, ScalarKind, Node> of =
                (op, result) -> trial.ops.apply(new Operator.Apply(op, real, result, false), x);
        trial.checked(of.apply(Op.IS_FINITE, ScalarKind.BOOL), Float.isFinite(number) ? 1 : 0);
        trial.checked(trial.ops.convert(of.apply(Op.SIGN, real), real, ScalarKind.INT), (long) Math.signum(number));
        assertEquals(1 / number, (float) real.decode(trial.valueOf(of.apply(Op.RECIPROCAL, real))));
        double logarithm = real.decode(trial.valueOf(of.apply(Op.LOG10, real)));
        assertEquals(Math.log10(number), logarithm, Double.isFinite(logarithm) ? 1e-6 * Math.abs(logarithm) : 0);
        Node two = trial.graph.number(real, 2);
        Node saturated = trial.ops.apply(
                Op.MIN,
                real,
                trial.ops.apply(Op.MAX, real, x.get(0), trial.graph.number(real, 0)),
                trial.graph.number(real, 1));
        assertEquals((float) Math.pow(real.decode(trial.valueOf(saturated)), 2), (float)
                real.decode(trial.valueOf(trial.ops.apply(Op.POW, real, saturated, two))));
        assertNotEquals(
                trial.ops.apply(Op.MULTIPLY, real, x.get(0), x.get(0)), trial.ops.apply(Op.POW, real, x.get(0), two));
        Node half = trial.ops.apply(new Operator.Apply(Op.FROM_HALF_BITS, ScalarKind.UINT, real, false), x);
        assertEquals(ScalarKind.HALF.decode(word & 0xFFFF), real.decode(trial.valueOf(half)));
    }

    @Property(tries = 500, seed = "1")
    void bitsOfNarrowIntegersAreCountedAndFoundInWords(@ForAll short bits, @ForAll boolean signed) {
        Trial trial = new Trial(0);
        Node x = trial.symbol(trial.graph.function(16, List.of(), "x"), bits).node();
        for (Op op : List.of(Op.COUNT_BITS, Op.FIND_LSB, Op.FIND_MSB)) {
            Operator.Apply apply = new Operator.Apply(op, ScalarKind.integer(16, signed), ScalarKind.INT, false);
            trial.checked(trial.ops.apply(apply, List.of(x)), compute(apply, bits & 0xFFFF, 0));
        }
    }

    @Property(tries = 3000, seed = "1")
    void bytesAreComputedInWords(@ForAll long seed) {
        Trial trial = new Trial(seed);
        ScalarKind kind = trial.any(List.of(ScalarKind.INT8, ScalarKind.UINT8));
        Both value = trial.symbol(trial.graph.function(8, List.of(), "first"), trial.random.nextInt());
        for (int i = 0; i < 4; i++) {
            Both other = trial.convert(trial.integer(1), ScalarKind.UINT, kind);
            Op op = trial.any(List.of(
                    Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.AND, Op.OR, Op.XOR, Op.SHIFT_LEFT, Op.SHIFT_RIGHT, Op.MIN));
            if (op == Op.SHIFT_LEFT || op == Op.SHIFT_RIGHT) {
                other = trial.apply(Op.AND, kind, other, trial.convert(trial.constant(7), ScalarKind.UINT, kind));
            }
            value = trial.apply(op, trial.any(List.of(ScalarKind.INT8, ScalarKind.UINT8)), value, other);
            trial.apply(trial.any(COMPARISONS), kind, value, other);
            trial.convert(
                    value,
                    kind,
                    trial.any(List.of(
                            ScalarKind.INT, ScalarKind.UINT, ScalarKind.INT16, ScalarKind.UINT64, ScalarKind.FLOAT)));
        }
    }

    @Example
    void floatsAreNeverRegroupedOrCancelled() {
        Trial trial = new Trial(0);
        ScalarKind real = ScalarKind.FLOAT;
        Node a = trial.graph.function(32, List.of(), "a");
        Node b = trial.graph.function(32, List.of(), "b");
        Operations ops = trial.ops;
        assertNotEquals(a, ops.apply(Op.SUBTRACT, real, ops.apply(Op.ADD, real, a, b), b));
        assertNotEquals(trial.graph.truth(true), ops.apply(Op.EQUAL, real, a, a));
        assertNotEquals(
                ops.apply(Op.LESS, real, a, b), trial.graph.conditions().not(ops.apply(Op.LESS_EQUAL, real, b, a)));
        assertEquals(a, ops.apply(Op.SUBTRACT, ScalarKind.INT, ops.apply(Op.ADD, ScalarKind.UINT, a, b), b));
    }
}
