package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Operations;
import dev.atomport.internal.prove.graph.Operator;
import dev.atomport.internal.prove.graph.Unproved;
import dev.atomport.internal.tree.ScalarKind;
import java.util.List;

/** Evaluates operations on scalars, and settles what each language leaves open about them. */
final class Computations {
    private final Tracer tracer;
    private final Graph graph;

    /** Whether this is GLSL, with a port to HLSL, which defines some of what GLSL does not. */
    private final boolean refinesToHlsl;

    Computations(Tracer tracer) {
        this.tracer = tracer;
        graph = tracer.graph;
        refinesToHlsl = tracer.side.isSource()
                && !tracer.side.isHlsl()
                && tracer.pair.port().isHlsl();
    }

    boolean refinesToHlsl() {
        return refinesToHlsl;
    }

    /** One of the results that GLSL allows. */
    private static Op asInHlsl(Op op) {
        return switch (op) {
            case REMAINDER_NONNEGATIVE -> Op.REMAINDER;
            case ROUND -> Op.ROUND_EVEN;
            default -> op;
        };
    }

    void compute(Instruction.Compute compute, State state) {
        if (compute.op() == Op.ALIGNED) {
            tracer.indexing.align(compute, state);
        } else {
            tracer.write(compute.results(), List.of(value(compute, state)), state, compute.origin());
        }
    }

    private Node value(Instruction.Compute compute, State state) {
        ScalarKind kind = compute.operands().get(0).kind();
        ScalarKind result = compute.result().kind();
        Op op = refinesToHlsl ? asInHlsl(compute.op()) : compute.op();
        List<Node> given = tracer.read(compute.operands(), state);
        if (op == Op.SELECT) {
            return tracer.unassigned.select(
                    tracer.operand(compute.operands().get(0), state), given.get(1), given.get(2));
        } else if (Unassigned.isFresh(given.get(0)) && (op == Op.CONVERT || op == Op.BITCAST)) {
            return tracer.unassigned.fresh(Graph.bits(result));
        }
        List<Node> operands = tracer.unassigned.used(given, op);
        Node a = operands.get(0);
        if (refinesToHlsl
                && (op == Op.EXTRACT_BITS || op == Op.INSERT_BITS)
                && operands.stream().allMatch(each -> each.bits() == Integer.SIZE)) {
            return graph.operations().definitions().bitField(op, kind, operands);
        } else if (op == Op.POW
                && (tracer.side.isHlsl() || refinesToHlsl)
                && compute.operands().get(1) instanceof Value.Literal
                && operands.get(1).equals(graph.number(kind, 2))) {
            // DXC squares, which unlike GLSL's power is defined for a negative base.

            return graph.operations().apply(Op.MULTIPLY, kind, a, a);
        }
        return switch (op) {
            case NON_UNIFORM -> tracer.handles.nonUniform(a);
            case HIDDEN_COUNTER -> tracer.handles.counterOf(a);
            case COUNTER_BUFFER, COUNTER_OFFSET -> throw new Unproved("an atomic counter is chosen as the shader runs");
            case SHIFT_LEFT, SHIFT_RIGHT ->
                graph.operations()
                        .apply(
                                op,
                                kind,
                                a,
                                count(operands.get(1), compute.operands().get(1).kind(), kind));
            default -> {
                Node node = graph.operations()
                        .apply(
                                new Operator.Apply(op, kind, result, compute.direct3d() && tracer.pair.isExact()),
                                operands);
                if (compute.direct3d() && !tracer.pair.isExact() && hasCorner(op, node, operands)) {
                    tracer.trace.assumptions().add(Assumption.CORNERS);
                }
                yield node;
            }
        };
    }

    /** Whether the two languages may differ on it. HLSL as a port only defines more, but for how it rounds. */
    private boolean hasCorner(Op op, Node result, List<Node> operands) {
        Node last = operands.get(operands.size() - 1);
        return switch (op) {
            case MIX, TO_HALF_BITS -> true;
            case DIVIDE, REMAINDER -> tracer.side.isSource() && (!last.isConstant() || last.is(0));
            default -> tracer.side.isSource() && !result.isConstant();
        };
    }

    /** A count as wide as what is shifted. A narrowed one must not lose what makes the shift undefined. */
    private Node count(Node count, ScalarKind kind, ScalarKind shifted) {
        Operations operations = graph.operations();
        Node masked = operations.apply(Op.AND, kind, count, graph.constant(count.bits(), shifted.bits() - 1));
        if (refinesToHlsl || masked.equals(count)) {
            return operations.convert(masked, kind, shifted);
        }
        return kind.bits() <= shifted.bits()
                ? operations.convert(count, kind, shifted)
                : graph.function(shifted.bits(), List.of(count), "count");
    }
}
