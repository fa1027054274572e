package dev.atomport.internal.prove;

import dev.atomport.internal.ir.Op;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Operator;
import dev.atomport.internal.prove.trace.Fence;
import dev.atomport.internal.prove.trace.Fences;
import dev.atomport.internal.prove.trace.Induction;
import dev.atomport.internal.prove.trace.PairedResource;
import dev.atomport.internal.prove.trace.ShaderPair;
import dev.atomport.internal.prove.trace.Trace;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Ordering;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares what is declared of the accesses and values of two traces: coherence, uniformity, lengths and {@code precise}. */
final class Qualifiers {
    private final ShaderPair pair;
    private final Trace source;
    private final Trace port;
    private final List<Obstacle> obstacles;
    private final List<Fence> fences;

    Qualifiers(ShaderPair pair, Trace source, Trace port, List<Obstacle> obstacles) {
        this.pair = pair;
        this.source = source;
        this.port = port;
        this.obstacles = obstacles;
        fences = source.events().stream()
                .flatMap(event -> event.fences().stream())
                .toList();
    }

    void compare(Induction induction) {
        Map<PairedResource, List<Trace.Use>> given = byResource(port);
        byResource(source)
                .forEach((resource, uses) -> compare(resource, uses, given.getOrDefault(resource, List.of())));
        Set<Node> kept = arithmeticBehind(port, false, induction);
        for (Node node : arithmeticBehind(source, true, induction)) {
            Origin there = port.originOf(node);
            if (!kept.contains(node) && there != null) {
                Origin here = Objects.requireNonNullElse(
                        source.originOf(node), pair.source().ir().origin());
                obstacles.add(Obstacle.unmatched("arithmetic is precise in the source alone", here, there));
                return;
            }
        }
    }

    private static Map<PairedResource, List<Trace.Use>> byResource(Trace trace) {
        return trace.uses().stream()
                .collect(Collectors.groupingBy(Trace.Use::resource, LinkedHashMap::new, Collectors.toList()));
    }

    private void compare(PairedResource resource, List<Trace.Use> wanted, List<Trace.Use> given) {
        Map<List<Node>, List<Trace.Use>> byPlace = wanted.stream().collect(Collectors.groupingBy(Trace.Use::place));
        Set<Trace.Use.Kind> kinds = wanted.stream().map(Trace.Use::kind).collect(Collectors.toSet());
        Ordering.Scope implied = impliedScope(resource, kinds);
        boolean isWritten = kinds.contains(Trace.Use.Kind.STORE) || kinds.contains(Trace.Use.Kind.ATOMIC);
        boolean lostWholly =
                given.stream().filter(Qualifiers::isPlain).noneMatch(use -> scopeOf(use) == Ordering.Scope.DEVICE);
        Map<List<Node>, Demands> demands = new HashMap<>();
        Demands anywhere = new Demands(wanted);
        boolean marks = wanted.stream().anyMatch(Trace.Use::nonUniform);
        Set<Node> uniform = wanted.stream()
                .filter(use -> !use.nonUniform())
                .map(use -> use.place().get(0))
                .collect(Collectors.toSet());
        // HLSL has no coherent pointer, and needs none where nothing orders two invocations.
        boolean isAlone = resource.isAddressed()
                && pair.port().isHlsl()
                && fences.isEmpty()
                && pair.source().ir().atomics().isEmpty();
        String name = "'" + resource.name() + "'";
        for (Trace.Use use : given) {
            List<Trace.Use> same = byPlace.get(use.place());
            Demands demand =
                    same == null ? anywhere : demands.computeIfAbsent(use.place(), unused -> new Demands(same));
            Trace.Use widest = demand.widest;
            Origin here = demand.origin;
            if (widest != null
                    && !isAlone
                    && isPlain(use)
                    && scopeOf(use).compareTo(widest.coherence().scope()) < 0) {
                boolean differs = isWritten
                        && (same != null || lostWholly)
                        && !(resource.isAddressed() && pair.port().isHlsl());
                String reason = name + " is coherent in the source, and less so in the port";
                obstacles.add(new Obstacle(reason, widest.origin(), use.origin(), differs));
            } else if (isPlain(use) && scopeOf(use).compareTo(implied) < 0) {
                obstacles.add(Obstacle.unmatched(
                        name + " must be coherent in the port, as the source's barriers publish it",
                        here,
                        use.origin()));
            } else if (demand.obeysFences
                    && isPlain(use)
                    && !use.coherence().nonPrivate()
                    && !pair.port().isHlsl()) {
                obstacles.add(Obstacle.unmatched(name + " is nonprivate in the source alone", here, use.origin()));
            } else if (demand.isVolatile
                    && !use.coherence().isVolatile()
                    && !pair.port().isHlsl()) {
                obstacles.add(Obstacle.unmatched(name + " is volatile in the source alone", here, use.origin()));
            } else if (marks
                    && !use.nonUniform()
                    && !use.place().get(0).isConstant()
                    && !uniform.contains(use.place().get(0))) {
                obstacles.add(Obstacle.unmatched(
                        "the index into " + name + " is non-uniform in the source alone", here, use.origin()));
            } else if (!use.masked().containsAll(demand.masked)) {
                obstacles.add(Obstacle.unmatched(
                        "only the source masks or sign-extends an index into " + name, here, use.origin()));
            } else if (demand.isLongerThan(use)) {
                obstacles.add(
                        Obstacle.unmatched("an array in " + name + " is shorter in the port", here, use.origin()));
            }
        }
    }

    /** The most that some accesses of the source declare. */
    private static final class Demands {
        private final Map<Node, Integer> lengths = new HashMap<>();
        private final Set<Node> masked = new HashSet<>();
        private final long bytes;
        private final Origin origin;
        private final boolean isVolatile;
        private final boolean obeysFences;
        private final Trace.@Nullable Use widest;

        Demands(List<Trace.Use> uses) {
            origin = uses.get(0).origin();
            obeysFences = uses.stream()
                    .anyMatch(use -> isPlain(use) && use.coherence().nonPrivate());
            uses.forEach(use -> masked.addAll(use.masked()));
            isVolatile = uses.stream().anyMatch(use -> use.coherence().isVolatile());
            widest = uses.stream()
                    .filter(Qualifiers::isPlain)
                    .max(Comparator.comparing(use -> use.coherence().scope()))
                    .orElse(null);
            uses.forEach(
                    use -> use.bounds().forEach((index, bound) -> lengths.merge(index, bound.length(), Math::max)));
            bytes = uses.stream()
                    .flatMap(use -> use.bounds().values().stream())
                    .mapToLong(Trace.Bound::bytes)
                    .max()
                    .orElse(0);
        }

        /** An index that the source lacks must have all the source's bytes to range over: {@code a[8 * y + x]} is not {@code a[y][x]}. */
        boolean isLongerThan(Trace.Use use) {
            return use.bounds().entrySet().stream().anyMatch(each -> {
                Integer length = lengths.get(each.getKey());
                Trace.Bound bound = each.getValue();
                return (length == null ? bytes > bound.bytes() : length > bound.length())
                        && !each.getKey().isBelow(bound.length());
            });
        }
    }

    private static boolean isPlain(Trace.Use use) {
        return use.kind() == Trace.Use.Kind.LOAD || use.kind() == Trace.Use.Kind.STORE;
    }

    /** Of one of the port's accesses. In HLSL all memory is coherent within a group. */
    private Ordering.Scope scopeOf(Trace.Use use) {
        Ordering.Scope scope = use.coherence().scope();
        return pair.port().isHlsl() && scope.compareTo(Ordering.Scope.WORKGROUP) < 0 ? Ordering.Scope.WORKGROUP : scope;
    }

    /** For whom the source publishes a resource without calling it coherent. */
    private Ordering.Scope impliedScope(PairedResource resource, Set<Trace.Use.Kind> kinds) {
        Ordering.Scope scope = Ordering.Scope.INVOCATION;
        if (resource.memory() == null
                || kinds.stream().filter(kind -> kind != Trace.Use.Kind.LOOKUP).count() < 2) {
            return scope;
        }
        for (Fence fence : fences) {
            Ordering order = fence.memory();
            if (order.memory().contains(resource.memory())) {
                boolean publishes = pair.port().isHlsl() && (order.makesAvailable() || order.makesVisible());
                Ordering.Scope reach = publishes
                        ? Fences.within(order.scope(), resource.memory())
                        : pair.source().isHlsl() ? Ordering.Scope.WORKGROUP : Ordering.Scope.INVOCATION;
                scope = reach.compareTo(scope) > 0 ? reach : scope;
            }
        }
        boolean ordered = pair.source().isHlsl()
                && !pair.port().isHlsl()
                && pair.source().ir().resources().stream()
                        .anyMatch(slot -> slot.isRasterizerOrdered()
                                && pair.resource(slot).equals(resource));
        return ordered ? Ordering.Scope.DEVICE : scope;
    }

    /** The floating-point sums and products that lead to what is declared {@code precise}. */
    private static Set<Node> arithmeticBehind(Trace trace, boolean isSource, Induction induction) {
        Set<Node> seen = new LinkedHashSet<>(trace.precise());
        Deque<Node> work = new ArrayDeque<>(seen);
        while (!work.isEmpty()) {
            Node node = work.pop();
            Node next = induction.nextOf(isSource, node);
            Stream.concat(node.operands().stream(), Stream.ofNullable(next))
                    .filter(operand -> operand.bits() > 1 && seen.add(operand))
                    .forEach(work::push);
        }
        seen.removeIf(node -> !(node.operator() instanceof Operator.Apply apply
                        && apply.operand().isFloating())
                || !(node.is(Op.ADD) || node.is(Op.SUBTRACT) || node.is(Op.MULTIPLY) || node.is(Op.DIVIDE)));
        return seen;
    }
}
