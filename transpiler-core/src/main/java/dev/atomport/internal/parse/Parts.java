package dev.atomport.internal.parse;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The nodes that a rule's parts left on the stack, in order, and the tokens that the rule matched. */
final class Parts {
    private final Token first;
    private final Token last;
    private @Nullable Link next;
    private int remaining;

    /** One node, and those after it. */
    record Link(Object node, @Nullable Link rest) {}

    Parts(@Nullable Link nodes, Token first, Token last) {
        this.next = nodes;
        this.first = first;
        this.last = last;
        for (Link link = nodes; link != null; link = link.rest()) {
            remaining++;
        }
    }

    Token first() {
        return first;
    }

    Token last() {
        return last;
    }

    Origin origin() {
        return Origin.of(first, last);
    }

    int remaining() {
        return remaining;
    }

    boolean has(Class<?> kind) {
        return next != null && kind.isInstance(next.node());
    }

    <T> T take(Class<T> kind) {
        Link taken = Objects.requireNonNull(next);
        next = taken.rest();
        remaining--;
        return kind.cast(taken.node());
    }

    <T> @Nullable T optional(Class<T> kind) {
        return has(kind) ? take(kind) : null;
    }

    /** The next nodes, as long as they are of this kind. */
    <T> List<T> all(Class<T> kind) {
        if (!has(kind)) {
            return List.of();
        }
        List<T> run = new ArrayList<>(remaining);
        while (has(kind)) {
            run.add(take(kind));
        }
        return run;
    }
}
