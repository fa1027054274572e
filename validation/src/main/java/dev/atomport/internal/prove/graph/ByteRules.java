package dev.atomport.internal.prove.graph;

import dev.atomport.internal.ir.Op;
import dev.atomport.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** HLSL computes with bytes in words. So where a byte is widened or compared, what led to it is done in words too. */
final class ByteRules {
    private static final Set<Op> WIDENING = EnumSet.of(Op.CONVERT, Op.EQUAL, Op.LESS, Op.LESS_EQUAL);

    private final Graph graph;

    ByteRules(Graph graph) {
        this.graph = graph;
    }

    /** Null unless the operation takes bytes to something else, and has such a form. */
    @Nullable
    Node apply(Operator.Apply apply, List<Node> operands) {
        ScalarKind kind = apply.operand();
        if (kind.bits() != Byte.SIZE
                || !WIDENING.contains(apply.op())
                || (apply.result().isInteger() && apply.result().bits() < Integer.SIZE)) {
            return null;
        } else if (apply.op() == Op.CONVERT
                && apply.result().isInteger()
                && apply.result().bits() == Integer.SIZE) {
            return inWords(operands.get(0), kind);
        }
        return graph.operations()
                .apply(new Operator.Apply(apply.op(), word(kind), apply.result(), false), widened(operands, kind));
    }

    private static ScalarKind word(ScalarKind kind) {
        return ScalarKind.integer(Integer.SIZE, kind.isSignedInteger());
    }

    private Node widened(Node a, ScalarKind kind) {
        return graph.operations().convert(a, kind, word(kind));
    }

    private List<Node> widened(List<Node> bytes, ScalarKind kind) {
        return bytes.stream().map(each -> widened(each, kind)).toList();
    }

    private @Nullable Node inWords(Node a, ScalarKind kind) {
        Operations operations = graph.operations();
        if (a.operator() instanceof Operator.Choice) {
            return graph.conditions().map(a, arm -> widened(arm, kind));
        } else if (a.operator().equals(Graph.ELEMENT)) {
            List<Node> operands =
                    new ArrayList<>(widened(a.operands().subList(0, a.operands().size() - 1), kind));
            operands.add(a.operand(a.operands().size() - 1));
            return graph.element(operands);
        } else if (a.operator() instanceof Operator.Sum sum) {
            Sums.Terms terms = graph.sums().terms().add(graph.constant(Integer.SIZE, sum.constant()), 1);
            for (int i = 0; i < sum.factors().size(); i++) {
                terms.add(widened(a.operand(i), kind), sum.factors().get(i));
            }
            return widened(operations.convert(terms.toNode(Integer.SIZE), word(kind), kind), kind);
        }
        // A shift keeps its operand's range only if it shifts as that is widened, and by less than its width.
        boolean shifts = a.operator() instanceof Operator.Apply inner
                && inner.op() == Op.SHIFT_RIGHT
                && inner.operand() == kind
                && a.operand(1).isBelow(Byte.SIZE);
        return shifts || a.is(Op.AND) || a.is(Op.OR) || a.is(Op.XOR)
                ? operations.apply(
                        ((Operator.Apply) a.operator()).op(),
                        word(kind),
                        widened(a.operands(), kind).toArray(Node[]::new))
                : null;
    }
}
