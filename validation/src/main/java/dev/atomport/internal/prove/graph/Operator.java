package dev.atomport.internal.prove.graph;

import dev.atomport.internal.ir.Op;
import dev.atomport.internal.tree.ScalarKind;
import java.util.List;

/** What a {@link Node} makes of its operands. */
public sealed interface Operator {
    /** Bits, extended by their sign. */
    record Constant(long value) implements Operator {}

    /** An operation of the IR. Its kinds are unsigned wherever the sign makes no difference. */
    record Apply(Op op, ScalarKind operand, ScalarKind result, boolean direct3d) implements Operator {}

    /** A constant plus a multiple of each operand, wrapped to the node's width. */
    record Sum(List<Long> factors, long constant) implements Operator {}

    /** Every condition that is no constant: a test, the condition if it holds, and the condition if not. */
    record Decision() implements Operator {}

    /** Pairs of a condition and a value. Exactly one of the conditions holds. */
    record Choice() implements Operator {}

    /** A function of its operands alone, of which nothing else is known, such as a load or a lookup. */
    record Uninterpreted(List<Object> name) implements Operator {}

    /** Likewise, and known to be an integer from 0 to some number. */
    record Bounded(String name, long greatest) implements Operator {}

    /** Like the uninterpreted, but it may depend on what its operands are in other iterations or other invocations. */
    record Symbol(List<Object> name) implements Operator {}

    /** The contents of a variable that was never assigned. */
    record Undefined(List<Object> name) implements Operator {}
}
