package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.prove.graph.Graph;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Operator;
import dev.atomport.internal.prove.graph.Sums;
import dev.atomport.internal.prove.graph.Unproved;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The nodes of handles. They belong to one shader; an access turns them into what both shaders share. */
final class Handles {
    private static final String NON_UNIFORM = "nonuniform";

    /**
     * What a handle may be.
     *
     * @param slot null for a shared variable or a ray query
     * @param condition when it is this
     */
    record Target(
            PairedResource resource, @Nullable ResourceSlot slot, Node element, boolean nonUniform, Node condition) {}

    /** The name of a handle's node, whose operand is the element. It is of a slot, a shared variable or a declaration of queries. */
    private record Owner(Object of, boolean nonUniform) {
        @Nullable
        ResourceSlot slot() {
            return of instanceof ResourceSlot slot ? slot : null;
        }
    }

    private final Tracer tracer;
    private final Graph graph;

    Handles(Tracer tracer) {
        this.tracer = tracer;
        graph = tracer.graph;
    }

    Node of(Value constant) {
        return constant instanceof Value.Descriptor descriptor
                ? handle(new Owner(descriptor.slot(), false), graph.constant(Integer.SIZE, descriptor.element()))
                : handle(new Owner(constant, false), graph.constant(Integer.SIZE, 0));
    }

    Node of(Rays.Queries queries, int element) {
        return handle(new Owner(queries, false), graph.constant(Integer.SIZE, element));
    }

    private Node handle(Owner owner, Node element) {
        return graph.function(Long.SIZE, List.of(element), owner);
    }

    static boolean isHandle(Node node) {
        return node.operator() instanceof Operator.Choice
                ? node.operands().stream().anyMatch(Handles::isHandle)
                : node.operator() instanceof Operator.Uninterpreted function
                        && function.name().get(0) instanceof Owner;
    }

    private Node change(Node handle, BiFunction<Owner, Node, Node> change) {
        if (handle.operator() instanceof Operator.Choice) {
            return graph.conditions().map(handle, arm -> change(arm, change));
        }
        return change.apply(ownerOf(handle), handle.operand(0));
    }

    private static Owner ownerOf(Node handle) {
        if (handle.operator() instanceof Operator.Uninterpreted function
                && function.name().get(0) instanceof Owner owner) {
            return owner;
        }
        throw new Unproved("a handle is unassigned, or changes in a loop");
    }

    /** A value, marked as differing between invocations. */
    Node nonUniform(Node value) {
        if (isHandle(value)) {
            return change(value, (owner, element) -> handle(new Owner(owner.of(), true), element));
        }
        return value.isConstant() || isMarked(value)
                ? value
                : graph.function(value.bits(), List.of(value), NON_UNIFORM);
    }

    private static boolean isMarked(Node value) {
        return value.operator() instanceof Operator.Uninterpreted function
                && function.name().get(0).equals(NON_UNIFORM);
    }

    /** A later element of an array. A mark on the index goes over to the handle. */
    Node element(Node first, Node index, long stride) {
        Sums.Terms given = graph.sums().terms().add(index, 1);
        Sums.Terms bare = graph.sums().terms().add(graph.constant(index.bits(), given.constant()), 1);
        given.factors().forEach((term, factor) -> bare.add(isMarked(term) ? term.operand(0) : term, factor));
        Node plain = bare.toNode(index.bits());
        if (plain.bits() != Integer.SIZE) {
            throw new Unproved("an array of resources has an index of 64 bits");
        }
        Node handle =
                change(first, (owner, element) -> handle(owner, graph.sums().add(element, plain, stride)));
        return plain.equals(index) ? handle : nonUniform(handle);
    }

    /** An element of a variable that holds handles, which must be a copy of an array of resources. */
    Node among(List<Node> handles, Node index) {
        for (int i = 0; i < handles.size(); i++) {
            if (!element(handles.get(0), graph.constant(Integer.SIZE, i), 1).equals(handles.get(i))) {
                throw new Unproved("a variable that holds various handles is indexed");
            }
        }
        return element(handles.get(0), index, 1);
    }

    Node counterOf(Node buffer) {
        List<ResourceSlot> slots = tracer.side.ir().resources();
        return change(buffer, (owner, element) -> {
            int next = slots.indexOf(owner.slot()) + 1;
            if (next == 0 || next == slots.size() || !slots.get(next).counter()) {
                throw new Unproved("a buffer has no counter");
            }
            return handle(new Owner(slots.get(next), owner.nonUniform()), element);
        });
    }

    /** All that a handle may be under the current guard, in an order that both shaders share. */
    List<Target> targets(Node handle) {
        List<Target> targets = new ArrayList<>();
        graph.conditions().arms(handle).forEach((arm, condition) -> {
            if (!graph.conditions().and(tracer.guard, condition).isFalse()) {
                Owner owner = ownerOf(arm);
                PairedResource resource = owner.of() instanceof ResourceSlot slot
                        ? tracer.pair.resource(slot)
                        : owner.of() instanceof Value.Shared shared
                                ? tracer.pair.resource(shared)
                                : ((Rays.Queries) owner.of()).paired();
                targets.add(new Target(resource, owner.slot(), arm.operand(0), owner.nonUniform(), condition));
            }
        });
        targets.sort(
                Comparator.comparing((Target target) -> target.resource().key()).thenComparing(Target::element));
        return targets;
    }

    /** Does something with each target of a handle, under the guard that it is the one, and chooses among the results. */
    List<Node> with(Node handle, Function<Target, List<Node>> access) {
        Node outer = tracer.guard;
        List<Node> results = null;
        for (Target target : targets(handle)) {
            tracer.guard = graph.conditions().and(outer, target.condition());
            List<Node> values = new ArrayList<>(access.apply(target));
            for (int i = 0; results != null && i < values.size(); i++) {
                values.set(i, graph.conditions().select(target.condition(), values.get(i), results.get(i)));
            }
            results = values;
        }
        tracer.guard = outer;
        return Objects.requireNonNull(results);
    }
}
