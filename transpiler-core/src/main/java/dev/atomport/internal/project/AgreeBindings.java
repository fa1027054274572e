package dev.atomport.internal.project;

import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decisions.Claim;
import dev.atomport.internal.tree.resources.Binding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives each resource of a kept header one binding. Where all ports chose the same, it stays. Otherwise it takes the first
 * choice that is free in every shader that has the resource, or else the lowest number that is.
 */
final class AgreeBindings {
    private AgreeBindings() {}

    static Map<Decisions.Key, Claim> run(List<List<Claim>> ports) {
        Map<Decisions.Key, Set<Claim>> choices = new LinkedHashMap<>();
        Map<Decisions.Key, List<List<Claim>>> users = new HashMap<>();
        for (List<Claim> port : ports) {
            for (Claim claim : port) {
                if (claim.key() != null) {
                    choices.computeIfAbsent(claim.key(), unused -> new LinkedHashSet<>())
                            .add(claim);
                    users.computeIfAbsent(claim.key(), unused -> new ArrayList<>())
                            .add(port);
                }
            }
        }
        Map<Decisions.Key, Claim> agreed = new HashMap<>();
        choices.forEach((key, claims) -> {
            if (claims.size() == 1) {
                agreed.put(key, claims.iterator().next());
            }
        });
        choices.forEach((key, claims) -> {
            if (claims.size() > 1) {
                agreed.put(key, choose(List.copyOf(claims), users.getOrDefault(key, List.of()), agreed));
            }
        });
        return agreed;
    }

    private static Claim choose(List<Claim> choices, List<List<Claim>> users, Map<Decisions.Key, Claim> agreed) {
        Claim first = choices.get(0);
        BitSet taken = new BitSet();
        for (List<Claim> port : users) {
            for (Claim own : port) {
                Claim other = own.key() == null ? own : agreed.get(own.key());
                if (other != null && other.set() == first.set()) {
                    take(other.number(), other.width(), taken);
                    take(other.counter(), other.width(), taken);
                }
            }
        }
        int width = choices.stream().mapToInt(Claim::width).max().orElse(1);
        int number = firstFree(choices.stream().map(Claim::number).toList(), width, taken);
        List<Integer> counters = choices.stream()
                .map(Claim::counter)
                .filter(counter -> counter != Binding.NONE)
                .toList();
        int counter = counters.isEmpty() ? Binding.NONE : firstFree(counters, width, taken);
        return new Claim(first.key(), first.set(), number, counter, width);
    }

    private static int firstFree(List<Integer> wishes, int width, BitSet taken) {
        int number = wishes.stream()
                .filter(wish -> taken.get(wish, wish + width).isEmpty())
                .findFirst()
                .orElse(0);
        while (!taken.get(number, number + width).isEmpty()) {
            number++;
        }
        take(number, width, taken);
        return number;
    }

    private static void take(int number, int width, BitSet taken) {
        if (number != Binding.NONE) {
            taken.set(number, number + width);
        }
    }
}
