package dev.atomport.internal.prove.trace;

import dev.atomport.internal.prove.graph.Node;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The ways out of some code, each with its condition and the state that it leaves. Conditions count from the beginning of
 * that code, so a function's result does not depend on where it is called. A discard is no way out.
 */
final class Exits {
    /** Where a path goes. */
    enum Kind {
        NEXT,
        BREAK,
        CONTINUE,
        RETURN,
        /** Out of the entry point, from any call. */
        TERMINATE
    }

    record Exit(Node condition, State state) {}

    private final Tracer tracer;
    private final Map<Kind, Exit> paths = new EnumMap<>(Kind.class);

    Exits(Tracer tracer) {
        this.tracer = tracer;
    }

    static Exits of(Tracer tracer, Kind kind, State state) {
        return new Exits(tracer).add(kind, new Exit(tracer.graph.truth(true), state));
    }

    @Nullable
    Exit get(Kind kind) {
        return paths.get(kind);
    }

    Node condition(Kind kind) {
        Exit path = paths.get(kind);
        return path == null ? tracer.graph.truth(false) : path.condition();
    }

    /** Whether it only ever goes on to what follows. */
    boolean isStraight() {
        return condition(Kind.NEXT).isTrue();
    }

    /** Adds a path that excludes the others. */
    Exits add(Kind kind, @Nullable Exit path) {
        if (path != null && !path.condition().isFalse()) {
            paths.merge(
                    kind,
                    path,
                    (first, second) -> new Exit(
                            tracer.graph.conditions().or(first.condition(), second.condition()),
                            merge(first.condition(), first.state(), second.state())));
        }
        return this;
    }

    private State merge(Node condition, State first, State second) {
        tracer.graph.steps().spend(first.size() / 4);
        return first.merge(second, (a, b) -> {
            tracer.graph.steps().spend(1);
            return tracer.unassigned.select(condition, a, b);
        });
    }

    /** Makes one way out into another. */
    Exits redirect(Kind from, Kind to) {
        return add(to, paths.remove(from));
    }

    /** This code, and then other code wherever this goes on. */
    Exits then(Exits rest) {
        Node goesOn = condition(Kind.NEXT);
        paths.remove(Kind.NEXT);
        rest.paths.forEach((kind, path) ->
                add(kind, new Exit(tracer.graph.conditions().and(goesOn, path.condition()), path.state())));
        return this;
    }

    /** This code if a condition holds, and else other code. */
    Exits orElse(Node condition, Exits other) {
        Exits both = new Exits(tracer);
        for (Kind kind : Kind.values()) {
            Exit first = paths.get(kind);
            Exit second = other.paths.get(kind);
            Exit either = first == null ? second : first;
            if (either != null) {
                State state = first == null || second == null
                        ? either.state()
                        : merge(condition, first.state(), second.state());
                Node taken = tracer.graph.conditions().select(condition, condition(kind), other.condition(kind));
                both.add(kind, new Exit(taken, state));
            }
        }
        return both;
    }
}
