package dev.atomport.internal.prove;

import dev.atomport.Stage;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.trace.Assumption;
import dev.atomport.internal.prove.trace.Event;
import dev.atomport.internal.prove.trace.Induction;
import dev.atomport.internal.prove.trace.PairedResource;
import dev.atomport.internal.prove.trace.ShaderPair;
import dev.atomport.internal.prove.trace.Trace;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches the events of a source and its port, one by one. */
final class Matching {
    private final ShaderPair pair;
    private final Graph graph;
    private final Induction induction;
    private final Trace source;
    private final Trace port;
    private final List<Event> wanted;
    private final List<Event> given;

    Matching(ShaderPair pair, Graph graph, Induction induction, Trace source, Trace port) {
        this.pair = pair;
        this.graph = graph;
        this.induction = induction;
        this.source = source;
        this.port = port;
        wanted = lessFinalUnlock(source.events());
        given = lessFinalUnlock(port.events());
    }

    /** A critical section ends with the shader in any case. */
    private static List<Event> lessFinalUnlock(List<Event> all) {
        List<Event> events = new ArrayList<>(all);
        int last = events.size() - 1;
        last -= last >= 0 && events.get(last).kind() == Event.Kind.OUTPUTS ? 1 : 0;
        if (last >= 0
                && events.get(last).kind() == Event.Kind.INTERLOCK
                && events.get(last).detail().equals(List.of(false))) {
            events.remove(last);
        }
        return events;
    }

    Trace source() {
        return source;
    }

    Trace port() {
        return port;
    }

    boolean hasFences() {
        return Stream.concat(wanted.stream(), given.stream()).anyMatch(event -> event.kind() == Event.Kind.BARRIER);
    }

    /** Whether the two do the same kinds of things to the same resources, whatever the values: it is no other algorithm. */
    boolean hasSameEvents() {
        return wanted.size() == given.size()
                && IntStream.range(0, wanted.size()).allMatch(i -> isLike(wanted.get(i), given.get(i)));
    }

    private static boolean isLike(Event a, Event b) {
        return a.kind() == b.kind() && a.detail().equals(b.detail());
    }

    Proof conclude() {
        List<Obstacle> obstacles = new ArrayList<>();
        Obstacle first = firstUnmatched();
        if (first != null) {
            obstacles.add(first);
        }

        Addresses addresses = new Addresses(pair, graph, source, port);
        if (hasSameEvents()) {
            FenceOrder order = new FenceOrder(pair);
            for (int i = 0; i < wanted.size(); i++) {
                order.compare(wanted.get(i), given.get(i), obstacles);
            }
            new Qualifiers(pair, source, port, obstacles).compare(induction);
            addresses.compare(obstacles);
        }
        if (!obstacles.isEmpty()) {
            return Proof.failed(
                    obstacles.stream().filter(Obstacle::differs).findFirst().orElse(obstacles.get(0)));
        }
        Set<Assumption> assumptions = EnumSet.noneOf(Assumption.class);
        assumptions.addAll(source.assumptions());
        assumptions.addAll(port.assumptions());
        if (!source.addressForms().containsAll(port.addressForms())) {
            assumptions.add(Assumption.IN_BOUNDS);
        }

        if (addresses.speculates()) {
            assumptions.add(Assumption.ROBUST);
        }
        if (!pair.port().isHlsl()
                && TreeFacts.hasComputedBounds(pair.port().shader())
                && (pair.source().isHlsl()
                        || !TreeFacts.hasComputedBounds(pair.source().shader()))) {
            assumptions.add(Assumption.CORNERS);
        }
        if (TreeFacts.hasRelaxedPrecision(pair.port().shader())) {
            assumptions.add(Assumption.PRECISION);
        }
        if (!pair.sizeConstants().isEmpty()) {
            assumptions.add(Assumption.DEFAULT_SIZES);
        }
        return new Proof(null, assumptions);
    }

    private @Nullable Obstacle firstUnmatched() {
        Equality equality = new Equality(graph);
        for (int i = 0; i < Math.min(wanted.size(), given.size()); i++) {
            Obstacle obstacle = match(wanted.get(i), given.get(i), equality);
            if (obstacle != null) {
                return obstacle;
            }
        }
        if (wanted.size() > given.size()) {
            Event event = wanted.get(given.size());
            return Obstacle.unmatched(
                    "the port lacks the source's " + describe(event),
                    event.origin(),
                    pair.port().ir().origin());
        } else if (given.size() > wanted.size()) {
            Event event = given.get(wanted.size());
            return Obstacle.unmatched(
                    "the source lacks the port's " + describe(event),
                    pair.source().ir().origin(),
                    event.origin());
        }
        return null;
    }

    private static String describe(Event event) {
        return event.kind().noun()
                + (!event.detail().isEmpty() && event.detail().get(0) instanceof PairedResource resource
                        ? " of '" + resource.name() + "'"
                        : "");
    }

    private @Nullable Obstacle match(Event a, Event b, Equality equality) {
        String what = describe(a);
        if (isMadePlain(a, b, equality)) {
            return Obstacle.difference(
                    "the source's " + what + " is a plain store in the port", a.origin(), b.origin());
        } else if (!isLike(a, b)) {
            String other = what.equals(describe(b)) ? "another " + a.kind().noun() : "its " + describe(b);
            return Obstacle.unmatched("for the source's " + what + " the port has " + other, a.origin(), b.origin());
        } else if (!equality.holds(graph.truth(true), a.guard(), b.guard())) {
            return unequal("the condition for the " + what, a.guard(), b.guard(), a.origin(), b.origin());
        }
        for (int i = 0; i < a.operands().size(); i++) {
            Node x = a.operands().get(i);
            Node y = b.operands().get(i);
            if (!equality.holds(a.guard(), x, y)) {
                String operand =
                        a.kind() == Event.Kind.REPEAT ? "the condition of a loop" : "an operand of the " + what;
                return unequal(operand, x, y, a.origin(), b.origin());
            }
        }
        for (Map.Entry<Object, Node> each : a.values().entrySet()) {
            Object place = each.getKey();
            String value = place instanceof String name ? name : "the value of the " + what;
            Node other = b.values().get(place);
            if (other == null && !(a.kind() == Event.Kind.OUTPUTS && Equality.isUndefined(each.getValue()))) {
                return Obstacle.unmatched("the port does not write " + value + " there", a.originOf(place), b.origin());
            } else if (other != null && !equality.refines(a.guard(), each.getValue(), other)) {
                return unequal(value, each.getValue(), other, a.originOf(place), b.originOf(place));
            }
        }
        for (Map.Entry<Object, Node> each : b.values().entrySet()) {
            if (!a.values().containsKey(each.getKey())
                    && !(each.getKey() instanceof String name
                            && (isHarmless(name) || isIdleDistance(name, each.getValue())))) {
                String more = each.getKey() instanceof String name ? name : "more in the " + what;
                return Obstacle.unmatched("only the port writes " + more, a.origin(), b.originOf(each.getKey()));
            }
        }
        return null;
    }

    /** Whether an atomic that reads and writes has become a store to the same place, which nothing else makes up for. */
    private boolean isMadePlain(Event atomic, Event store, Equality equality) {
        Event.AtomicStrength strength = atomic.strength();
        return strength != null
                && strength.reads()
                && strength.writes()
                && store.kind() == Event.Kind.STORE
                && atomic.detail().subList(0, 2).equals(store.detail())
                && store.values().containsKey(atomic.detail().get(2))
                && equality.holds(graph.truth(true), atomic.guard(), store.guard())
                && IntStream.range(0, store.operands().size())
                        .allMatch(i -> equality.holds(
                                atomic.guard(),
                                atomic.operands().get(i),
                                store.operands().get(i)))
                && count(given, Event.Kind.ATOMIC) < count(wanted, Event.Kind.ATOMIC)
                && count(given, Event.Kind.BARRIER) <= count(wanted, Event.Kind.BARRIER)
                && count(given, Event.Kind.LOOP) == count(wanted, Event.Kind.LOOP);
    }

    private static long count(List<Event> events, Event.Kind kind) {
        return events.stream().filter(event -> event.kind() == kind).count();
    }

    /** Whether an output that the source does not write is undefined, and has no default. */
    private boolean isHarmless(String output) {
        Stage stage = pair.source().ir().stage();
        if (StageProperty.RAY_PIPELINE.holdsFor(stage) || StageProperty.MESH_PIPELINE.holdsFor(stage)) {
            return output.startsWith("hit attributes") || output.startsWith("output task payload");
        }
        return output.contains(" gl_")
                ? output.contains(" gl_Position,") || output.contains(" gl_TessLevel")
                : pair.source().ir().stage() != Stage.FRAGMENT;
    }

    /** Whether it is a zero, which neither clips nor culls, for a distance that a mesh shader's source never writes. */
    private boolean isIdleDistance(String output, Node value) {
        return pair.source().ir().stage() == Stage.MESH
                && (output.contains(" gl_ClipDistance,") || output.contains(" gl_CullDistance,"))
                && value.equals(graph.constant(Float.SIZE, 0))
                && wanted.stream().noneMatch(event -> event.values().containsKey(output));
    }

    /** Follows two values back for as long as they are computed alike, to the lines where they part. */
    private Obstacle unequal(String what, Node first, Node second, Origin here, Origin there) {
        Set<List<Node>> seen = new HashSet<>();
        List<Node> current = List.of(first, second);
        Origin inSource = here;
        Origin inPort = there;
        while (current != null) {
            seen.add(current);
            Node a = current.get(0);
            Node b = current.get(1);
            Origin x = source.originOf(a);
            Origin y = port.originOf(b);
            inSource = x == null || a.isConstant() ? inSource : x;
            inPort = y == null || b.isConstant() ? inPort : y;

            current = unequalOperands(a, b).stream()
                    .filter(operands -> !seen.contains(operands))
                    .findFirst()
                    .orElse(null);
        }
        return Obstacle.unmatched(what + " is computed otherwise", inSource, inPort);
    }

    private List<List<Node>> unequalOperands(Node a, Node b) {
        Node nextA = induction.nextOf(true, a.bits() == 1 && !a.isConstant() ? graph.tested(a) : a);
        Node nextB = induction.nextOf(false, b.bits() == 1 && !b.isConstant() ? graph.tested(b) : b);
        boolean carried = nextA != null && nextB != null;
        boolean alike = carried
                || (a.operator().equals(b.operator())
                        && a.operands().size() == b.operands().size());
        List<Node> left = new ArrayList<>(a.operands());
        List<Node> right = new ArrayList<>(b.operands());
        left.removeAll(new HashSet<>(b.operands()));
        right.removeAll(new HashSet<>(a.operands()));
        List<List<Node>> pairs = new ArrayList<>();
        for (int i = 0; alike && i < Math.min(left.size(), right.size()); i++) {
            pairs.add(List.of(left.get(i), right.get(i)));
        }
        if (nextA != null && nextB != null && !nextA.equals(nextB)) {
            pairs.add(List.of(nextA, nextB));
        }
        return pairs;
    }
}
