package dev.atomport.internal.pipeline;

import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The words round each use of a name in a piece. A member goes by its path without indices: {@code particles[i].age} is a use of
 * {@code particles} and one of {@code particles.age}.
 */
final class NameUses {
    private static final int REACH = 3;
    private static final Pattern SWIZZLE = Pattern.compile("[xyzw]{1,4}|[rgba]{1,4}|[stpq]{1,4}|(_m?\\d\\d)+");

    private final List<Lexeme> code;

    /** A line for each use: the function whose argument it is in, a colon, the words before, {@code @}, and those after. */
    private final Map<String, StringBuilder> uses = new HashMap<>();

    private final Set<String> structs = new HashSet<>();

    NameUses(List<Lexeme> code) {
        this.code = code;
        Deque<String> calls = new ArrayDeque<>();
        for (int i = 0; i < code.size(); i++) {
            if (word(i).equals("(")) {
                calls.push(word(i - 1));
            } else if (word(i).equals(")")) {
                calls.poll();
            } else if (isName(i) && !word(i - 1).equals(".")) {
                addPath(i, calls.isEmpty() ? "" : calls.element());
            }
        }
    }

    private void addPath(int root, String call) {
        String before = call + ":" + words(root - REACH, root);
        String path = word(root);
        for (int at = root; ; ) {
            uses.computeIfAbsent(path, unused -> new StringBuilder())
                    .append(before + " @" + words(at + 1, at + 1 + REACH) + "\n");
            int dot = afterIndices(at + 1);
            at = dot + 1;
            if (!word(dot).equals(".") || !isName(at) || isMethod(at)) {
                return;
            }
            if (!SWIZZLE.matcher(word(at)).matches()) {
                structs.add(path);
            }
            path += "." + word(at);
        }
    }

    private int afterIndices(int from) {
        int at = from;
        for (int depth = 0; at < code.size() && (depth > 0 || word(at).equals("[")); at++) {
            depth += word(at).equals("[") ? 1 : word(at).equals("]") ? -1 : 0;
        }
        return at;
    }

    private boolean isMethod(int at) {
        return word(at + 1).equals("(") || (word(at + 1).equals("<") && word(at).matches("Load|Store"));
    }

    private boolean isName(int at) {
        return at < code.size() && code.get(at).kind() == TokenKind.IDENTIFIER;
    }

    private String word(int at) {
        return at < 0 || at >= code.size() ? "" : code.get(at).text();
    }

    private String words(int from, int to) {
        return IntStream.range(Math.max(0, from), Math.min(code.size(), to))
                .mapToObj(at -> " " + word(at))
                .collect(Collectors.joining());
    }

    /** Whether a use has this pattern, in which {@code @} stands for the path. */
    boolean has(String path, String pattern) {
        StringBuilder own = uses.get(path);
        return own != null
                && Pattern.compile(pattern, Pattern.MULTILINE).matcher(own).find();
    }

    /** Whether it or its elements have a member that is no swizzle. */
    boolean isStruct(String path) {
        return structs.contains(path);
    }
}
