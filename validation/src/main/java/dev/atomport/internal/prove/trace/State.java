package dev.atomport.internal.prove.trace;

import dev.atomport.internal.ir.Local;
import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.prove.graph.Unproved;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** What the variables hold on one path. A row is never changed once it is here, so paths share rows. */
final class State {
    private final Map<Local, Node[]> rows;

    /** The result, on a path that has returned. */
    List<Node> returned = List.of();

    State() {
        rows = new LinkedHashMap<>();
    }

    private State(State other) {
        rows = new LinkedHashMap<>(other.rows);
        returned = other.returned;
    }

    State copy() {
        return new State(this);
    }

    int size() {
        return rows.size();
    }

    boolean has(Local local) {
        return rows.containsKey(local);
    }

    Node[] row(Local local) {
        Node[] row = rows.get(local);
        if (row == null) {
            throw new Unproved("a jump passes the declaration of '" + local.name() + "'");
        }
        return row;
    }

    void set(Local local, Node[] row) {
        rows.put(local, row);
    }

    /** Forgets the variables that another state lacks, apart from globals. */
    void keepOnly(Set<Local> locals) {
        rows.keySet().removeIf(local -> !local.global() && !locals.contains(local));
    }

    Set<Local> locals() {
        return new HashSet<>(rows.keySet());
    }

    /** Joins two paths. A variable that only one of them has is out of scope. */
    State merge(State other, BinaryOperator<Node> join) {
        State merged = new State();
        rows.forEach((local, row) -> {
            Node[] second = other.rows.get(local);
            if (second != null) {
                merged.rows.put(local, Arrays.equals(row, second) ? row : joined(row, second, join));
            }
        });
        merged.returned = List.of(joined(returned.toArray(Node[]::new), other.returned.toArray(Node[]::new), join));
        return merged;
    }

    private static Node[] joined(Node[] first, Node[] second, BinaryOperator<Node> join) {
        Node[] row = new Node[first.length];
        Arrays.setAll(row, i -> join.apply(first[i], second[i]));
        return row;
    }

    State map(UnaryOperator<Node> function) {
        State mapped = new State();
        rows.forEach((local, row) ->
                mapped.rows.put(local, Arrays.stream(row).map(function).toArray(Node[]::new)));
        mapped.returned = returned.stream().map(function).toList();
        return mapped;
    }
}
