package dev.atomport.internal.events;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.internal.emulator.host.Event;
import dev.atomport.internal.emulator.host.EventObserver;
import dev.atomport.internal.emulator.host.ProgressCheck;
import dev.atomport.internal.emulator.host.Race;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.job.Addresses;
import dev.atomport.internal.memory.Conflict;
import dev.atomport.internal.memory.Scopes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The few events of a run that bring a finding about, in their order.
 *
 * @param repeatsFrom the first of the events that repeat for ever; their number if none does
 * @param addresses names the values that are addresses
 */
public record Interleaving(Diagnostic finding, List<Event> events, int repeatsFrom, Addresses addresses) {
    static final int MOST_EVENTS = 12;

    String heading() {
        Location place = finding.location();
        boolean inShader = events.get(0).origin().location().file().equals(place.file());
        return "the steps to " + (inShader ? "line " : place.file() + ":") + place.line() + " [" + finding.code()
                + "]:";
    }

    /** The heading and the table, as text. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(heading()));
        List<String> table = EventTable.lines(events, addresses);
        for (int row = 0; row < table.size(); row++) {
            if (row == repeatsFrom + 1) {
                lines.add("  and then again and again:");
            }
            lines.add(table.get(row));
        }
        return lines;
    }

    /** Of a hang: the steps of one that loops, after the writes that led there. */
    public static Interleaving ofHang(Diagnostic finding, ProgressCheck check, Addresses addresses) {
        List<Event> before = check.events().subList(0, check.cycleStart());
        Map<List<Integer>, Event> turns = new LinkedHashMap<>();
        Set<Integer> shown = new HashSet<>();
        for (Event event :
                check.events().subList(check.cycleStart(), check.events().size())) {
            if (shown.size() < 2 || shown.contains(event.invocation())) {
                shown.add(event.invocation());
                turns.put(List.of(event.invocation(), event.site()), event);
            }
        }
        Set<String> places = turns.values().stream().map(EventTable::place).collect(Collectors.toSet());
        if (before.size() > MOST_EVENTS / 2) {
            before = last(
                    before.stream()
                            .filter(event -> changes(event) && places.contains(EventTable.place(event)))
                            .toList(),
                    MOST_EVENTS / 2);
        }
        List<Event> events = new ArrayList<>(before);
        turns.values().stream().limit(MOST_EVENTS / 2).forEach(events::add);
        return new Interleaving(finding, events, before.size(), addresses);
    }

    private static boolean changes(Event event) {
        Event.Transfer transfer = event.transfer();
        return transfer != null && transfer.kind().writes() && transfer.read() != transfer.written();
    }

    private static List<Event> last(List<Event> events, int count) {
        return events.subList(Math.max(0, events.size() - count), events.size());
    }

    /** Keeps the two accesses of a race, and the last of each atomic and fence that their invocations make in between. */
    public static final class OfRace implements EventObserver {
        private final Race race;
        private final Map<List<Integer>, Event> between = new LinkedHashMap<>();
        private @Nullable Event earlier;
        private @Nullable Event later;

        public OfRace(Race race) {
            this.race = race;
        }

        @Override
        public boolean wants(int invocation, @Nullable ResourceSlot slot) {
            return later == null && (invocation == race.earlier() || invocation == race.later());
        }

        @Override
        public void saw(Event event) {
            Event.Transfer transfer = event.transfer();
            boolean here = EventTable.place(event).equals(race.place());
            if (here
                    && event.invocation() == race.earlier()
                    && event.site() == race.conflict().site()) {
                earlier = event;
                between.clear();
            } else if (here
                    && earlier != null
                    && event.invocation() == race.later()
                    && event.site() == race.site()
                    && isUnordered()) {
                later = event;
            } else if (transfer == null || transfer.kind().isAtomic()) {
                List<Integer> step = List.of(event.invocation(), event.site());
                between.remove(step);
                between.put(step, event);
            }
        }

        /** The same two steps may have met before, with a barrier between them that did order them. */
        private boolean isUnordered() {
            return race.conflict().acrossBarrier()
                    || race.conflict().distance() == Scopes.DEVICE
                    || race.conflict().cause() != Conflict.Cause.UNORDERED
                    || between.values().stream()
                                    .filter(Event::waits)
                                    .map(Event::invocation)
                                    .distinct()
                                    .count()
                            < 2;
        }

        /** Where the two meet at an atomic, what the first does after that and the second before it cannot order them. */
        private List<Event> relevant(List<Event> all) {
            for (int received = all.size() - 1; received >= 0; received--) {
                Event taken = all.get(received);
                for (int sent = received - 1;
                        sent >= 0 && taken.invocation() == race.later() && taken.transfer() != null;
                        sent--) {
                    Event given = all.get(sent);
                    if (given.invocation() == race.earlier()
                            && EventTable.place(given).equals(EventTable.place(taken))) {
                        return Stream.concat(
                                        all.subList(0, sent + 1).stream()
                                                .filter(event -> event.invocation() == race.earlier()),
                                        all.subList(received, all.size()).stream()
                                                .filter(event -> event.invocation() == race.later()))
                                .toList();
                    }
                }
            }
            return all;
        }

        /** Null if the run did not make the two accesses. */
        public @Nullable Interleaving of(Diagnostic finding, Addresses addresses) {
            if (earlier == null || later == null) {
                return null;
            }
            List<Event> events = new ArrayList<>(List.of(earlier));
            events.addAll(last(relevant(List.copyOf(between.values())), MOST_EVENTS - 2));
            events.add(later);
            return new Interleaving(finding, events, events.size(), addresses);
        }
    }

    /**
     * Keeps all the atomics of a run that has few. Of others it keeps the first that is stale or late, after the access to its
     * place that comes before it.
     */
    public static final class OfAtomics implements EventObserver {
        private static final int MOST_SEEN = 100_000;

        private final List<Event> atomics = new ArrayList<>();
        private int seen;

        @Override
        public boolean wants(int invocation, @Nullable ResourceSlot slot) {
            return seen < MOST_SEEN;
        }

        @Override
        public void saw(Event event) {
            seen++;
            if (event.transfer() != null && event.transfer().kind().isAtomic()) {
                atomics.add(event);
            }
        }

        /** The first atomic that is stale, or late after another invocation has been at its place. */
        public Optional<Event> firstWeak() {
            Map<String, Event> lastAt = new HashMap<>();
            for (Event event : atomics) {
                Event before = lastAt.put(EventTable.place(event), event);
                if (event.timing() == Event.Timing.STALE
                        || (event.timing() == Event.Timing.LATE
                                && before != null
                                && before.invocation() != event.invocation())) {
                    return Optional.of(event);
                }
            }
            return Optional.empty();
        }

        public @Nullable Interleaving of(Diagnostic finding, Addresses addresses) {
            List<Event> events = atomics;
            if (atomics.size() > MOST_EVENTS) {
                events = new ArrayList<>();
                for (Event weak : firstWeak().stream().toList()) {
                    events.addAll(last(
                            atomics.subList(0, atomics.indexOf(weak)).stream()
                                    .filter(event -> (changes(event) || weak.timing() == Event.Timing.LATE)
                                            && EventTable.place(event).equals(EventTable.place(weak)))
                                    .toList(),
                            1));
                    events.add(weak);
                }
            }
            return events.isEmpty() ? null : new Interleaving(finding, List.copyOf(events), events.size(), addresses);
        }
    }
}
