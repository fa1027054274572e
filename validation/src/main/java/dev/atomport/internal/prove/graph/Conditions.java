package dev.atomport.internal.prove.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Gives conditions one form, an ordered decision diagram over their tests, and choices one form, each value with the
 * condition under which it is chosen. So {@code if (a && b)}, nested ifs, an early return and a flag all come to the same.
 */
public final class Conditions {
    /** Beyond so many values, a choice is made of two others as they are. */
    private static final int MOST_ARMS = 12;

    private static final Operator CHOICE = new Operator.Choice();

    private final Graph graph;
    private final Map<List<Node>, Node> decided = new HashMap<>();

    Conditions(Graph graph) {
        this.graph = graph;
    }

    public Node not(Node a) {
        return decide(a, graph.truth(false), graph.truth(true));
    }

    public Node and(Node a, Node b) {
        return decide(a, b, graph.truth(false));
    }

    public Node or(Node a, Node b) {
        return decide(a, graph.truth(true), b);
    }

    public Node xor(Node a, Node b) {
        return decide(a, not(b), b);
    }

    public boolean implies(Node a, Node b) {
        return decide(a, b, graph.truth(true)).isTrue();
    }

    private Node decide(Node condition, Node then, Node otherwise) {
        if (condition.isConstant() || then.equals(otherwise)) {
            return condition.isFalse() ? otherwise : then;
        } else if (then.isTrue() && otherwise.isFalse()) {
            return condition;
        }
        List<Node> key = List.of(condition, then, otherwise);
        Node result = decided.get(key);
        if (result == null) {
            Node test = newer(newer(condition.operand(0), then), otherwise);
            result = graph.decision(
                    test,
                    decide(given(condition, test, 1), given(then, test, 1), given(otherwise, test, 1)),
                    decide(given(condition, test, 2), given(then, test, 2), given(otherwise, test, 2)));
            decided.put(key, result);
        }
        return result;
    }

    private static Node newer(Node test, Node condition) {
        return condition.isConstant() || condition.operand(0).compareTo(test) < 0 ? test : condition.operand(0);
    }

    private static Node given(Node condition, Node test, int branch) {
        return !condition.isConstant() && condition.operand(0).equals(test) ? condition.operand(branch) : condition;
    }

    public Node select(Node condition, Node then, Node otherwise) {
        if (condition.isConstant() || then.equals(otherwise)) {
            return condition.isFalse() ? otherwise : then;
        } else if (then.bits() == 1) {
            return decide(condition, then, otherwise);
        }
        boolean flattens = arms(then).size() + arms(otherwise).size() <= MOST_ARMS;
        Map<Node, Node> arms = new TreeMap<>();
        gather(arms, condition, then, flattens);
        gather(arms, not(condition), otherwise, flattens);
        return choice(arms);
    }

    private static boolean isChoice(Node node) {
        return node.operator() instanceof Operator.Choice;
    }

    private void gather(Map<Node, Node> arms, Node condition, Node value, boolean flattens) {
        (flattens ? arms(value) : Map.of(value, graph.truth(true))).forEach((arm, chosen) -> {
            Node both = and(condition, chosen);
            if (!both.isFalse()) {
                arms.merge(arm, both, this::or);
            }
        });
    }

    private Node choice(Map<Node, Node> arms) {
        List<Node> operands = new ArrayList<>();
        arms.forEach((value, condition) -> {
            operands.add(condition);
            operands.add(value);
        });
        return arms.size() == 1
                ? operands.get(1)
                : graph.node(CHOICE, operands.get(1).bits(), operands);
    }

    /** Each value that a node chooses from, with its condition. A node that is no choice chooses itself. */
    public Map<Node, Node> arms(Node node) {
        if (!isChoice(node)) {
            return Map.of(node, graph.truth(true));
        }
        Map<Node, Node> arms = new LinkedHashMap<>();
        for (int i = 0; i < node.operands().size(); i += 2) {
            arms.put(node.operand(i + 1), node.operand(i));
        }
        return arms;
    }

    /** The same choice among a function of each value. */
    public Node map(Node node, UnaryOperator<Node> function) {
        Node result = null;
        for (Map.Entry<Node, Node> arm : arms(node).entrySet()) {
            Node value = function.apply(arm.getKey());
            result = result == null ? value : select(arm.getValue(), value, result);
        }
        return Objects.requireNonNull(result);
    }

    /**
     * A condition or choice where only some cases matter. Two that are equal in those become one node: this is the
     * generalised cofactor of Coudert and Madre.
     */
    public Node within(Node node, Node care) {
        if (node.bits() == 1) {
            return cofactor(node, care);
        }
        Map<Node, Node> arms = new TreeMap<>();
        arms(node).forEach((value, condition) -> arms.put(value, cofactor(condition, care)));
        arms.values().removeIf(Node::isFalse);
        return choice(arms);
    }

    private Node cofactor(Node condition, Node care) {
        if (condition.isConstant() || care.isConstant()) {
            return condition;
        }
        List<Node> key = List.of(condition, care);
        Node result = decided.get(key);
        if (result == null) {
            Node test = newer(condition.operand(0), care);
            IntFunction<Node> branch = i -> cofactor(given(condition, test, i), given(care, test, i));
            if (given(care, test, 1).isFalse() || given(care, test, 2).isFalse()) {
                result = branch.apply(given(care, test, 1).isFalse() ? 2 : 1);
            } else {
                result = graph.decision(test, branch.apply(1), branch.apply(2));
            }
            decided.put(key, result);
        }
        return result;
    }

    /** Whether it is a choice among constants. */
    boolean choosesConstants(Node node) {
        return isChoice(node) && arms(node).keySet().stream().allMatch(Node::isConstant);
    }
}
