package dev.atomport.internal.job;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.StagePort;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Carries stage inputs from a workload's memories to a shader, and its outputs back. */
final class StageTraffic {
    private final Map<String, Tap> taps = new HashMap<>();
    private final StageWires wiring;

    /** Where one wire's value for each invocation lies. */
    private record Tap(Resource resource, int offset, int stride, DataShape.Cell cell) {
        int invocations() {
            return resource.bytes().length / stride;
        }
    }

    StageTraffic(List<HostMemory> memories, List<Resource> resources) {
        wiring = new StageWires(memories.stream()
                .map(HostMemory::endpoint)
                .filter(Objects::nonNull)
                .map(Endpoint::port)
                .filter(Objects::nonNull)
                .toList());
        for (int i = 0; i < memories.size(); i++) {
            Endpoint endpoint = memories.get(i).endpoint();
            StagePort port = endpoint == null ? null : endpoint.port();
            if (port != null && memories.get(i).shape() instanceof DataShape.Series each) {
                Resource resource = resources.get(i);
                Iterator<String> wires = wiring.of(port).iterator();
                each.element()
                        .forEach(
                                0,
                                (offset, cell) ->
                                        taps.put(wires.next(), new Tap(resource, offset, each.stride(), cell)));
            }
        }
    }

    void feed(Program program, BoundResources bound, int invocations) {
        for (StagePort input : program.inputs()) {
            long[] values = new long[invocations * input.components()];
            visit(
                    input,
                    invocations,
                    (tap, invocation, index) -> values[index] =
                            tap.cell().read(tap.resource().bytes(), tap.offset() + invocation * tap.stride()));
            bound.feed(input, values);
        }
    }

    /** A discarded fragment's outputs get every bit set, so that a discard in one shader alone shows. */
    void collect(Program program, RunResult result, int invocations) {
        for (StagePort output : program.outputs()) {
            long[] values = result.output(output);
            visit(
                    output,
                    invocations,
                    (tap, invocation, index) -> tap.cell()
                            .write(
                                    tap.resource().bytes(),
                                    tap.offset() + invocation * tap.stride(),
                                    result.discarded(invocation) ? -1 : values[index]));
        }
    }

    private void visit(StagePort port, int invocations, Transfer transfer) {
        List<String> wires = wiring.of(port);
        for (int component = 0; component < wires.size(); component++) {
            Tap tap = taps.get(wires.get(component));
            for (int i = 0; tap != null && i < Math.min(invocations, tap.invocations()); i++) {
                transfer.move(tap, i, i * wires.size() + component);
            }
        }
    }

    private interface Transfer {
        void move(Tap tap, int invocation, int index);
    }
}
