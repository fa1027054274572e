package dev.atomport.internal.print.names;

import dev.atomport.internal.source.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The namespaces of an HLSL source, by which namesakes are told apart in a port that has none. */
final class Namespaces {
    /** The innermost namespace from each token on; empty outside all. */
    private final TreeMap<Integer, String> names = new TreeMap<>();

    Namespaces(List<Token> tokens) {
        Deque<String> outer = new ArrayDeque<>();
        String current = "";
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is("{")) {
                outer.push(current);
                if (i >= 2 && tokens.get(i - 2).is("namespace")) {
                    current = tokens.get(i - 1).text();
                    names.put(i, current);
                }
            } else if (tokens.get(i).is("}")
                    && !outer.isEmpty()
                    && !outer.element().equals(current)) {
                current = outer.pop();
                names.put(i, current);
            } else if (tokens.get(i).is("}")) {
                outer.poll();
            }
        }
    }

    /** {@code Fog_density} for a {@code density} that is declared at this token in {@code namespace Fog}. */
    String qualified(String name, Token declared) {
        Map.Entry<Integer, String> innermost = names.floorEntry(declared.index());
        return innermost == null || innermost.getValue().isEmpty() ? name : innermost.getValue() + "_" + name;
    }
}
