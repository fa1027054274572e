package dev.atomport.internal.prove.trace;

import dev.atomport.Stage;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Unproved;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.PipelineOp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates rays. A traced ray, a called shader, a reported hit and each step of a query is an event of which nothing is known. What is
 * asked of a query is a function of the last step.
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
        List<Node> operands =
                new ArrayList<>(tracer.operands(call.operands().subList(0, parameters(call)), state, call.op()));
        operands.addAll(tracer.read(
                call.operands().subList(operands.size(), call.operands().size()), state));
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
        switch (call.op().kind()) {
            case QUERY_STEP ->
                arguments.add(resultOf(trace.add(
                        tracer.event(Event.Kind.RAY, name, operands, call.origin()), PairedResource.QUERIES)));
            case INVOKES, ACTS -> arguments.add(resultOf(runShaders(call, operands, name)));
            default -> {
                arguments.addAll(operands);
                // Only a hit that the shader itself reports shortens its ray.
                if (call.op().isOfQuery()
                        || (call.op().kind() == PipelineOp.Kind.RAY_STATE
                                && tracer.side.ir().stage() == Stage.INTERSECTION)) {
                    arguments.add(tracer.symbol(Long.SIZE, List.of(), "memory", trace.observe(PairedResource.QUERIES)));
                }
            }
        }
        List<Node> results = new ArrayList<>();
        for (Value.Register result : call.results()) {
            results.add(tracer.graph.function(Graph.bits(result.kind()), arguments, name, results.size()));
        }
        return results;
    }

    private Node resultOf(long event) {
        return tracer.symbol(Long.SIZE, List.of(), "result", event);
    }

    /** Other shaders may change any memory, and the invocation may come back in another subgroup. They see a payload by its types. */
    private long runShaders(Instruction.Pipeline call, List<Node> operands, List<Object> name) {
        int first = parameters(call);
        List<ScalarKind> kinds =
                call.operands().stream().skip(first).map(Value::kind).toList();
        Event event = tracer.event(
                Event.Kind.RAY,
                List.of(name, call.op().writesPayload() ? kinds : List.of()),
                operands.subList(0, first),
                call.origin());
        for (int i = 0; i < kinds.size(); i++) {
            String place = (call.op().writesPayload() ? "payload" : "hit attributes") + ", component " + i + " ("
                    + kinds.get(i).spelling() + ")";
            event.write(place, tracer.unassigned.used(operands.get(first + i), place), call.origin());
        }
        long number = tracer.trace.synchronise(event);
        tracer.neighbours.regroup(number);
        return number;
    }

    /** How many scalars come before the payload. */
    private static int parameters(Instruction.Pipeline call) {
        return (int)
                call.op().parameters().stream().mapToLong(Types::components).sum();
    }
}
