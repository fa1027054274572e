package dev.atomport.internal.switches.headers;

import dev.atomport.internal.preprocess.Lexer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes from the tokens of a port the functions, structs, constants and resources that neither {@code main} nor other code names. */
public final class ReachedTokens {
    private final List<String> tokens;

    /** For each token, its character if it has just one. */
    private final char[] marks;

    private final Map<String, List<Range>> byName = new HashMap<>();
    private final Deque<Range> pending = new ArrayDeque<>();

    private record Range(int start, int end, boolean function) {}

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
    public static boolean waitFor(String name, List<String> tokens) {
        ReachedTokens search = new ReachedTokens(tokens);
        return search.pending.isEmpty() && search.byName.keySet().equals(Set.of(name));
    }

    /** Each by its tokens, in their order. */
    static List<List<String>> of(List<String> tokens) {
        ReachedTokens search = new ReachedTokens(tokens);
        List<Range> reached = new ArrayList<>();
        search.reach("main", true);
        for (Range range = search.pending.poll(); range != null; range = search.pending.poll()) {
            reached.add(range);
            for (int at = range.start(); at < range.end(); at++) {
                if ((search.marks[at] == 0 || Lexer.isWordPart(search.marks[at]))
                        && (at == 0 || search.marks[at - 1] != '.')) {
                    search.reach(tokens.get(at), at + 1 < tokens.size() && search.marks[at + 1] == '(');
                }
            }
        }
        reached.sort(Comparator.comparingInt(Range::start));
        List<List<String>> kept = new ArrayList<>(reached.size());
        reached.forEach(range -> kept.add(tokens.subList(range.start(), range.end())));
        return kept;
    }

    /** A string can name a function, as in {@code [patchconstantfunc("name")]}. */
    private void reach(String token, boolean called) {
        boolean string = token.charAt(0) == '"';
        String name = string ? token.replace("\"", "") : token;
        List<Range> named = byName.get(name);
        if (named != null && (called || string || !named.get(0).function())) {
            for (Range range : byName.remove(name)) {
                // No call can mean a function that takes a struct which nothing else names.
                List<Range> owner = range.function() ? byName.get(firstParameterType(range)) : null;
                (owner == null || owner.get(0).function() ? pending : owner).add(range);
            }
        }
    }

    private String firstParameterType(Range function) {
        int at = function.start();
        while (marks[at] != '(') {
            at++;
        }
        return tokens.get(is(at + 1, "inout") || is(at + 1, "out") || is(at + 1, "const") ? at + 2 : at + 1);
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
        int resource = initialised ? -1 : resourceName(start, body, end);
        while (resource >= 0 && !is(end - 1, ";") && end < tokens.size()) {
            end++;
        }
        boolean function = is(head, "(") && !initialised && is((body < 0 ? end - 1 : body) - 1, ")");
        Range range = new Range(start, end, function && resource < 0);
        boolean struct = head == body && is(head - 2, "struct") && is(end, ";");
        boolean constant = initialised && (is(start, "const") || (is(start, "static") && is(start + 1, "const")));
        if (resource >= 0
                ? hasOneName(range)
                : head - start >= 2 && (function || struct || (constant && hasOneName(range)))) {
            byName.computeIfAbsent(tokens.get(resource >= 0 ? resource : head - 1), unused -> new ArrayList<>(1))
                    .add(range);
        } else {
            pending.add(range);
        }
        return end;
    }

    /** Where a resource has its name, which may follow the body of a block; -1 for other declarations and for bare blocks. */
    private int resourceName(int start, int body, int end) {
        boolean bound = false;
        int name = -1;
        int depth = 0;
        for (int at = start; at < (body < 0 ? end : body); at++) {
            char mark = marks[at];
            depth += mark == '(' || mark == '[' ? 1 : mark == ')' || mark == ']' ? -1 : 0;
            if (depth == 0 && mark == ':') {
                return body < 0 && is(at + 1, "register") ? name : -1;
            } else if (depth == 0 && (mark == 0 || Lexer.isWordPart(mark))) {
                bound |= is(start, "layout") && (is(at, "uniform") || is(at, "buffer"));
                name = at;
            }
        }
        boolean named = body < 0 || (end < tokens.size() && !is(end, ";"));
        return bound && named ? (body < 0 ? name : end) : -1;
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
