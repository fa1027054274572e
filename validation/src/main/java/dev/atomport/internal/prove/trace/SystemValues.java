package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.Op;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Operations;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.List;

/** What the specifications say of system values: their bounds, and how one follows from others. */
final class SystemValues {
    private static final int MOST_LANES = 128;

    private final Tracer tracer;
    private final Graph graph;

    SystemValues(Tracer tracer) {
        this.tracer = tracer;
        graph = tracer.graph;
    }

    static String name(boolean output, SystemValue value, int scalar) {
        return (output ? "output " : "input ") + value.glsl() + ", component " + scalar;
    }

    /** One scalar of an input that all vertices share. */
    Node input(SystemValue value, int scalar, int bits) {
        Operations operations = graph.operations();
        String name = name(false, value, scalar);
        boolean counted = tracer.computations.refinesToHlsl();
        if (counted && (value == SystemValue.SUBGROUP_ID || value == SystemValue.NUM_SUBGROUPS)) {
            tracer.trace.assumptions().add(Assumption.FULL_SUBGROUPS);
            Node lanes = input(SystemValue.SUBGROUP_SIZE, 0, bits);
            Node dividend = value == SystemValue.SUBGROUP_ID
                    ? input(SystemValue.LOCAL_INVOCATION_INDEX, 0, bits)
                    : graph.sums().add(lanes, graph.constant(bits, invocations() - 1), 1);
            return operations.apply(Op.DIVIDE, ScalarKind.UINT, dividend, lanes);
        }
        return switch (value) {
            case HELPER_INVOCATION -> tracer.neighbours.isHelper();
            case LOCAL_INVOCATION_INDEX -> graph.bounded(bits, invocations() - 1, List.of(), name);
            case LOCAL_INVOCATION_ID -> graph.bounded(bits, size(scalar) - 1, List.of(), name);
            case SUBGROUP_INVOCATION_ID -> graph.bounded(bits, MOST_LANES - 1, List.of(), name);
            case SUBGROUP_SIZE -> graph.bounded(bits, MOST_LANES, List.of(), name);
            case INSTANCE_INDEX, PRIMITIVE_ID, INVOCATION_ID, SAMPLE_ID, VIEW_INDEX ->
                graph.bounded(bits, Integer.MAX_VALUE, List.of(), name);
            default -> graph.function(bits, List.of(), name);
        };
    }

    Node lane() {
        return input(SystemValue.SUBGROUP_INVOCATION_ID, 0, Integer.SIZE);
    }

    private long size(int axis) {
        IrShader.Mode mode = tracer.side.ir().mode(ExecutionMode.GROUP_SIZE.get(axis));
        Long size = mode == null ? null : mode.value();
        return size == null ? 1 : size;
    }

    private long invocations() {
        return size(0) * size(1) * size(2);
    }
}
