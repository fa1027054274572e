package dev.atomport.internal.pipeline;

import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the declarations of a piece end and its statements begin. It goes by the look of each item, since a piece does not
 * parse until that is known. Plain variables after the last other declaration are the statements' own.
 */
final class PieceOutline {
    private static final Pattern GLOBAL = Pattern.compile(
            "struct|class|enum|namespace|template|typedef|using|[ct]buffer|static|groupshared|globallycoherent|layout|uniform"
                    + "|buffer|shared|precision|in|out|(RW|RasterizerOrdered|Append|Consume)?(Structured|ByteAddress|Constant)?Buffer"
                    + "|(RW|RasterizerOrdered)?Texture([123]D|Cube)\\w*|Sampler(Comparison)?State");
    private static final Pattern GUARD = Pattern.compile("# ifndef (\\w+) # define \\1");
    private static final Set<String> STATEMENTS =
            Set.of("if", "else", "for", "while", "do", "switch", "return", "discard", "break", "continue");

    private enum Item {
        GLOBAL,
        FUNCTION,
        VARIABLE,
        STATEMENT
    }

    /** Without comments and directives. */
    final List<Lexeme> code = new ArrayList<>();

    /** The offsets after the last {@code #version} or {@code #extension}, and after the declarations. */
    int preambleEnd;

    int declarationsEnd;

    /** Whether statements follow the declarations, and no function follows those. */
    boolean hasStatements;

    /** Whether it has no function, and ends in variables that are given values. */
    boolean onlyComputes;

    /** The words of each template. */
    final List<List<Lexeme>> templates = new ArrayList<>();

    /** The macro of an include guard round the whole text. */
    @Nullable
    String guard;

    /** Whether it has {@code #pragma once}. */
    boolean once;

    PieceOutline(String text) {
        List<Lexeme> lexemes = Lexer.split(text).stream()
                .filter(lexeme -> lexeme.kind() != TokenKind.END)
                .toList();
        List<Lexeme> item = new ArrayList<>();
        boolean misplaced = false;
        boolean hasFunctions = false;
        int depth = 0;
        int conditions = 0;
        boolean unfinished = false;
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            if (lexeme.is("#")) {
                String name = i + 1 < lexemes.size() ? lexemes.get(i + 1).text() : "";
                i = endOfLine(lexemes, i, any -> true);
                once |= name.equals("pragma")
                        && lexemes.subList(Math.max(0, i - 2), i + 1).stream().anyMatch(word -> word.is("once"));
                int end = startAfter(text, lexemes, i);
                conditions += name.startsWith("if") ? 1 : name.equals("endif") ? -1 : 0;
                boolean preamble = name.equals("version") || name.equals("extension");
                preambleEnd = preamble && conditions == 0 && code.isEmpty() ? end : preambleEnd;
                if ((preamble || name.equals("include") || unfinished) && !hasStatements) {
                    declarationsEnd = end;
                    unfinished = conditions > 0;
                }
            } else if (!lexeme.isComment()) {
                code.add(lexeme);
                item.add(lexeme);
                depth += lexeme.is("(") || lexeme.is("{") ? 1 : lexeme.is(")") || lexeme.is("}") ? -1 : 0;
                Item kind = depth == 0 && (lexeme.is(";") || lexeme.is("}")) ? kindOf(item) : null;
                // The braces of a struct, a block or an initialiser do not end it.
                if (kind != null
                        && (lexeme.is(";") || kind == Item.FUNCTION || kind == Item.STATEMENT || isBraced(item))) {
                    misplaced |= hasStatements && kind == Item.FUNCTION;
                    hasStatements |= kind == Item.STATEMENT;
                    hasFunctions |= kind == Item.FUNCTION;
                    boolean computes = !item.get(0).is("const") && item.stream().anyMatch(word -> word.is("="));
                    onlyComputes = kind == Item.VARIABLE && (onlyComputes || computes);
                    if (item.get(0).is("template")) {
                        templates.add(List.copyOf(item));
                    }
                    if (!hasStatements && kind != Item.VARIABLE) {
                        declarationsEnd = startAfter(text, lexemes, endOfLine(lexemes, i, Lexeme::isComment));
                        unfinished = conditions > 0;
                    }
                    item.clear();
                }
            }
        }
        // An unfinished statement is best explained as one.
        hasStatements = (hasStatements || (!item.isEmpty() && kindOf(item) == Item.STATEMENT)) && !misplaced;
        onlyComputes &= !hasFunctions;
        List<String> words = Lexer.spellings(text);
        Matcher start = GUARD.matcher(String.join(" ", words.subList(0, Math.min(6, words.size()))));
        guard = start.matches() && words.get(words.size() - 1).equals("endif") ? start.group(1) : null;
    }

    /** Where what follows a lexeme begins: at the start of its line, if it has one to itself. */
    private static int startAfter(String text, List<Lexeme> lexemes, int index) {
        int next = index + 1 < lexemes.size() ? lexemes.get(index + 1).offset() : text.length();
        return Math.max(lexemes.get(index).end(), text.lastIndexOf('\n', next - 1) + 1);
    }

    private static int endOfLine(List<Lexeme> lexemes, int from, Predicate<Lexeme> belongs) {
        int last = from;
        while (last + 1 < lexemes.size()
                && lexemes.get(last + 1).lineBreaks() == 0
                && belongs.test(lexemes.get(last + 1))) {
            last++;
        }
        return last;
    }

    private static boolean isBraced(List<Lexeme> item) {
        return item.get(0).is("cbuffer")
                || item.get(0).is("tbuffer")
                || item.get(0).is("namespace");
    }

    private static Item kindOf(List<Lexeme> item) {
        int start = 0;
        for (int open = 0;
                start < item.size() - 1 && (open > 0 || item.get(start).is("["));
                start++) {
            open += item.get(start).is("[") ? 1 : item.get(start).is("]") ? -1 : 0;
        }
        Lexeme first = item.get(start);
        if (STATEMENTS.contains(first.text())) {
            return Item.STATEMENT;
        }
        boolean global = first.is(";") || GLOBAL.matcher(first.text()).matches();
        int end = start;
        while (end < item.size() - 1 && !"(={;".contains(item.get(end).text())) {
            end++;
        }
        boolean declares = end - start >= 2
                && isWord(first)
                && (isWord(item.get(start + 1)) || item.get(start + 1).is("<"));
        if (declares
                && item.get(end).is("(")
                && item.get(item.size() - 1).is("}")
                && !item.get(end - 1).is("register")) {
            return Item.FUNCTION;
        }
        return global || (declares && item.get(end).is("(")) ? Item.GLOBAL : declares ? Item.VARIABLE : Item.STATEMENT;
    }

    private static boolean isWord(Lexeme lexeme) {
        return lexeme.kind() == TokenKind.IDENTIFIER;
    }
}
