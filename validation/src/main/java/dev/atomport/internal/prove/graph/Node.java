package dev.atomport.internal.prove.graph;

import dev.atomport.internal.ir.Op;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A value: some bits, computed from other nodes. Only operations know whether bits are signed or floating. A {@link Graph}
 * makes each node once, so nodes are compared by identity.
 */
public final class Node implements Comparable<Node> {
    private final int number;
    private final Operator operator;
    private final int bits;
    private final List<Node> operands;
    private final int depth;

    Node(int number, Operator operator, int bits, List<Node> operands, int depth) {
        this.number = number;
        this.operator = operator;
        this.bits = bits;
        this.operands = operands;
        this.depth = depth;
    }

    public Operator operator() {
        return operator;
    }

    /** Its width, which is 1 for a condition. */
    public int bits() {
        return bits;
    }

    public List<Node> operands() {
        return operands;
    }

    public Node operand(int index) {
        return operands.get(index);
    }

    /** The nesting of the innermost loop in whose iterations it may vary; 0 if there is none. */
    public int depth() {
        return depth;
    }

    public boolean isConstant() {
        return operator instanceof Operator.Constant;
    }

    /** A constant's bits, extended by their sign. A true condition is -1. */
    public long value() {
        return ((Operator.Constant) operator).value();
    }

    /** A constant's bits, extended with zeros. */
    public long unsigned() {
        return value() & Graph.mask(bits);
    }

    public boolean is(long value) {
        return isConstant() && value() == value;
    }

    public boolean is(Op op) {
        return operator instanceof Operator.Apply apply && apply.op() == op;
    }

    /** Whether it is known to be an integer from 0 to below a bound. */
    public boolean isBelow(long bound) {
        return Ranges.isBelow(this, bound);
    }

    public boolean isTrue() {
        return is(-1);
    }

    public boolean isFalse() {
        return is(0);
    }

    /** Older nodes come first. */
    @Override
    public int compareTo(Node other) {
        return Integer.compare(number, other.number);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return number * 0x9E3779B1;
    }

    @Override
    public String toString() {
        return describe(4);
    }

    private String describe(int levels) {
        if (levels == 0 && !operands.isEmpty()) {
            return "#" + number;
        }
        StringJoiner text = new StringJoiner(", ", operator + "(", ")").setEmptyValue(operator.toString());
        operands.forEach(operand -> text.add(operand.describe(levels - 1)));
        return text.toString();
    }
}
