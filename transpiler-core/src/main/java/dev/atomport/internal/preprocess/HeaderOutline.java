package dev.atomport.internal.preprocess;

import dev.atomport.Language;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The functions, structs and constants of a header that matter only to code which names them. They are found once, in the
 * lexemes, so each holds no directive but whole conditionals; whether macros leave it what it seems is for each reading to say.
 */
final class HeaderOutline {
    private static final List<String> NUMERIC_TYPES = List.of("float", "int", "uint", "half", "bool", "double", "min1");

    private final List<Lexeme> lexemes;
    private final boolean hlsl;
    private final Map<Integer, Run> runs = new HashMap<>();
    private final Map<String, List<Declaration>> byName = new HashMap<>();

    private final List<Declaration> declarations = new ArrayList<>();
    private final List<HeaderSelection.Extent> extents = new ArrayList<>();
    private @Nullable Set<String> identifiers;
    private int defines;

    /** What the declaration that is being matched has shown so far. */
    private final List<String> words = new ArrayList<>();

    private final List<Integer> conditionals = new ArrayList<>();
    private String name = "";

    /** Declarations with nothing but comments between them. */
    static final class Run {
        final List<Declaration> declarations = new ArrayList<>();
        final Set<String> names = new HashSet<>();
        /** The identifiers outside braces, through which a macro could make a declaration something else. */
        final Set<String> words = new HashSet<>();

        /** Where its conditional directives begin. A declaration that has any is a run by itself. */
        List<Integer> conditionals = List.of();

        int end() {
            return declarations.get(declarations.size() - 1).end();
        }
    }

    /** The lexemes from {@code start} up to {@code end}, at a position in its run and with a number in its header. */
    record Declaration(Run run, int position, int number, int start, int end) {}

    HeaderOutline(List<Lexeme> lexemes, Language language) {
        this.lexemes = lexemes;
        this.hlsl = language == Language.HLSL;
        Run run = null;
        boolean mayBegin = true;
        for (int at = token(0); lexemes.get(at).kind() != TokenKind.END; at = token(at)) {
            int end = mayBegin ? match(at) : -1;
            if (end >= 0) {
                if (run == null || !run.conditionals.isEmpty() || !conditionals.isEmpty()) {
                    run = new Run();
                    run.conditionals = List.copyOf(conditionals);
                    runs.put(at, run);
                }
                add(new Declaration(run, run.declarations.size(), declarations.size(), at, end));
                at = end;
                continue;
            }
            run = null;
            boolean directive = is(at, '#');
            defines += directive && is(at + 1, "define") ? 1 : 0;
            mayBegin = directive || is(at, ';') || is(at, '{') || is(at, '}');
            do {
                at++;
            } while (directive && lexemes.get(at).lineBreaks() == 0);
        }
    }

    /** How many runs and {@code #define}s there are. */
    int partCount() {
        return runs.size() + defines;
    }

    /** The run that begins at a lexeme. */
    @Nullable
    Run runAt(int lexeme) {
        return runs.get(lexeme);
    }

    List<Declaration> named(String identifier) {
        return byName.getOrDefault(identifier, List.of());
    }

    Declaration numbered(int number) {
        return declarations.get(number);
    }

    List<HeaderSelection.Extent> extents() {
        return extents;
    }

    /** Those that the declarations have. */
    synchronized Set<String> identifiers() {
        if (identifiers == null) {
            identifiers = new HashSet<>();
            for (Declaration declaration : declarations) {
                for (Lexeme lexeme : lexemes.subList(declaration.start(), declaration.end())) {
                    if (lexeme.kind() == TokenKind.IDENTIFIER) {
                        identifiers.add(lexeme.text());
                    }
                }
            }
        }
        return identifiers;
    }

    private void add(Declaration declaration) {
        declarations.add(declaration);
        extents.add(new HeaderSelection.Extent(
                name,
                lexemes.get(declaration.start()).offset(),
                lexemes.get(declaration.end() - 1).end()));
        declaration.run().declarations.add(declaration);
        declaration.run().names.add(name);
        declaration.run().words.addAll(words);
        byName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(declaration);
    }

    /** The end of the declaration that begins here, or -1. So do the other matching methods answer. */
    private int match(int start) {
        words.clear();
        conditionals.clear();
        int at = start;
        for (; isIdentifier(at) || is(at, '<') || is(at, '>') || is(at, ',') || is(at, "::"); at = token(at + 1)) {
            if (isIdentifier(at)) {
                words.add(lexemes.get(at).text());
            }
        }
        int last = previous(at, start);
        if (words.size() < 2 || !isIdentifier(last) || is(previous(last, start), "::")) {
            return -1;
        }
        name = lexemes.get(last).text();
        if (is(at, '(')) {
            return function(at);
        } else if (is(at, '{') && is(previous(last, start), "struct") && (words.size() == 2 || is(start, "template"))) {
            int body = afterBraces(at);
            return body >= 0 && is(token(body), ';') ? token(body) + 1 : -1;
        }
        boolean constant = hlsl
                ? words.size() == 4 && words.subList(0, 2).containsAll(List.of("static", "const"))
                : words.size() == 3 && is(start, "const");
        return constant && (is(at, '=') || is(at, '[')) ? initialiser(at) : -1;
    }

    private int function(int parenthesis) {
        int head = words.size();
        int at = parenthesis;
        int depth = 0;
        do {
            if (endsMatch(lexemes.get(at)) || is(at, ':') || is(at, ';') || is(at, '{') || is(at, '}')) {
                return -1;
            } else if (isIdentifier(at)) {
                words.add(lexemes.get(at).text());
            }
            depth += is(at, '(') ? 1 : is(at, ')') ? -1 : 0;
            at = token(at + 1);
        } while (depth > 0);
        // One that takes and gives only structs may be an entry point, by their semantics.
        boolean mayBeEntry = hlsl
                && (words.size() > head || !words.contains("void"))
                && words.stream().noneMatch(word -> !word.equals(name) && isNumericType(word));
        return is(at, '{') && !mayBeEntry ? afterBraces(at) : -1;
    }

    /** In HLSL an initialiser may have side effects, which happen whether or not the constant is used. */
    private int initialiser(int start) {
        int depth = 0;
        int assignments = 0;
        for (int at = start; !endsMatch(lexemes.get(at)); at++) {
            Lexeme lexeme = lexemes.get(at);
            String text = lexeme.text();
            if (lexeme.kind() == TokenKind.IDENTIFIER) {
                words.add(text);
                if (hlsl && is(token(at + 1), '(') && !isNumericType(text)) {
                    return -1;
                }
            } else if (lexeme.kind() == TokenKind.PUNCTUATOR) {
                char mark = lexeme.mark();
                depth += mark == '(' || mark == '{' || mark == '['
                        ? 1
                        : mark == ')' || mark == '}' || mark == ']' ? -1 : 0;
                boolean compound = mark == 0;
                assignments += mark == '=' || (compound && text.endsWith("=")) ? 1 : 0;
                boolean steps = compound && (text.equals("++") || text.equals("--"));
                if (assignments > 1 || steps || (depth == 0 && mark == ',')) {
                    return -1;
                } else if (mark == ';') {
                    return depth == 0 ? at + 1 : -1;
                }
            }
        }
        return -1;
    }

    /** Each branch of a conditional within them must close the braces that it opens, and no others. */
    private int afterBraces(int open) {
        int depth = 0;
        Deque<Integer> groups = new ArrayDeque<>();
        for (int at = open; ; at++) {
            Lexeme lexeme = lexemes.get(at);
            char mark = lexeme.mark();
            if (mark == '#' && lexeme.lineBreaks() > 0 && follows(lexemes.get(at + 1), groups, depth)) {
                conditionals.add(at);
                while (lexemes.get(at + 1).lineBreaks() == 0) {
                    at++;
                }
                continue;
            }
            depth += mark == '{' ? 1 : mark == '}' ? -1 : 0;
            if (endsMatch(lexeme) || (!groups.isEmpty() && depth < groups.element())) {
                return -1;
            } else if (depth == 0) {
                return at + 1;
            }
        }
    }

    /** Whether a directive is a conditional that can stand at this depth. {@code groups} has the depths of the open ones. */
    private static boolean follows(Lexeme directive, Deque<Integer> groups, int depth) {
        switch (directive.lineBreaks() == 0 ? directive.text() : "") {
            case "if", "ifdef", "ifndef" -> groups.push(depth);
            case "elif", "else" -> {
                return !groups.isEmpty() && groups.element() == depth;
            }
            case "endif" -> {
                return !groups.isEmpty() && groups.pop() == depth;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static boolean endsMatch(Lexeme lexeme) {
        TokenKind kind = lexeme.kind();
        return kind == TokenKind.IDENTIFIER
                ? lexeme.is("_Pragma") || lexeme.is(MacroTable.COUNTER)
                : kind == TokenKind.END || kind == TokenKind.STRAY || lexeme.mark() == '#';
    }

    private static boolean isNumericType(String word) {
        for (String type : NUMERIC_TYPES) {
            if (word.startsWith(type) && (word.length() == type.length() || word.charAt(type.length()) <= '9')) {
                return true;
            }
        }
        return false;
    }

    /** The first lexeme from here on that is no comment. */
    private int token(int from) {
        int at = from;
        while (lexemes.get(at).isComment()) {
            at++;
        }
        return at;
    }

    private int previous(int from, int floor) {
        int at = from - 1;
        while (at > floor && lexemes.get(at).isComment()) {
            at--;
        }
        return Math.max(at, floor);
    }

    private boolean isIdentifier(int at) {
        return lexemes.get(at).kind() == TokenKind.IDENTIFIER;
    }

    private boolean is(int at, char mark) {
        return lexemes.get(at).mark() == mark;
    }

    private boolean is(int at, String spelling) {
        return lexemes.get(at).is(spelling);
    }
}
