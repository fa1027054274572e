package dev.atomport.internal.prove.graph;

import dev.atomport.internal.ir.Op;
import dev.atomport.internal.tree.ScalarKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spells out the operations that one language lacks. A function that stands for one is thus recognised by what it
 * computes, whatever it is called.
 */
public final class Definitions {
    private static final double LOG10_OF_2 = 0.30102999566;

    private final Graph graph;

    Definitions(Graph graph) {
        this.graph = graph;
    }

    /** Null if the operation stays as it is. */
    @Nullable
    Node expand(Operator.Apply apply, List<Node> operands) {
        ScalarKind kind = apply.operand();
        Node x = operands.get(0);
        Operations ops = graph.operations();
        return switch (apply.op()) {
            case RECIPROCAL -> ops.apply(Op.DIVIDE, kind, graph.number(kind, 1), x);
            case LOG10 -> ops.apply(Op.MULTIPLY, kind, ops.apply(Op.LOG2, kind, x), graph.number(kind, LOG10_OF_2));
            case IS_FINITE ->
                graph.conditions().not(graph.conditions().or(test(Op.IS_INF, kind, x), test(Op.IS_NAN, kind, x)));
            case SIGN -> kind.isFloating() && apply.result().isFloating() ? realSign(kind, x) : null;
            case CONVERT ->
                kind.isFloating() && apply.result() == ScalarKind.INT && isSignAs(kind, x) ? x.operand(0) : null;
            case POW ->
                operands.get(1).equals(graph.number(kind, 2)) && isNeverNegative(kind, x)
                        ? ops.apply(Op.MULTIPLY, kind, x, x)
                        : null;
            case MIX -> apply.direct3d() ? lerp(kind, x, operands.get(1), operands.get(2)) : null;
            case EXTRACT_BITS, INSERT_BITS -> liesWithinWord(operands) ? bitField(apply.op(), kind, operands) : null;
            default -> null;
        };
    }

    private Node test(Op op, ScalarKind kind, Node x) {
        return graph.operations().apply(new Operator.Apply(op, kind, ScalarKind.BOOL, false), List.of(x));
    }

    /** Of a float: what {@code abs}, {@code saturate} and their like give. */
    private static boolean isNeverNegative(ScalarKind kind, Node x) {
        if (x.isConstant()) {
            return kind.decode(x.unsigned()) >= 0;
        }
        return x.operator() instanceof Operator.Apply apply
                && apply.operand() == kind
                && switch (apply.op()) {
                    case ABS -> true;
                    case MAX ->
                        x.operands().stream().anyMatch(each -> each.isConstant() && isNeverNegative(kind, each));
                    case MIN ->
                        x.operand(1).isConstant()
                                && x.operands().stream().allMatch(each -> isNeverNegative(kind, each));
                    default -> false;
                };
    }

    private static boolean isSignAs(ScalarKind kind, Node converted) {
        return converted.operator().equals(new Operator.Apply(Op.CONVERT, ScalarKind.INT, kind, false))
                && converted.operand(0).is(Op.SIGN);
    }

    private Node realSign(ScalarKind kind, Node x) {
        Node sign = graph.operations().apply(new Operator.Apply(Op.SIGN, kind, ScalarKind.INT, false), List.of(x));
        return graph.operations().convert(sign, ScalarKind.INT, kind);
    }

    private Node lerp(ScalarKind kind, Node a, Node b, Node t) {
        Operations ops = graph.operations();
        return ops.apply(Op.ADD, kind, a, ops.apply(Op.MULTIPLY, kind, t, ops.apply(Op.SUBTRACT, kind, b, a)));
    }

    private static boolean liesWithinWord(List<Node> operands) {
        Node offset = operands.get(operands.size() - 2);
        Node bits = operands.get(operands.size() - 1);
        return offset.isConstant()
                && bits.isConstant()
                && operands.get(0).bits() == Integer.SIZE
                && offset.value() >= 0
                && bits.value() >= 0
                && offset.value() + bits.value() <= Integer.SIZE;
    }

    /** Extracts or inserts a field of a 32-bit word. For a field that does not lie within it, this is one possible result. */
    public Node bitField(Op op, ScalarKind kind, List<Node> operands) {
        Operations ops = graph.operations();
        Node value = operands.get(0);
        Node offset = operands.get(operands.size() - 2);
        Node bits = operands.get(operands.size() - 1);
        if (op == Op.EXTRACT_BITS) {
            Node spare = ops.apply(Op.SUBTRACT, kind, word(Integer.SIZE), bits);
            Node raised = shift(
                    Op.SHIFT_LEFT,
                    kind,
                    value,
                    ops.apply(Op.SUBTRACT, kind, ops.apply(Op.SUBTRACT, kind, word(Integer.SIZE), offset), bits));
            return graph.conditions()
                    .select(
                            ops.apply(Op.EQUAL, kind, bits, word(0)),
                            word(0),
                            shift(Op.SHIFT_RIGHT, kind, raised, spare));
        }
        Node ones = graph.conditions()
                .select(
                        ops.apply(Op.EQUAL, kind, bits, word(Integer.SIZE)),
                        word(-1),
                        ops.apply(Op.SUBTRACT, kind, shift(Op.SHIFT_LEFT, kind, word(1), bits), word(1)));
        Node mask = shift(Op.SHIFT_LEFT, kind, ones, offset);
        return ops.apply(
                Op.OR,
                kind,
                ops.apply(Op.AND, kind, value, ops.apply(Op.NOT, kind, mask)),
                ops.apply(Op.AND, kind, shift(Op.SHIFT_LEFT, kind, operands.get(1), offset), mask));
    }

    private Node word(long value) {
        return graph.constant(Integer.SIZE, value);
    }

    private Node shift(Op op, ScalarKind kind, Node value, Node count) {
        Operations ops = graph.operations();
        return ops.apply(op, kind, value, ops.apply(Op.AND, kind, count, word(Integer.SIZE - 1)));
    }
}
