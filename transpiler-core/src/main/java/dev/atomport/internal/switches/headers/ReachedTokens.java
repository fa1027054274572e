package dev.atomport.internal.switches.headers;

import dev.atomport.internal.preprocess.Lexer;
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

    /** For each token, its character if it has just one. */
    private final char[] marks;

    private final BitSet reached = new BitSet();
    private final Map<String, List<Range>> byName = new HashMap<>();
    private final Deque<Range> pending = new ArrayDeque<>();

    private record Range(int start, int end) {}

    private ReachedTokens(List<String> tokens) {
        this.tokens = tokens;
        marks = new char[tokens.size()];
        for (int i = 0; i < marks.length; i++) {
            String token = tokens.get(i);
            marks[i] = token.length() == 1 ? token.charAt(0) : 0;
        }
        for (int at = 0; at < tokens.size(); ) {
            at = marks[at] == ';' ? at + 1 : declaration(at);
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
            for (int at = range.start(); at < range.end(); at++) {
                if (search.marks[at] == 0 || Lexer.isWordPart(search.marks[at])) {
                    search.reach(tokens.get(at));
                }
            }
        }
        List<String> kept = new ArrayList<>(search.reached.cardinality());
        for (int at = search.reached.nextSetBit(0); at >= 0; at = search.reached.nextSetBit(at)) {
            int end = search.reached.nextClearBit(at);
            kept.addAll(tokens.subList(at, end));
            at = end;
        }
        return kept;
    }

    /** A string can name a function, as in {@code [patchconstantfunc("name")]}. */
    private void reach(String token) {
        List<Range> named = byName.remove(token.charAt(0) == '"' ? token.replace("\"", "") : token);
        if (named != null) {
            pending.addAll(named);
        }
    }

    /** Takes the declaration that begins at a token, and returns its end. */
    private int declaration(int start) {
        int head = start;
        while (head < tokens.size() - 1 && "({[=;:".indexOf(marks[head]) < 0) {
            head++;
        }
        int end = start;
        int body = -1;
        boolean initialised = false;
        for (int depth = 0; end < tokens.size(); ) {
            char mark = marks[end++];
            body = body < 0 && mark == '{' ? end - 1 : body;
            initialised |= depth == 0 && mark == '=';
            depth += mark == '{' || mark == '(' ? 1 : mark == '}' || mark == ')' ? -1 : 0;
            if (depth == 0 && (mark == ';' || (mark == '}' && !initialised))) {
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
        for (int at = range.start(); at < range.end(); at++) {
            depth += "({[".indexOf(marks[at]) >= 0 ? 1 : ")}]".indexOf(marks[at]) >= 0 ? -1 : 0;
            if (depth == 0 && marks[at] == ',') {
                return false;
            }
        }
        return true;
    }

    private boolean is(int at, String spelling) {
        return at >= 0 && at < tokens.size() && tokens.get(at).equals(spelling);
    }
}
