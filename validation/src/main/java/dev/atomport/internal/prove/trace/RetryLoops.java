package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.Op;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Operator;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.builtins.AtomicOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a loop that retries a compare-exchange until it has added to a float, or taken a minimum or maximum. The
 * attempts that fail change nothing, so the loop is that one atomic.
 *
 * <pre>do { seen = old; old = compareExchange(p, seen, seen + x); } while (old != seen);   is   old = atomicAdd(p, x);</pre>
 */
final class RetryLoops {
    private static final Map<Op, AtomicOp> OPERATIONS =
            Map.of(Op.ADD, AtomicOp.ADD, Op.MIN, AtomicOp.MIN, Op.MAX, AtomicOp.MAX);

    /** The atomic, and the values of the last iteration that are its result. */
    record Retry(Event atomic, Set<Node> results) {}

    private RetryLoops() {}

    /**
     * Null if the loop is another.
     *
     * @param body the events within the loop, which is left only by breaking
     * @param guard of the loop
     */
    static @Nullable Retry of(Tracer tracer, List<Event> body, Node repeats, Node guard) {
        Event exchange = body.size() == 1 ? body.get(0) : null;
        if (exchange == null || !exchange.guard().isTrue() || !exchange.detail().contains(AtomicOp.COMPARE_EXCHANGE)) {
            return null;
        }
        List<Node> operands = new ArrayList<>(exchange.operands());
        Node stored = operands.remove(operands.size() - 1);
        Node expected = operands.remove(operands.size() - 1);
        Node found = tracer.symbol(expected.bits(), List.of(), "result", exchange.number());
        ScalarKind word = ScalarKind.integer(found.bits(), false);
        if (!(stored.operator() instanceof Operator.Apply apply)
                || !apply.operand().isFloating()
                || !OPERATIONS.containsKey(apply.op())
                || !stored.operands().contains(expected)
                || !found.equals(tracer.induction.nextOf(tracer.side.isSource(), expected))
                || !repeats.equals(tracer.graph.operations().apply(Op.NOT_EQUAL, word, found, expected))) {
            return null;
        }
        operands.add(stored.operand(1 - stored.operands().indexOf(expected)));
        if (operands.stream().anyMatch(operand -> operand.depth() >= tracer.depth)) {
            return null;
        }
        List<Object> detail =
                new ArrayList<>(exchange.detail().subList(0, exchange.detail().indexOf(AtomicOp.COMPARE_EXCHANGE)));
        detail.addAll(List.of(OPERATIONS.get(apply.op()), apply.operand()));
        Event atomic = new Event(Event.Kind.ATOMIC, detail, guard, operands, exchange.origin());
        atomic.setStrength(Objects.requireNonNull(exchange.strength()));
        return new Retry(atomic, Set.of(found, expected));
    }
}
