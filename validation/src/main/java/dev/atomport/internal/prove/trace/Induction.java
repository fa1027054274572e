package dev.atomport.internal.prove.trace;

import dev.atomport.internal.prove.graph.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds which variables of paired loops are equal in every iteration. At first all that begin alike are one symbol. After
 * each evaluation of both shaders, those whose next values differ are told apart. When nothing changes any more, the
 * induction holds: equal at the start, and equal after an iteration if equal before it. How the guesses were come by does
 * not matter to that.
 */
public final class Induction {
    /** What is guessed of one scalar that a loop assigns. */
    private static final class Guess {
        private int group;
        private boolean invariant;
        private boolean varies;
    }

    /** A scalar in one evaluation, by what stands for it at the top of the loop. */
    static final class Carried {
        private final Guess guess;
        private final Node first;
        private final Node current;
        private Node next;

        private Carried(Guess guess, Node first, Node current) {
            this.guess = guess;
            this.first = first;
            this.current = current;
            next = current;
        }

        Node current() {
            return current;
        }

        void setNext(Node value) {
            next = value;
        }
    }

    private final Map<List<Object>, Guess> guesses = new HashMap<>();
    private final List<Carried> carried = new ArrayList<>();
    private final Map<List<Object>, Integer> unassigned = new HashMap<>();
    private final Map<List<Object>, Carried> bySymbol = new HashMap<>();
    private boolean separatesUnassigned;

    /** Begins an evaluation of both shaders. */
    public void begin() {
        carried.clear();
        unassigned.clear();
        bySymbol.clear();
    }

    /**
     * What a scalar holds at the top of a loop.
     *
     * @param identity the same in each evaluation
     * @param loop the number of the loop's event
     */
    Carried carry(Tracer tracer, List<Object> identity, long loop, Node first) {
        Guess guess = guesses.computeIfAbsent(identity, unused -> new Guess());
        guess.invariant |= !guess.varies && Handles.isHandle(first);
        Node current;
        if (guess.invariant) {
            current = first;
        } else if (Unassigned.isFresh(first)) {
            List<Object> likeness = List.of(tracer.side.isSource(), loop, guess.group, first.bits());
            int count = unassigned.merge(likeness, 1, Integer::sum);
            current = tracer.graph.symbol(
                    first.bits(),
                    tracer.depth,
                    List.of(),
                    "carried",
                    loop,
                    guess.group,
                    separatesUnassigned ? count : 0);
        } else {
            current = tracer.graph.symbol(first.bits(), tracer.depth, List.of(first), "carried", loop, guess.group);
        }
        Carried scalar = new Carried(guess, first, current);
        carried.add(scalar);
        if (!guess.invariant) {
            bySymbol.putIfAbsent(List.of(tracer.side.isSource(), current), scalar);
        }
        return scalar;
    }

    /** What a symbol of the last evaluation becomes in the next iteration; null if no loop carries it. */
    public @Nullable Node nextOf(boolean inSource, Node symbol) {
        Carried scalar = bySymbol.get(List.of(inSource, symbol));
        return scalar == null ? null : scalar.next;
    }

    /** Whether the last evaluation bore out all guesses. If not, they are mended. */
    public boolean holds() {
        if (reviseInvariants()) {
            guesses.values().forEach(guess -> guess.group = 0);
            separatesUnassigned = false;
            return false;
        }
        List<Carried> varying =
                carried.stream().filter(scalar -> !scalar.guess.invariant).toList();
        Map<Node, Node> nexts = new HashMap<>();
        boolean agree = true;
        for (Carried scalar : varying) {
            agree &= scalar.next.equals(nexts.computeIfAbsent(scalar.current, unused -> scalar.next));
        }
        if (!agree) {
            Map<List<Node>, Integer> groups = new HashMap<>();
            for (Carried scalar : varying) {
                scalar.guess.group =
                        groups.computeIfAbsent(List.of(scalar.current, scalar.next), unused -> groups.size());
            }
            return false;
        }
        // Two variables that begin unassigned need not be equal, however alike they are treated.
        boolean separates = !separatesUnassigned && unassigned.values().stream().anyMatch(count -> count > 1);
        separatesUnassigned |= separates;
        return !separates;
    }

    private boolean reviseInvariants() {
        boolean revised = false;
        for (Carried scalar : carried) {
            Guess guess = scalar.guess;
            if (guess.invariant && !scalar.next.equals(scalar.first)) {
                guess.invariant = false;
                guess.varies = true;
                revised = true;
            } else if (!guess.invariant && !guess.varies && scalar.next.equals(scalar.current)) {
                guess.invariant = true;
                revised = true;
            }
        }
        return revised;
    }
}
