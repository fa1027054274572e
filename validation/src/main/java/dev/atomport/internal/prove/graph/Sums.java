package dev.atomport.internal.prove.graph;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gives integer sums one form: {@code (i + 1) * 4 - i} and {@code 4 + 3 * i} are one node. */
public final class Sums {
    /** A longer sum counts as one term, which keeps a long chain of additions linear. */
    private static final int MOST_TERMS = 24;

    private final Graph graph;

    Sums(Graph graph) {
        this.graph = graph;
    }

    /** A sum that is being gathered. */
    public final class Terms {
        private final Map<Node, Long> factors = new TreeMap<>();
        private long constant;

        /** Adds a multiple of a value, by its terms if it is a sum. */
        public Terms add(Node node, long factor) {
            if (node.isConstant()) {
                constant += factor * node.value();
            } else if (node.operator() instanceof Operator.Sum sum
                    && sum.factors().size() <= MOST_TERMS) {
                constant += factor * sum.constant();
                for (int i = 0; i < sum.factors().size(); i++) {
                    factors.merge(node.operand(i), factor * sum.factors().get(i), Long::sum);
                }
            } else {
                factors.merge(node, factor, Long::sum);
            }
            return this;
        }

        public Map<Node, Long> factors() {
            return factors;
        }

        public long constant() {
            return constant;
        }

        public Node toNode(int bits) {
            factors.replaceAll((term, factor) -> Graph.wrap(bits, factor));
            factors.values().removeIf(factor -> factor == 0);
            List<Node> terms = List.copyOf(factors.keySet());
            List<Long> multiples = List.copyOf(factors.values());
            long rest = Graph.wrap(bits, constant);
            if (terms.isEmpty()) {
                return graph.constant(bits, rest);
            }
            return rest == 0 && multiples.equals(List.of(1L))
                    ? terms.get(0)
                    : graph.node(new Operator.Sum(multiples, rest), bits, terms);
        }
    }

    public Terms terms() {
        return new Terms();
    }

    /** {@code a + factor * b}. */
    public Node add(Node a, Node b, long factor) {
        return terms().add(a, 1).add(b, factor).toNode(a.bits());
    }

    public Node scale(Node a, long factor) {
        return terms().add(a, factor).toNode(a.bits());
    }

    /** A value with the same low bits, less the terms that cannot change those. */
    Node inLowBits(Node a, int bits) {
        Terms terms = terms().add(a, 1);
        terms.factors.values().removeIf(factor -> (factor & Graph.mask(bits)) == 0);
        terms.constant &= Graph.mask(bits);
        return terms.toNode(a.bits());
    }
}
