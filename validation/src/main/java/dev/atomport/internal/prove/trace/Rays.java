package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Unproved;
import dev.atomport.internal.tree.builtins.PipelineOp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates ray queries. Each step of one is an event, of which nothing is known, and what is asked of a query is a function of
 * the last step.
 */
final class Rays {
    private final Tracer tracer;
    private int used;

    /** The queries of one declaration, each time that it is reached. */
    final class Queries {
        private final int depth = tracer.depth;
        private @Nullable PairedResource paired;

        /** They are paired in the order of their first use. One that is declared in a loop does not outlive an iteration. */
        PairedResource paired() {
            if (paired == null) {
                paired = new PairedResource("query " + used++ + " at depth " + depth, "ray query", null, false, 0, 0);
            }
            return paired;
        }
    }

    Rays(Tracer tracer) {
        this.tracer = tracer;
    }

    Node[] declare(Local local) {
        Queries queries = new Queries();
        Node[] row = new Node[local.size()];
        Arrays.setAll(row, i -> tracer.handles.of(queries, i));
        return row;
    }

    boolean perform(Instruction instruction, State state) {
        if (!(instruction instanceof Instruction.Pipeline call)) {
            return false;
        }
        List<Node> operands = tracer.operands(call.operands(), state, call.op());
        tracer.write(call.results(), resolve(call, operands, List.of(), 0), state, call.origin());
        return true;
    }

    /** Goes through what each handle from some operand on may be, and puts its element in its place. */
    private List<Node> resolve(Instruction.Pipeline call, List<Node> operands, List<Object> handles, int from) {
        for (int i = from; i < operands.size(); i++) {
            int at = i;
            if (Handles.isHandle(operands.get(at))) {
                return tracer.handles.with(operands.get(at), target -> {
                    List<Node> resolved = new ArrayList<>(operands);
                    resolved.set(at, target.element());
                    List<Object> more = new ArrayList<>(handles);
                    more.add(List.of(at, target.resource().key()));
                    if (target.slot() != null) {
                        tracer.neighbours.note(target, call.origin());
                    }
                    return resolve(call, resolved, more, at + 1);
                });
            }
        }
        if (call.op().isOfQuery()
                && !handles.stream()
                        .anyMatch(handle -> ((List<?>) handle).get(0).equals(0))) {
            throw new Unproved("a ray query is chosen in a loop");
        }
        return evaluate(call, operands, List.of(call.op(), handles));
    }

    private List<Node> evaluate(Instruction.Pipeline call, List<Node> operands, List<Object> name) {
        Trace trace = tracer.trace;
        List<Node> arguments = new ArrayList<>();
        if (call.op().kind() == PipelineOp.Kind.QUERY_STEP) {
            long step = trace.add(tracer.event(Event.Kind.RAY, name, operands, call.origin()), PairedResource.QUERIES);
            arguments.add(tracer.symbol(Long.SIZE, List.of(), "result", step));
        } else {
            arguments.addAll(operands);
            if (call.op().isOfQuery()) {
                arguments.add(tracer.symbol(Long.SIZE, List.of(), "memory", trace.observe(PairedResource.QUERIES)));
            }
        }
        List<Node> results = new ArrayList<>();
        for (Value.Register result : call.results()) {
            results.add(tracer.graph.function(Graph.bits(result.kind()), arguments, name, results.size()));
        }
        return results;
    }
}
