package dev.atomport.internal.parse;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that a rule's parts left on the stack, in order, and the tokens that the rule matched. One serves a whole parse,
 * since a builder takes all that it needs at once.
 */
final class Parts {
    /** The next one last, as they come off the stack. */
    private Object[] nodes = new Object[16];

    private int remaining;
    private Token first;
    private Token last;

    Parts(Token any) {
        first = any;
        last = any;
    }

    void clear() {
        remaining = 0;
    }

    void prepend(Object node) {
        if (remaining == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * remaining);
        }
        nodes[remaining++] = node;
    }

    void between(Token start, Token end) {
        first = start;
        last = end;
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
        return remaining > 0 && kind.isInstance(nodes[remaining - 1]);
    }

    <T> T take(Class<T> kind) {
        return kind.cast(nodes[--remaining]);
    }

    <T> @Nullable T optional(Class<T> kind) {
        return has(kind) ? take(kind) : null;
    }

    /** The next nodes, as long as they are of this kind. */
    <T> List<T> all(Class<T> kind) {
        if (!has(kind)) {
            return List.of();
        }
        T head = take(kind);
        if (!has(kind)) {
            return List.of(head);
        }
        List<T> run = new ArrayList<>(remaining + 1);
        run.add(head);
        while (has(kind)) {
            run.add(take(kind));
        }
        return run;
    }
}
