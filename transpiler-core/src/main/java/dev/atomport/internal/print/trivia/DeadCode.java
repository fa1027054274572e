package dev.atomport.internal.print.trivia;

import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the source's declarations that the port has nothing of, since their comments must go with them. */
public final class DeadCode {
    private final List<Token> tokens;
    private final BitSet printed;
    private final BitSet dead = new BitSet();

    private final List<Definition> definitions = new ArrayList<>();

    /** A function, struct or template, by its first token and the one after its last. */
    public record Definition(String name, int start, int end) {}

    private DeadCode(List<Token> tokens, BitSet printed) {
        this.tokens = tokens;
        this.printed = printed;
    }

    /**
     * The tokens of those declarations. In the main file only functions, structs and shared memory count: a comment on a typedef or a layout, whose
     * meaning lives on elsewhere, is still worth having.
     *
     * @param printed at least one token of each declaration that is printed
     */
    static BitSet find(List<Token> tokens, BitSet printed) {
        return search(tokens, printed).dead;
    }

    /** The functions, structs and templates among them, less those within another. */
    public static List<Definition> definitions(List<Token> tokens, BitSet printed) {
        return search(tokens, printed).definitions;
    }

    private static DeadCode search(List<Token> tokens, BitSet printed) {
        DeadCode finder = new DeadCode(tokens, printed);
        int at = 0;
        while (at < tokens.size() - 1) {
            at = finder.declaration(at);
        }
        return finder;
    }

    /** Looks at the declaration that starts here, and returns where the next does. */
    private int declaration(int start) {
        boolean function = false;
        boolean initialised = false;
        boolean shared = false;
        int at = start;
        while (at < tokens.size() - 1
                && tokens.get(at).mark() != ';'
                && tokens.get(at).mark() != '}') {
            Token token = tokens.get(at++);
            char mark = token.mark();
            shared |= token.is("groupshared");
            initialised |= mark == '=' && !function && !tokens.get(start).is("template");
            if (mark == '(' || mark == '[') {
                String before = at > 1 ? tokens.get(at - 2).text() : "";
                function |= mark == '(' && !initialised && !before.equals("layout") && !before.equals("register");
                at = afterClosing(at);
            } else if (mark == '{' && (function || initialised)) {
                at = afterClosing(at);
                if (function) {
                    return finish(start, at, true);
                }
            } else if (mark == '{') {
                at = members(at);
                Token next = tokens.get(at);
                // A semicolon of no length stands for declarations that were never read.
                if (next.is(";")
                        ? next.span().length() == 0
                        : next.lineBreaks() > 0 || tokens.get(start).is("namespace")) {
                    return finish(start, at, false);
                }
            }
        }
        return finish(
                start,
                Math.min(at + 1, tokens.size() - 1),
                shared || tokens.get(start).is("struct"));
    }

    private int members(int start) {
        int at = start;
        while (at < tokens.size() - 1 && !tokens.get(at).is("}")) {
            at = declaration(at);
        }
        return Math.min(at + 1, tokens.size() - 1);
    }

    private int finish(int start, int end, boolean countsInMainFile) {
        int firstPrinted = printed.nextSetBit(start);
        if ((firstPrinted < 0 || firstPrinted >= end)
                && (countsInMainFile || tokens.get(start).site().file().isHeader())) {
            dead.set(start, end);
            if (countsInMainFile || tokens.get(start).is("template")) {
                while (!definitions.isEmpty()
                        && definitions.get(definitions.size() - 1).start() >= start) {
                    definitions.remove(definitions.size() - 1);
                }
                definitions.add(new Definition(nameOf(start, end), start, end));
            }
        }
        return end;
    }

    /** The last word before the parameters, the members or the end. */
    private String nameOf(int start, int end) {
        String name = "";
        for (int at = start; at < end && "({:;".indexOf(tokens.get(at).mark()) < 0; ) {
            Token token = tokens.get(at++);
            name = token.kind() == TokenKind.IDENTIFIER ? token.text() : name;
            at = token.is("[") ? afterClosing(at) : at;
        }
        return name;
    }

    private int afterClosing(int start) {
        int at = start;
        for (int depth = 1; depth > 0 && at < tokens.size() - 1; at++) {
            depth += switch (tokens.get(at).mark()) {
                case '(', '[', '{' -> 1;
                case ')', ']', '}' -> -1;
                default -> 0;
            };
        }
        return at;
    }
}
