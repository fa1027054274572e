package dev.atomport.internal.prove.trace;

import dev.atomport.internal.prove.graph.Conditions;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Operator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The values of variables that were never assigned. One gets its name where it is first used, from what it is used for, so
 * both shaders name theirs alike. No two variables of one shader share a name, so a port cannot cancel one with another.
 */
final class Unassigned {
    private static final String UNUSED = "unassigned";

    private final Tracer tracer;
    private final Map<List<Object>, Map<Node, Integer>> users = new HashMap<>();
    private int count;

    Unassigned(Tracer tracer) {
        this.tracer = tracer;
    }

    Node fresh(int bits) {
        return tracer.graph.undefined(bits, 0, UNUSED, tracer.side.isSource(), count++);
    }

    static boolean isFresh(Node node) {
        return node.operator() instanceof Operator.Undefined undefined
                && undefined.name().get(0).equals(UNUSED);
    }

    /** A value as an operand. */
    Node used(Node node, Object... purpose) {
        if (!isFresh(node)) {
            return node;
        }
        Map<Node, Integer> earlier = users.computeIfAbsent(List.of(purpose), unused -> new HashMap<>());
        earlier.putIfAbsent(node, earlier.size());
        return tracer.graph.tested(
                tracer.graph.undefined(node.bits(), tracer.depth, List.of(purpose), earlier.get(node)));
    }

    List<Node> used(List<Node> nodes, Object purpose) {
        if (nodes.stream().noneMatch(Unassigned::isFresh)) {
            return nodes;
        }
        List<Node> others = nodes.stream().filter(node -> !isFresh(node)).toList();
        List<Node> named = new ArrayList<>();
        for (Node node : nodes) {
            named.add(used(node, purpose, named.size(), others));
        }
        return named;
    }

    Node select(Node condition, Node then, Node otherwise) {
        if (condition.isConstant() || then.equals(otherwise)) {
            return condition.isFalse() ? otherwise : then;
        } else if (isFresh(then) && isFresh(otherwise)) {
            return fresh(then.bits());
        }
        Conditions conditions = tracer.graph.conditions();
        return conditions.select(
                condition,
                isFresh(then) ? used(then, conditions.not(condition), otherwise) : then,
                isFresh(otherwise) ? used(otherwise, condition, then) : otherwise);
    }
}
