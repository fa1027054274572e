package dev.atomport.internal.prove;

import dev.atomport.internal.prove.graph.Conditions;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Sums;
import dev.atomport.internal.prove.trace.ShaderPair;
import dev.atomport.internal.prove.trace.Trace;
import dev.atomport.internal.source.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether a port stays within the memory that its source accesses. Matching events do not show that, since a load is none. */
final class Addresses {
    private final Origin entry;
    private final Graph graph;
    private final Trace source;
    private final Trace port;

    Addresses(ShaderPair pair, Graph graph, Trace source, Trace port) {
        entry = pair.source().ir().origin();
        this.graph = graph;
        this.source = source;
        this.port = port;
    }

    /** Adds what no device makes harmless. */
    void compare(List<Obstacle> obstacles) {
        port.differences().stream()
                .filter(node -> source.originOf(node) == null)
                .findFirst()
                .ifPresent(node -> obstacles.add(Obstacle.unmatched(
                        "an offset that only the port computes may wrap",
                        entry,
                        Objects.requireNonNullElse(port.originOf(node), entry))));
        readsBeyond(use -> use.place().subList(0, 1))
                .filter(use -> !use.place().get(0).isConstant())
                .findFirst()
                .ifPresent(use -> obstacles.add(Obstacle.unmatched(
                        "the port uses an element of '" + use.resource().name() + "' where the source does not",
                        entry,
                        use.origin())));
        readsBeyond(Addresses::siteOf)
                .filter(use -> use.resource().isAddressed())
                .findFirst()
                .ifPresent(use -> obstacles.add(Obstacle.unmatched(
                        "the port follows a pointer where the source does not", entry, use.origin())));
        Map<Node, List<Trace.Pointer>> promised =
                source.pointers().stream().collect(Collectors.groupingBy(Trace.Pointer::site));
        for (Trace.Pointer pointer : port.pointers()) {
            List<Trace.Pointer> others = promised.getOrDefault(pointer.site(), List.of());
            if (pointer.alignment() > Math.min(pointer.bytes(), Integer.BYTES)
                    && others.stream().noneMatch(other -> isAlignedBy(pointer, other))) {
                obstacles.add(Obstacle.unmatched(
                        "the port promises more of a pointer's alignment",
                        others.isEmpty() ? entry : others.get(0).type(),
                        pointer.type()));
                return;
            }
        }
    }

    private boolean isAlignedBy(Trace.Pointer given, Trace.Pointer wanted) {
        Sums.Terms distance = graph.sums().terms().add(given.value(), 1).add(wanted.value(), -1);
        return wanted.alignment() >= given.alignment()
                && Stream.concat(Stream.of(distance.constant()), distance.factors().values().stream())
                        .allMatch(multiple -> multiple % given.alignment() == 0);
    }

    /** Whether the port may read at a computed place where the source does not, as when it computes both arms of a choice. */
    boolean speculates() {
        return readsBeyond(Addresses::siteOf)
                .anyMatch(use -> !use.place().stream().allMatch(Node::isConstant));
    }

    /** Without the constant offset, since a port may read a whole element for a part of it. */
    private static List<Node> siteOf(Trace.Use use) {
        return use.place().subList(0, Math.max(1, use.place().size() - 1));
    }

    /** The port's reads that may happen when the source accesses nothing at the same site. */
    private Stream<Trace.Use> readsBeyond(Function<Trace.Use, List<Node>> site) {
        Conditions conditions = graph.conditions();
        Node never = graph.truth(false);
        Map<List<Object>, Node> reached = new HashMap<>();
        source.uses()
                .forEach(use -> reached.merge(
                        List.of(use.resource(), site.apply(use), use.loop()), use.guard(), conditions::or));
        return port.uses().stream()
                .filter(use -> use.kind() == Trace.Use.Kind.LOAD || use.kind() == Trace.Use.Kind.LOOKUP)
                .filter(use -> !conditions.implies(
                        use.guard(),
                        reached.getOrDefault(List.of(use.resource(), site.apply(use), use.loop()), never)));
    }
}
