package dev.atomport.internal.prove.trace;

import dev.atomport.Stage;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Local;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Unproved;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates inputs and outputs, each scalar by where the pipeline carries it. */
final class StageValues {
    private final Tracer tracer;
    private final Graph graph;
    private final Map<StageVariable, List<String>> names = new HashMap<>();
    private final Set<Local> outputs = new LinkedHashSet<>();
    private final @Nullable Patch patch;

    StageValues(Tracer tracer) {
        this.tracer = tracer;
        graph = tracer.graph;
        patch = tracer.side.ir().stage() == Stage.HULL ? new Patch(tracer) : null;
        // The entry point's prologue declares its outputs before all else.
        tracer.side.ir().main().stream()
                .takeWhile(each -> patch == null && each instanceof Instruction.Declare)
                .limit(tracer.side.ir().outputs().size())
                .forEach(each -> outputs.add(((Instruction.Declare) each).local()));
    }

    /** The variables that hold the outputs. */
    Set<Local> outputs() {
        return outputs;
    }

    /** Null unless this is a hull shader. */
    @Nullable
    Patch patch() {
        return patch;
    }

    boolean perform(Instruction instruction, State state) {
        if (instruction instanceof Instruction.Input input) {
            Instruction.StageAddress address = input.address();
            List<Indexing.Subscript> subscripts = tracer.indexing.subscripts(address.offset());
            Node vertex = vertex(address, state);
            tracer.results(
                    input,
                    state,
                    (i, bits) -> tracer.indexing.pick(
                            subscripts, address.first() + i, at -> input(address.variable(), vertex, at, bits)));
        } else if (instruction instanceof Instruction.Output output) {
            output(output, state);
        } else if (instruction instanceof Instruction.Interpolate interpolate) {
            List<Node> inputs = tracer.operands(interpolate.inputs(), state, "interpolate");
            tracer.results(interpolate, state, (i, bits) -> {
                List<Node> operands = new ArrayList<>(tracer.operands(interpolate.argument(), state, "position"));
                operands.add(inputs.get(i));
                return tracer.symbol(bits, operands, interpolate.at());
            });
        } else if (instruction instanceof Instruction.EmitVertex) {
            stream(Event.Kind.EMIT, instruction, state);
            forgetOutputs(state);
        } else if (instruction instanceof Instruction.EndPrimitive) {
            stream(Event.Kind.END_PRIMITIVE, instruction, state);
        } else {
            return false;
        }
        return true;
    }

    private void stream(Event.Kind kind, Instruction instruction, State state) {
        List<Node> stream = tracer.operands(instruction.operands(), state, kind);
        tracer.trace.add(tracer.event(kind, List.of(), stream, instruction.origin()));
    }

    /** GLSL's outputs are undefined after a vertex. A source's may as well keep their values, as a port to HLSL has it. */
    private void forgetOutputs(State state) {
        if (!tracer.pair.port().isHlsl()) {
            outputs.forEach(local -> state.set(local, tracer.unassignedRow(local)));
        }
    }

    private @Nullable Node vertex(Instruction.StageAddress address, State state) {
        return address.vertex() == null ? null : tracer.indexing.widened(address.vertex(), state);
    }

    /** With its type, unless it is a system value: the same bits of another type are another value to the pipeline. */
    private String name(StageVariable variable, int scalar) {
        return names.computeIfAbsent(variable, unused -> {
                    List<String> places = tracer.pair.namesOf(variable);
                    List<ScalarKind> kinds =
                            Value.kinds(tracer.pair.ofOneVertex(variable).type());
                    return IntStream.range(0, places.size())
                            .mapToObj(i -> variable.system() == null
                                    ? places.get(i) + " (" + kinds.get(i).spelling() + ")"
                                    : SystemValues.name(variable.output(), variable.system(), i))
                            .toList();
                })
                .get(scalar);
    }

    private Node input(StageVariable variable, @Nullable Node vertex, int scalar, int bits) {
        if (patch != null && variable.output()) {
            return patch.read(name(variable, scalar), vertex, bits);
        } else if (variable.output()) {
            throw new Unproved("an output is shared between invocations");
        } else if (patch != null && variable.system() == SystemValue.INVOCATION_ID) {
            return graph.constant(bits, patch.invocation());
        } else if (variable.system() != null && vertex == null) {
            return tracer.system.input(variable.system(), scalar, bits);
        }
        return graph.function(bits, vertex == null ? List.of() : List.of(vertex), name(variable, scalar));
    }

    private void output(Instruction.Output output, State state) {
        Instruction.StageAddress address = output.address();
        List<Node> values = tracer.read(output.values(), state);
        Node vertex = vertex(address, state);
        if (patch != null) {
            tracer.indexing.each(
                    tracer.indexing.subscripts(address.offset()), address.first(), tracer.guard, (at, chosen) -> {
                        for (int i = 0; i < values.size(); i++) {
                            patch.write(name(address.variable(), at + i), vertex, chosen, values.get(i));
                        }
                    });
            return;
        }
        Indexing.ByteAddress offset = tracer.indexing.address(tracer.indexing.subscripts(address.offset()), 1);
        int first = address.first() + (int) offset.offset();
        if (!offset.base().isConstant()
                || first < 0
                || first + values.size()
                        > tracer.pair.namesOf(address.variable()).size()) {
            throw new Unproved("an output is chosen as the shader runs");
        }
        if (isPassedOn(address.variable(), values)) {
            return;
        }
        List<Node> operands = vertex == null ? List.of() : List.of(vertex);
        List<Object> detail = List.of(operands.size());
        Event event = tracer.trace.joinable(Event.Kind.OUTPUTS, tracer.guard);
        if (event == null || !event.operands().equals(operands)) {
            event = tracer.event(Event.Kind.OUTPUTS, detail, operands, output.origin());
            tracer.trace.add(event);
        }
        Variable variable = address.variable().variable();
        int stream = variable == null || variable.io() == null ? 0 : variable.io().stream();
        for (int i = 0; i < values.size(); i++) {
            String name = name(address.variable(), first + i) + (stream > 0 ? " of stream " + stream : "");
            if (event.values().containsKey(name) && tracer.side.ir().stage() != Stage.MESH) {
                throw new Unproved("two variables lie at " + name);
            }
            event.write(name, tracer.unassigned.used(values.get(i), name), output.origin());
        }
    }

    /** Whether it is a ray's payload as it came, which is all that a shader that declares none can leave. */
    private boolean isPassedOn(StageVariable output, List<Node> values) {
        StageVariable given = new StageVariable(output.name(), output.type(), false, null, null);
        return StageProperty.RAY_PIPELINE.holdsFor(tracer.side.ir().stage())
                && tracer.side.ir().inputs().contains(given)
                && IntStream.range(0, values.size())
                        .allMatch(i -> values.get(i)
                                .equals(input(given, null, i, values.get(i).bits())));
    }
}
