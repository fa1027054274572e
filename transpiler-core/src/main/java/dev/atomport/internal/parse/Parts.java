package dev.atomport.internal.parse;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes that a rule's parts left on the stack, in order, and the tokens that the rule matched. */
final class Parts {
    private final List<Object> nodes;
    private final Token first;
    private final Token last;
    private int next;

    Parts(List<Object> nodes, Token first, Token last) {
        this.nodes = nodes;
        this.first = first;
        this.last = last;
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
        return nodes.size() - next;
    }

    boolean has(Class<?> kind) {
        return next < nodes.size() && kind.isInstance(nodes.get(next));
    }

    <T> T take(Class<T> kind) {
        return kind.cast(nodes.get(next++));
    }

    <T> @Nullable T optional(Class<T> kind) {
        return has(kind) ? take(kind) : null;
    }

    /** The next nodes, as long as they are of this kind. */
    <T> List<T> all(Class<T> kind) {
        if (!has(kind)) {
            return List.of();
        }
        List<T> run = new ArrayList<>();
        while (has(kind)) {
            run.add(take(kind));
        }
        return run;
    }
}
