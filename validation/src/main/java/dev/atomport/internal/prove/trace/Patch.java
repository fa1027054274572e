package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Unproved;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a hull shader for its whole patch: each invocation in turn, from one barrier to the next. The languages divide
 * a patch's work differently, so only the outputs that it leaves can be compared.
 */
final class Patch {
    private static final int MOST_VERTICES = 32;

    private final Tracer tracer;
    private final int vertices;
    private final Map<String, Node> published = new TreeMap<>();
    private final List<Map<String, Node>> written = new ArrayList<>();
    private final List<Set<String>> read = new ArrayList<>();

    Patch(Tracer tracer) {
        this.tracer = tracer;
        IrShader.Mode mode = tracer.side.ir().mode(ExecutionMode.VERTICES);
        Long count = mode == null ? null : mode.value();
        if (count == null || count < 1 || count > MOST_VERTICES) {
            throw new Unproved("the hull shader does not say how many vertices it has");
        }
        vertices = count.intValue();
    }

    int invocation() {
        return written.size() - 1;
    }

    void run() {
        IrShader shader = tracer.side.ir();
        List<Instruction> code = new ArrayList<>(shader.main());
        code.addAll(((Instruction.Call) code.remove(code.size() - 1)).callee().body());
        List<State> states = Stream.generate(State::new).limit(vertices).collect(Collectors.toList());
        int start = 0;
        for (int i = 0; i < code.size(); i++) {
            if (code.get(i) instanceof Instruction.Barrier barrier && barrier.execution() == Ordering.Scope.WORKGROUP) {
                phase(code.subList(start, i), states, false);
                if (!tracer.pair.memories().isEmpty()) {
                    tracer.fences.add(barrier.execution(), barrier.memory(), false, barrier.origin());
                }
                start = i + 1;
            }
        }
        phase(code.subList(start, code.size()), states, true);
        Event outputs = tracer.event(Event.Kind.OUTPUTS, List.of(), List.of(), shader.origin());
        published.forEach((name, value) -> outputs.write(name, tracer.unassigned.used(value, name), shader.origin()));
        tracer.trace.add(outputs);
    }

    private void phase(List<Instruction> code, List<State> states, boolean last) {
        written.clear();
        read.clear();
        for (int i = 0; i < vertices; i++) {
            written.add(new LinkedHashMap<>());
            read.add(new HashSet<>());
            if (!tracer.pair.memories().isEmpty()) {
                tracer.trace.synchronise(tracer.event(
                        Event.Kind.INVOCATION,
                        List.of(i),
                        List.of(),
                        tracer.side.ir().origin()));
            }
            Exits exits = tracer.block(code, states.get(i));
            if (!last && !exits.isStraight()) {
                throw new Unproved("a hull shader returns before a barrier");
            } else if (!last) {
                states.set(i, Objects.requireNonNull(exits.get(Exits.Kind.NEXT)).state());
            }
        }
        publish();
    }

    /** Where the source's invocations disagree, the first one's value is one that it may leave. A port's must agree. */
    private void publish() {
        Map<String, Node> changes = new HashMap<>();
        for (int i = 0; i < vertices; i++) {
            for (Map.Entry<String, Node> each : written.get(i).entrySet()) {
                boolean races =
                        !each.getValue().equals(changes.computeIfAbsent(each.getKey(), unused -> each.getValue()));
                for (int other = 0; other < vertices; other++) {
                    races |= other != i && read.get(other).contains(each.getKey());
                }
                if (races && !tracer.side.isSource()) {
                    throw new Unproved("the port's invocations race on " + each.getKey());
                } else if (races) {
                    tracer.trace.assumptions().add(Assumption.NO_RACE);
                }
            }
        }
        published.putAll(changes);
    }

    private String key(String name, @Nullable Node vertex) {
        if (vertex != null && (!vertex.isConstant() || vertex.value() < 0 || vertex.value() >= vertices)) {
            throw new Unproved("a hull shader chooses an output's vertex as it runs");
        }
        return vertex == null ? name : name + " of vertex " + vertex.value();
    }

    private Node current(String key, int bits) {
        Node own = written.get(invocation()).get(key);
        return own != null ? own : published.computeIfAbsent(key, unused -> tracer.unassigned.fresh(bits));
    }

    Node read(String name, @Nullable Node vertex, int bits) {
        String key = key(name, vertex);
        if (!written.get(invocation()).containsKey(key)) {
            read.get(invocation()).add(key);
        }
        return current(key, bits);
    }

    void write(String name, @Nullable Node vertex, Node condition, Node value) {
        if (tracer.depth > 0) {
            throw new Unproved("a hull shader writes an output in a loop");
        }
        String key = key(name, vertex);
        written.get(invocation()).put(key, tracer.unassigned.select(condition, value, current(key, value.bits())));
    }
}
