package dev.atomport.internal.prove;

import dev.atomport.internal.prove.graph.Conditions;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Operations;
import dev.atomport.internal.prove.graph.Operator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Whether two values are equal where a guard holds. Most are one node; the others differ in choices that the guard settles. */
final class Equality {
    private final Graph graph;
    private final Conditions conditions;
    private final Map<List<Node>, Boolean> known = new HashMap<>();

    Equality(Graph graph) {
        this.graph = graph;
        conditions = graph.conditions();
    }

    static boolean isUndefined(Node node) {
        return node.operator() instanceof Operator.Undefined;
    }

    /** For what is written: where the source's value is undefined, any will do. */
    boolean refines(Node guard, Node source, Node port) {
        return source.bits() == port.bits()
                && (source.equals(port)
                        || conditions.arms(source).entrySet().stream()
                                .allMatch(arm -> isUndefined(arm.getKey())
                                        || holds(conditions.and(guard, arm.getValue()), arm.getKey(), port)));
    }

    boolean holds(Node guard, Node a, Node b) {
        if (a.equals(b) || guard.isFalse() || a.bits() != b.bits()) {
            return a.equals(b) || guard.isFalse();
        }
        graph.steps().spend(1);
        List<Node> key = List.of(guard, a, b);
        Boolean equal = known.get(key);
        if (equal == null) {
            equal = compare(guard, a, b);
            known.put(key, equal);
        }
        return equal;
    }

    private boolean compare(Node guard, Node a, Node b) {
        if (isCondition(a) && isCondition(b)) {
            return conditions.and(guard, conditions.xor(a, b)).isFalse();
        } else if (a.operator() instanceof Operator.Choice) {
            return conditions.arms(a).entrySet().stream()
                    .allMatch(arm -> holds(conditions.and(guard, arm.getValue()), arm.getKey(), b));
        } else if (b.operator() instanceof Operator.Choice) {
            return holds(guard, b, a);
        } else if (!a.operator().equals(b.operator())
                || a.operands().size() != b.operands().size()
                || a.operands().isEmpty()
                || a.operator() instanceof Operator.Symbol) {
            // A symbol's operands count in other iterations and invocations too, where the guard may not hold.
            return false;
        }
        return IntStream.range(0, a.operands().size()).allMatch(i -> holds(guard, a.operand(i), b.operand(i)))
                || (a.operator() instanceof Operator.Apply apply
                        && Operations.commutes(apply)
                        && holds(guard, a.operand(0), b.operand(1))
                        && holds(guard, a.operand(1), b.operand(0)));
    }

    private static boolean isCondition(Node node) {
        return node.bits() == 1 && (node.isConstant() || node.operator() instanceof Operator.Decision);
    }
}
