package dev.atomport.internal.prove.graph;

import dev.atomport.internal.ir.Op;
import dev.atomport.internal.tree.ScalarKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the node of an operation of the IR, by the rules that docs/proof.md lists. */
public final class Operations {
    private final Graph graph;
    private final IntegerRules integers;
    private final ByteRules bytes;
    private final Definitions definitions;

    Operations(Graph graph) {
        this.graph = graph;
        integers = new IntegerRules(graph);
        bytes = new ByteRules(graph);
        definitions = new Definitions(graph);
    }

    public Definitions definitions() {
        return definitions;
    }

    /** An operation whose result has the kind of its first operand, or is a comparison's. */
    public Node apply(Op op, ScalarKind kind, Node... operands) {
        boolean compares = op == Op.EQUAL || op == Op.NOT_EQUAL || op == Op.LESS || op == Op.LESS_EQUAL;
        return apply(new Operator.Apply(op, kind, compares ? ScalarKind.BOOL : kind, false), List.of(operands));
    }

    public Node convert(Node a, ScalarKind from, ScalarKind to) {
        return apply(new Operator.Apply(Op.CONVERT, from, to, false), List.of(a));
    }

    /** The count of a shift must be as wide as what is shifted. */
    public Node apply(Operator.Apply apply, List<Node> operands) {
        Op op = apply.op();
        Node a = operands.get(0);
        if (op == Op.SELECT) {
            return graph.conditions().select(a, operands.get(1), operands.get(2));
        } else if (op == Op.BITCAST || (op == Op.CONVERT && apply.operand() == apply.result())) {
            return a;
        } else if (op == Op.NOT_EQUAL) {
            return graph.conditions().not(apply(Op.EQUAL, apply.operand(), a, operands.get(1)));
        }
        Node result = Folding.fold(graph, apply, operands);
        if (result == null && apply.operand() == ScalarKind.BOOL) {
            result = logical(apply, a, operands.get(operands.size() - 1));
        } else if (result == null && op == Op.CONVERT && apply.result() == ScalarKind.BOOL) {
            result = apply(Op.NOT_EQUAL, apply.operand(), a, graph.constant(a.bits(), 0));
        }
        result = result != null ? result : definitions.expand(apply, operands);
        result = result != null ? result : overConstants(apply, operands);
        result = result != null ? result : bytes.apply(apply, operands);
        if (result != null) {
            return result;
        }
        return apply.operand().isInteger() ? integers.apply(apply, operands) : floating(apply, operands);
    }

    /** Floats are never regrouped. Only a sign moves: {@code a + b * -c} is {@code a - b * c}, to the bit. */
    private Node floating(Operator.Apply apply, List<Node> operands) {
        ScalarKind kind = apply.operand();
        for (int i = 0; i < operands.size(); i++) {
            Node other = operands.get(operands.size() - 1 - i);
            if (operands.get(i).is(Op.NEGATE)
                    && ((Operator.Apply) operands.get(i).operator()).operand() == kind) {
                Node negated = operands.get(i).operand(0);
                if (apply.op() == Op.ADD && !other.is(Op.NEGATE)) {
                    return apply(Op.SUBTRACT, kind, other, negated);
                } else if (apply.op() == Op.MULTIPLY) {
                    return apply(Op.NEGATE, kind, apply(Op.MULTIPLY, kind, other, negated));
                } else if (apply.op() == Op.NEGATE) {
                    return negated;
                }
            }
        }
        return plain(graph, apply, operands);
    }

    private @Nullable Node logical(Operator.Apply apply, Node a, Node b) {
        Conditions conditions = graph.conditions();
        return switch (apply.op()) {
            case NOT -> conditions.not(a);
            case AND -> conditions.and(a, b);
            case OR -> conditions.or(a, b);
            case XOR -> conditions.xor(a, b);
            case EQUAL -> conditions.not(conditions.xor(a, b));
            case CONVERT -> conditions.select(a, graph.number(apply.result(), 1), graph.number(apply.result(), 0));
            default -> null;
        };
    }

    /** {@code (c ? 1 : 0) != 0} is {@code c}. */
    private @Nullable Node overConstants(Operator.Apply apply, List<Node> operands) {
        Node a = operands.get(0);
        Node b = operands.get(operands.size() - 1);
        Conditions conditions = graph.conditions();
        if (operands.size() == 1 && conditions.choosesConstants(a)) {
            return conditions.map(a, arm -> apply(apply, List.of(arm)));
        } else if (operands.size() == 2 && b.isConstant() && conditions.choosesConstants(a)) {
            return conditions.map(a, arm -> apply(apply, List.of(arm, b)));
        } else if (operands.size() == 2 && a.isConstant() && conditions.choosesConstants(b)) {
            return conditions.map(b, arm -> apply(apply, List.of(a, arm)));
        }
        return null;
    }

    /** The operation as it stands, with operands that commute in the order of their age. */
    static Node plain(Graph graph, Operator.Apply apply, List<Node> operands) {
        boolean swaps = commutes(apply) && operands.get(0).compareTo(operands.get(1)) > 0;
        return graph.node(
                apply, Graph.bits(apply.result()), swaps ? List.of(operands.get(1), operands.get(0)) : operands);
    }

    public static boolean commutes(Operator.Apply apply) {
        return switch (apply.op()) {
            case ADD, MULTIPLY, AND, OR, XOR, EQUAL -> true;
            case MIN, MAX -> apply.operand().isInteger();
            default -> false;
        };
    }
}
