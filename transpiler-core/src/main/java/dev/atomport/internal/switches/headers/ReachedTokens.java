package dev.atomport.internal.switches.headers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes from the tokens of a port the functions, structs and constants that neither {@code main} nor other code names. */
final class ReachedTokens {
    private final List<String> tokens;
    private final BitSet reached = new BitSet();
    private final Map<String, List<Range>> byName = new HashMap<>();
    private final Deque<Range> pending = new ArrayDeque<>();

    private record Range(int start, int end) {}

    private ReachedTokens(List<String> tokens) {
        this.tokens = tokens;
        for (int at = 0; at < tokens.size(); ) {
            at = tokens.get(at).equals(";") ? at + 1 : declaration(at);
        }
    }

    /** Whether some tokens are all taken out unless this one name is reached. */
    static boolean waitFor(String name, List<String> tokens) {
        ReachedTokens search = new ReachedTokens(tokens);
        return search.pending.isEmpty() && search.byName.keySet().equals(Set.of(name));
    }

    static List<String> of(List<String> tokens) {
        ReachedTokens search = new ReachedTokens(tokens);
        search.reach("main");
        for (Range range = search.pending.poll(); range != null; range = search.pending.poll()) {
            search.reached.set(range.start(), range.end());
            tokens.subList(range.start(), range.end()).forEach(search::reach);
        }
        return search.reached.stream().mapToObj(tokens::get).toList();
    }

    /** A string can name a function, as in {@code [patchconstantfunc("name")]}. */
    private void reach(String token) {
        List<Range> named = byName.remove(token.startsWith("\"") ? token.replace("\"", "") : token);
        if (named != null) {
            pending.addAll(named);
        }
    }

    /** Takes the declaration that begins at a token, and returns its end. */
    private int declaration(int start) {
        int head = start;
        while (head < tokens.size() - 1 && !"({[=;:".contains(tokens.get(head))) {
            head++;
        }
        int end = start;
        int body = -1;
        boolean initialised = false;
        for (int depth = 0; end < tokens.size(); ) {
            String token = tokens.get(end++);
            body = body < 0 && token.equals("{") ? end - 1 : body;
            initialised |= depth == 0 && token.equals("=");
            depth += token.equals("{") || token.equals("(") ? 1 : token.equals("}") || token.equals(")") ? -1 : 0;
            if (depth == 0 && (token.equals(";") || (token.equals("}") && !initialised))) {
                break;
            }
        }
        Range range = new Range(start, end);
        boolean function = is(head, "(") && !initialised && is(body - 1, ")");
        boolean struct = head == body && is(head - 2, "struct") && is(end, ";");
        boolean constant = initialised && (is(start, "const") || (is(start, "static") && is(start + 1, "const")));
        if (head - start >= 2 && (function || struct || (constant && hasOneName(range)))) {
            byName.computeIfAbsent(tokens.get(head - 1), unused -> new ArrayList<>(1))
                    .add(range);
        } else {
            pending.add(range);
        }
        return end;
    }

    private boolean hasOneName(Range range) {
        int depth = 0;
        for (String token : tokens.subList(range.start(), range.end())) {
            depth += "({[".contains(token) ? 1 : ")}]".contains(token) ? -1 : 0;
            if (depth == 0 && token.equals(",")) {
                return false;
            }
        }
        return true;
    }

    private boolean is(int at, String spelling) {
        return at >= 0 && at < tokens.size() && tokens.get(at).equals(spelling);
    }
}
