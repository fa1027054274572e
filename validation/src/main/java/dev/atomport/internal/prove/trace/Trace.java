package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.Coherence;
import dev.atomport.internal.prove.graph.Conditions;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The events of one shader in order. A load is a function of its address and of the last event that could change it, by
 * that event's number; so two shaders load the same values if all their events match.
 */
public final class Trace {
    /** A fence that was set aside, and how many events came before it. */
    public record PlacedFence(int position, Node guard, Fence fence) {}

    /**
     * What is declared of one access.
     *
     * @param place the resource's element and the address, or the texel
     * @param bounds of the arrays that it indexes, by index
     * @param masked the indices whose masks or signs were left out of the address
     * @param guard when it happens, within an iteration of the {@code loop} of that number
     */
    public record Use(
            PairedResource resource,
            List<Node> place,
            Kind kind,
            Coherence coherence,
            boolean nonUniform,
            Map<Node, Bound> bounds,
            Set<Node> masked,
            Node guard,
            long loop,
            Origin origin) {
        /** What is done. */
        public enum Kind {
            LOAD,
            STORE,
            ATOMIC,
            LOOKUP
        }
    }

    /** The length of an array, in elements and in bytes. An unsized one has the greatest. */
    public record Bound(int length, long bytes) {
        static final Bound NONE = new Bound(Integer.MAX_VALUE, Long.MAX_VALUE);

        Bound least(Bound other) {
            return other.length < length ? other : this;
        }
    }

    /**
     * A pointer that was followed.
     *
     * @param site the address of the access, without its constant term
     * @param alignment what its type promises of it
     * @param bytes of the scalar that was accessed
     */
    public record Pointer(Node site, Node value, int alignment, int bytes, Origin type) {}

    /** Stores are numbered apart, in the low half, so that joining two leaves the other events their numbers. */
    private static final long STEP = 1L << Integer.SIZE;

    private final List<Event> events = new ArrayList<>();
    private final List<PlacedFence> fencesAside = new ArrayList<>();
    private final List<Use> uses = new ArrayList<>();
    private final Map<Node, Origin> origins = new HashMap<>();
    private final Set<Assumption> assumptions = EnumSet.noneOf(Assumption.class);
    private final Set<Object> addressForms = new HashSet<>();

    private final Set<Node> differences = new HashSet<>();
    private final Set<Pointer> pointers = new LinkedHashSet<>();
    private final Set<Node> precise = new LinkedHashSet<>();
    private Map<String, Event> lastChange = new HashMap<>();
    private @Nullable Event lastSynchronisation;

    /** A point to go back to. */
    record Mark(
            int size,
            Map<String, Event> lastChange,
            @Nullable Event lastSynchronisation) {}

    public List<Event> events() {
        return events;
    }

    public List<PlacedFence> fencesAside() {
        return fencesAside;
    }

    public List<Use> uses() {
        return uses;
    }

    public Set<Assumption> assumptions() {
        return assumptions;
    }

    /** How its addresses were spelled, before they were brought to one form. */
    public Set<Object> addressForms() {
        return addressForms;
    }

    public Set<Pointer> pointers() {
        return pointers;
    }

    /** The differences in its addresses that were divided as if they could not be negative. */
    public Set<Node> differences() {
        return differences;
    }

    /** The values that were assigned to what is declared {@code precise}. */
    public Set<Node> precise() {
        return precise;
    }

    /** Where a value was first computed. */
    public @Nullable Origin originOf(Node node) {
        return origins.get(node);
    }

    void note(Node node, Origin origin) {
        origins.putIfAbsent(node, origin);
    }

    /** Adds an event that changes no memory, and gives its number. */
    long add(Event event) {
        return add(event, (Event) null);
    }

    private long add(Event event, @Nullable Event previous) {
        long last = events.isEmpty() ? 0 : events.get(events.size() - 1).number();
        event.place(event.kind() == Event.Kind.STORE ? last + 1 : (last / STEP + 1) * STEP, previous);
        events.add(event);
        return event.number();
    }

    /** Adds an event that changes a resource. */
    long add(Event event, PairedResource resource) {
        Event previous = lastChangeOf(resource);
        lastChange.put(resource.region(), event);
        return add(event, previous);
    }

    /** Adds an event after which all memory may hold something else. */
    long synchronise(Event event) {
        lastSynchronisation = event;
        lastChange.clear();
        return add(event);
    }

    Mark mark() {
        return new Mark(events.size(), Map.copyOf(lastChange), lastSynchronisation);
    }

    void reset(Mark mark) {
        events.subList(mark.size(), events.size()).clear();
        lastChange = new HashMap<>(mark.lastChange());
        lastSynchronisation = mark.lastSynchronisation();
    }

    /** The last event, if it is of this kind and guard and no load has seen it, so that more may join it. */
    @Nullable
    Event joinable(Event.Kind kind, Node guard) {
        Event last = events.isEmpty() ? null : events.get(events.size() - 1);
        return last != null
                        && !last.isObserved()
                        && last.kind() == kind
                        && last.guard().equals(guard)
                ? last
                : null;
    }

    /** The number of the event that a load sees. */
    long observe(PairedResource resource) {
        return observe(lastChangeOf(resource));
    }

    /** Likewise, for a load of bytes that the last event is known not to write. */
    long observeBefore(Event last) {
        return observe(last.previous());
    }

    private static long observe(@Nullable Event event) {
        if (event == null) {
            return 0;
        }
        event.observe();
        return event.number();
    }

    private @Nullable Event lastChangeOf(PairedResource resource) {
        return lastChange.getOrDefault(resource.region(), lastSynchronisation);
    }

    /**
     * Joins the last store with one to the same place on another path. Only that other path's atomics may lie between, and no load.
     *
     * <pre>if (c) p = x; else p = y;   is   p = c ? x : y;</pre>
     */
    void joinAlternatives(Conditions conditions) {
        int at = events.size() - 2;
        while (at >= 0 && events.get(at).kind() == Event.Kind.ATOMIC) {
            at--;
        }
        if (at < 0) {
            return;
        }
        Event first = events.get(at);
        Event second = events.get(events.size() - 1);
        boolean alike = Stream.of(first, second).allMatch(each -> each.kind() == Event.Kind.STORE && !each.isObserved())
                && first.detail().equals(second.detail())
                && first.operands().equals(second.operands())
                && first.values().size() == second.values().size()
                && first.values().entrySet().stream()
                        .allMatch(each -> second.values().containsKey(each.getKey())
                                && second.values().get(each.getKey()).bits()
                                        == each.getValue().bits());
        if (!alike
                || !events.subList(at + 1, events.size()).stream()
                        .allMatch(each -> !each.isObserved()
                                && conditions.and(first.guard(), each.guard()).isFalse())) {
            return;
        }
        Event both = new Event(
                Event.Kind.STORE,
                first.detail(),
                conditions.or(first.guard(), second.guard()),
                first.operands(),
                first.origin());
        second.values()
                .forEach((place, value) -> both.write(
                        place,
                        conditions.select(
                                first.guard(),
                                Objects.requireNonNull(first.values().get(place)),
                                value),
                        first.originOf(place)));
        events.remove(events.size() - 1);
        events.remove(at);
        lastChange.put(((PairedResource) first.detail().get(0)).region(), both);
        add(both, first.equals(second.previous()) ? first.previous() : second.previous());
    }
}
