package dev.atomport.internal.prove.graph;

import dev.atomport.internal.tree.ScalarKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes each node once, and holds the rules that build on that. */
public final class Graph {
    static final Operator ELEMENT = new Operator.Uninterpreted(List.of("element"));
    private static final Operator DECISION = new Operator.Decision();

    private final Map<Key, Node> nodes = new HashMap<>();
    private final Steps steps;
    private final Conditions conditions;
    private final Sums sums;
    private final Operations operations;

    private record Key(Operator operator, int bits, List<Node> operands, int depth) {}

    public Graph(Steps steps) {
        this.steps = steps;
        conditions = new Conditions(this);
        sums = new Sums(this);
        operations = new Operations(this);
    }

    public Conditions conditions() {
        return conditions;
    }

    public Sums sums() {
        return sums;
    }

    public Operations operations() {
        return operations;
    }

    public Steps steps() {
        return steps;
    }

    public static int bits(ScalarKind kind) {
        return kind == ScalarKind.BOOL ? 1 : kind.bits();
    }

    static long mask(int bits) {
        return -1L >>> (Long.SIZE - bits);
    }

    static long wrap(int bits, long value) {
        return value << (Long.SIZE - bits) >> (Long.SIZE - bits);
    }

    public Node constant(int bits, long value) {
        return intern(new Operator.Constant(wrap(bits, value)), bits, List.of(), 0);
    }

    public Node truth(boolean value) {
        return constant(1, value ? 1 : 0);
    }

    public Node number(ScalarKind kind, double value) {
        return constant(bits(kind), kind.isFloating() ? kind.encode(value) : (long) value);
    }

    /** A function of its operands alone. */
    public Node function(int bits, List<Node> operands, Object... name) {
        return node(new Operator.Uninterpreted(List.of(name)), bits, operands);
    }

    /** One of the elements of an array, which are followed by the index. */
    public Node element(List<Node> operands) {
        return node(ELEMENT, operands.get(0).bits(), operands);
    }

    /** A function of its operands that is an integer from 0 to some number. */
    public Node bounded(int bits, long greatest, List<Node> operands, String name) {
        return greatest == 0 ? constant(bits, 0) : node(new Operator.Bounded(name, greatest), bits, operands);
    }

    /** A value that may vary in the loops down to a depth, and in no deeper one. */
    public Node symbol(int bits, int depth, List<Node> operands, Object... name) {
        return tested(intern(new Operator.Symbol(List.of(name)), bits, operands, depth));
    }

    /** An arbitrary value. One that is a condition needs {@link #tested} before it is used as such. */
    public Node undefined(int bits, int depth, Object... name) {
        return intern(new Operator.Undefined(List.of(name)), bits, List.of(), depth);
    }

    /** A node of one bit as a condition; any other as it is. */
    public Node tested(Node node) {
        return node.bits() == 1 ? decision(node, truth(true), truth(false)) : node;
    }

    Node node(Operator operator, int bits, List<Node> operands) {
        return tested(intern(operator, bits, operands, depthOf(operands)));
    }

    Node decision(Node test, Node then, Node otherwise) {
        List<Node> operands = List.of(test, then, otherwise);
        return then.equals(otherwise) ? then : intern(DECISION, 1, operands, depthOf(operands));
    }

    private static int depthOf(List<Node> operands) {
        int depth = 0;
        for (Node operand : operands) {
            depth = Math.max(depth, operand.depth());
        }
        return depth;
    }

    private Node intern(Operator operator, int bits, List<Node> given, int depth) {
        steps.spend(1 + given.size() / 4);
        List<Node> operands = List.copyOf(given);
        Key key = new Key(operator, bits, operands, depth);
        Node node = nodes.get(key);
        if (node == null) {
            node = new Node(nodes.size(), operator, bits, operands, depth);
            nodes.put(key, node);
        }
        return node;
    }
}
