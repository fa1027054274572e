package dev.atomport.internal.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The states that can follow one, and the steps between them. Under strong fairness a dispatch ends if, from every state, steps
 * of the groups that are promised progress can lead to one in which all of those have finished.
 */
final class StateGraph {
    private static final int DEEPEST = 1 << 14;

    private final Walk walk;
    private final boolean beginsGroups;
    private final Map<Long, State> states = new LinkedHashMap<>();
    private boolean complete = true;

    private static final class State {
        private final List<Edge> successors = new ArrayList<>(2);

        /** Those from which a step that is promised leads here. */
        private final List<State> promisedFrom = new ArrayList<>(2);

        /** Whether it is known to lead to an end, or not known not to. */
        private boolean ends;
    }

    private record Edge(int unit, State other) {}

    /** A state whose steps are being tried. */
    private static final class Visit {
        private final State state;
        private final Walk.Mark mark;
        private int unit;

        Visit(State state, Walk.Mark mark) {
            this.state = state;
            this.mark = mark;
        }
    }

    /** Without {@code beginsGroups}, only the groups that have begun take steps. */
    StateGraph(Walk walk, boolean beginsGroups) {
        this.walk = walk;
        this.beginsGroups = beginsGroups;
    }

    int size() {
        return states.size();
    }

    boolean isComplete() {
        return complete;
    }

    /** The hang that the fewest steps lead to, among the states that so much work can reach. */
    @Nullable
    Hang search(long work) {
        Walk.Mark start = walk.mark();
        State first = add();
        expand(new Visit(first, start), walk.system.work() + work);
        if (walk.system.hasFailed()) {
            complete = false;
            return null;
        }
        spreadEnds();
        walk.rollBack(start);
        List<Integer> path = pathToHang(first);
        if (path == null) {
            return null;
        }
        path.forEach(walk::step);
        Hang hang = walk.hang();
        complete &= hang != null;
        return hang;
    }

    private State add() {
        State state = new State();
        state.ends = walk.running().length == 0;
        states.put(walk.fingerprint(), state);
        return state;
    }

    private void expand(Visit first, long mostWork) {
        ArrayDeque<Visit> stack = new ArrayDeque<>(List.of(first));
        while (!stack.isEmpty()) {
            Visit visit = stack.getFirst();
            walk.rollBack(visit.mark);
            while (visit.unit < walk.units()
                    && !(walk.system.isEnabled(visit.unit) && (beginsGroups || walk.isPromised(visit.unit)))) {
                visit.unit++;
            }
            if (visit.unit == walk.units()) {
                stack.pop();
            } else if (walk.system.work() > mostWork || walk.system.hasFailed() || stack.size() > DEEPEST) {
                complete = false;
                stack.pop().state.ends = true;
            } else {
                follow(visit.state, visit.unit++, stack);
            }
        }
    }

    private void follow(State from, int unit, ArrayDeque<Visit> stack) {
        boolean promised = walk.isPromised(unit);
        walk.step(unit);
        State to = states.get(walk.fingerprint());
        if (to == null) {
            to = add();
            stack.push(new Visit(to, walk.mark()));
        }
        from.successors.add(new Edge(unit, to));
        if (promised) {
            to.promisedFrom.add(from);
        }
    }

    private void spreadEnds() {
        ArrayDeque<State> ending = new ArrayDeque<>();
        states.values().stream().filter(state -> state.ends).forEach(ending::add);
        while (!ending.isEmpty()) {
            for (State earlier : ending.remove().promisedFrom) {
                if (!earlier.ends) {
                    earlier.ends = true;
                    ending.add(earlier);
                }
            }
        }
    }

    private static @Nullable List<Integer> pathToHang(State first) {
        Map<State, Edge> cameBy = new HashMap<>(Map.of(first, new Edge(-1, first)));
        ArrayDeque<State> queue = new ArrayDeque<>(List.of(first));
        while (!queue.isEmpty() && queue.getFirst().ends) {
            State state = queue.remove();
            for (Edge edge : state.successors) {
                if (cameBy.putIfAbsent(edge.other(), new Edge(edge.unit(), state)) == null) {
                    queue.add(edge.other());
                }
            }
        }
        if (queue.isEmpty()) {
            return null;
        }
        List<Integer> path = new ArrayList<>();
        for (Edge edge = cameBy.get(queue.getFirst());
                edge != null && edge.unit() >= 0;
                edge = cameBy.get(edge.other())) {
            path.add(edge.unit());
        }
        Collections.reverse(path);
        return path;
    }
}
