package dev.atomport.internal.job;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.ir.StageVariable;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Carries stage inputs from a workload's memories to a shader, and its outputs back. */
final class VaryingTransfer {
    private final Map<String, Scalar> scalars = new HashMap<>();
    private final VaryingNames mapping;

    /** Where one scalar's value for each invocation lies. */
    private record Scalar(Resource resource, int offset, int stride, DataShape.Cell cell) {
        int invocations() {
            return resource.bytes().length / stride;
        }
    }

    VaryingTransfer(List<HostMemory> memories, List<Resource> resources) {
        mapping = new VaryingNames(memories.stream()
                .map(HostMemory::parameter)
                .filter(Objects::nonNull)
                .map(ShaderParameter::port)
                .filter(Objects::nonNull)
                .toList());
        for (int i = 0; i < memories.size(); i++) {
            ShaderParameter parameter = memories.get(i).parameter();
            StageVariable port = parameter == null ? null : parameter.port();
            if (port != null && memories.get(i).shape() instanceof DataShape.Series each) {
                Resource resource = resources.get(i);
                Iterator<String> names = mapping.of(port).iterator();
                each.element()
                        .forEach(
                                0,
                                (offset, cell) ->
                                        scalars.put(names.next(), new Scalar(resource, offset, each.stride(), cell)));
            }
        }
    }

    void feed(Program program, BoundResources bound, Extent groups) {
        for (StageVariable input : program.inputs()) {
            int count = (int) program.values(input, groups);
            long[] values = new long[count * input.components()];
            visit(
                    input,
                    count,
                    (scalar, invocation, index) -> values[index] = scalar.cell()
                            .read(scalar.resource().bytes(), scalar.offset() + invocation * scalar.stride()));
            bound.feed(input, values);
        }
    }

    /** A discarded fragment's outputs get every bit set, so that a discard in one shader alone shows. */
    void collect(Program program, RunResult result, Extent groups) {
        for (StageVariable output : program.outputs()) {
            long[] values = result.output(output);
            visit(
                    output,
                    (int) program.values(output, groups),
                    (scalar, invocation, index) -> scalar.cell()
                            .write(
                                    scalar.resource().bytes(),
                                    scalar.offset() + invocation * scalar.stride(),
                                    result.discarded(invocation) ? -1 : values[index]));
        }
    }

    private void visit(StageVariable port, int invocations, Transfer transfer) {
        List<String> names = mapping.of(port);
        for (int component = 0; component < names.size(); component++) {
            Scalar scalar = scalars.get(names.get(component));
            for (int i = 0; scalar != null && i < Math.min(invocations, scalar.invocations()); i++) {
                transfer.move(scalar, i, i * names.size() + component);
            }
        }
    }

    private interface Transfer {
        void move(Scalar scalar, int invocation, int index);
    }
}
