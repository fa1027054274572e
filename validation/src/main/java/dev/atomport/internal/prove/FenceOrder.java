package dev.atomport.internal.prove;

import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.trace.Event;
import dev.atomport.internal.prove.trace.Fence;
import dev.atomport.internal.prove.trace.Fences;
import dev.atomport.internal.prove.trace.ShaderPair;
import dev.atomport.internal.prove.trace.Trace;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Ordering;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether a port's fences, barriers and atomics order at least as much as its source's. */
final class FenceOrder {
    private final ShaderPair pair;

    FenceOrder(ShaderPair pair) {
        this.pair = pair;
    }

    /** Adds what is weaker in the second of two events of one kind. */
    void compare(Event source, Event port, List<Obstacle> obstacles) {
        Event.AtomicStrength wanted = source.strength();
        Event.AtomicStrength given = port.strength();
        if (wanted != null && given != null) {
            if (given.scope().compareTo(wanted.scope()) < 0) {
                String reason = "an atomic has the scope of the " + name(wanted.scope()) + " in the source, and of the "
                        + name(given.scope()) + " in the port";
                obstacles.add(Obstacle.difference(reason, source.origin(), port.origin()));
            } else if ((wanted.reads() && !given.reads()) || (wanted.writes() && !given.writes())) {
                obstacles.add(Obstacle.unmatched(
                        "the port's atomic does not both read and write", source.origin(), port.origin()));
            } else if ((given.onFailure() != null && !given.onFailure().equals(wanted.onFailure()))
                    || (wanted.isVolatile()
                            && !given.isVolatile()
                            && !pair.port().isHlsl())) {
                obstacles.add(Obstacle.unmatched(
                        "the port's atomic is not volatile, or acquires less when it fails",
                        source.origin(),
                        port.origin()));
            }
        } else if (source.kind() == Event.Kind.BARRIER) {
            Obstacle weaker = weaker(source.fences(), port.fences(), port.origin());
            if (weaker != null) {
                obstacles.add(weaker);
            } else if (!waits(source.fences()).equals(waits(port.fences()))
                    || !isArrangedAlike(source.fences(), port.fences())) {
                obstacles.add(
                        Obstacle.unmatched("the port waits or fences in another way", source.origin(), port.origin()));
            }
        }
    }

    private static String name(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static List<Ordering.Scope> waits(List<Fence> fences) {
        return fences.stream().filter(Fence::waits).map(Fence::execution).toList();
    }

    private static List<Fence> groupWaits(List<Fence> fences) {
        return fences.stream()
                .filter(fence -> fence.execution().compareTo(Ordering.Scope.WORKGROUP) >= 0)
                .toList();
    }

    /** What the source has at one place and the port lacks there, however its fences are arranged. */
    private @Nullable Obstacle weaker(List<Fence> source, List<Fence> port, Origin there) {
        List<Fence> waits = groupWaits(source);
        if (waits.size() > groupWaits(port).size() && !pair.memories().isEmpty()) {
            return Obstacle.difference(
                    "the source waits for its group, and the port does not",
                    waits.get(waits.size() - 1).origin(),
                    there);
        }
        for (Fence fence : source) {
            for (Ordering.Memory memory : ordered(fence)) {
                if (!isCovered(fence, memory, port.stream())) {
                    String reason = "the source orders " + name(memory) + " memory for the "
                            + name(Fences.within(fence.memory().scope(), memory)) + ", and the port "
                            + (port.isEmpty() ? "has no fence there" : "orders less");
                    return Obstacle.difference(reason, fence.origin(), there);
                }
            }
        }
        return null;
    }

    /** The kinds of memory that a fence orders and the source uses. */
    private List<Ordering.Memory> ordered(Fence fence) {
        Ordering order = fence.memory();
        return order.isRelaxed() || order.scope() == Ordering.Scope.INVOCATION
                ? List.of()
                : order.memory().stream().filter(pair.memories()::contains).toList();
    }

    private static boolean isCovered(Fence fence, Ordering.Memory memory, Stream<Fence> others) {
        Ordering wanted = fence.memory();
        List<Ordering> wide = others.map(Fence::memory)
                .filter(given -> given.memory().contains(memory)
                        && given.scope().compareTo(Fences.within(wanted.scope(), memory)) >= 0)
                .toList();
        return (!wanted.acquires() || wide.stream().anyMatch(Ordering::acquires))
                && (!wanted.releases() || wide.stream().anyMatch(Ordering::releases));
    }

    /** A fence keeps its side of a wait, or joins it. GLSL spells a wait with a fence as the fence and then the wait. */
    private boolean isArrangedAlike(List<Fence> source, List<Fence> port) {
        for (Fence fence : source) {
            int side = sideOfWait(fence, source);
            Predicate<Fence> serves = other -> {
                int given = sideOfWait(other, port);
                return (given == 0 || given == side || (side == 0 && given < 0))
                        && (fence.ofAtomic() || !other.ofAtomic())
                        && publishesAlike(fence.memory(), other.memory());
            };
            if (!ordered(fence).stream()
                    .allMatch(memory -> isCovered(fence, memory, port.stream().filter(serves)))) {
                return false;
            }
        }
        return true;
    }

    /** HLSL has no word for availability and visibility; {@link Qualifiers} asks for coherent memory in its place. */
    private boolean publishesAlike(Ordering wanted, Ordering given) {
        return pair.port().isHlsl()
                || ((!wanted.makesAvailable() || given.makesAvailable())
                        && (!wanted.makesVisible() || given.makesVisible()));
    }

    private static int sideOfWait(Fence fence, List<Fence> run) {
        return run.stream()
                .filter(Fence::waits)
                .map(wait -> Integer.compare(fence.number(), wait.number()))
                .findFirst()
                .orElse(0);
    }

    private record Place(int position, Node guard) {}

    private static Map<Place, List<Fence>> byPlace(Trace trace) {
        Map<Place, List<Fence>> fences = new LinkedHashMap<>();
        trace.fencesAside()
                .forEach(each -> fences.computeIfAbsent(
                                new Place(each.position(), each.guard()), unused -> new ArrayList<>())
                        .add(each.fence()));
        return fences;
    }

    /** Of traces whose fences were set aside: a fence that the port lacks, unless it may only have moved. */
    @Nullable
    Obstacle missing(Trace source, Trace port) {
        Map<Place, List<Fence>> wanted = byPlace(source);
        Map<Place, List<Fence>> given = byPlace(port);
        if (!wanted.keySet().containsAll(given.keySet())) {
            return null;
        }
        for (Map.Entry<Place, List<Fence>> each : wanted.entrySet()) {
            List<Fence> there = given.getOrDefault(each.getKey(), List.of());
            Origin origin = there.isEmpty()
                    ? near(port, each.getKey().position())
                    : there.get(0).origin();
            Obstacle weaker = weaker(each.getValue(), there, origin);
            if (weaker != null) {
                return weaker;
            }
        }
        return null;
    }

    private Origin near(Trace port, int position) {
        List<Event> events = port.events();
        return events.isEmpty()
                ? pair.port().ir().origin()
                : events.get(Math.min(position, events.size() - 1)).origin();
    }

    /** The numbers of the port's fences that stand where the source has none. Without them the port is only weaker. */
    Set<Integer> extra(Trace source, Trace port) {
        Map<Place, List<Fence>> given = byPlace(port);
        given.keySet().removeAll(byPlace(source).keySet());
        return given.values().stream()
                .flatMap(List::stream)
                .filter(fence -> !fence.waits())
                .map(Fence::number)
                .collect(Collectors.toSet());
    }
}
