package dev.atomport.internal.preprocess;

import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One use of a macro: its arguments, and its body with them put in. */
final class MacroCall {
    private final Definition definition;
    private final Piece name;
    private final List<List<Piece>> arguments = new ArrayList<>();
    private final Map<Integer, List<Piece>> expandedArguments = new HashMap<>();
    private final Map<Integer, String> pasted = new TreeMap<>();
    /** Comments among the arguments, which come out after the expansion. */
    private final List<Trivia> trivia = new ArrayList<>();
    /** The ends of expansions that began before this call and ended within it. */
    private final List<Piece> overrun = new ArrayList<>();

    MacroCall(Definition definition, Piece name) {
        this.definition = definition;
        this.name = name;
    }

    void readArguments(Supplier<@Nullable Piece> input) {
        int expected = definition.parameters().size();
        List<Piece> argument = new ArrayList<>();
        int depth = 0;
        do {
            Piece piece = input.get();
            if (piece == null) {
                throw PreprocessProblem.UNTERMINATED_MACRO_CALL.refuse(name.origin(), name.text());
            }
            trivia.addAll(piece.leading());
            depth += piece.is("(") ? 1 : piece.is(")") ? -1 : 0;
            boolean variable = definition.isVariadic() && arguments.size() == expected - 1;
            if (depth == 1 && piece.is("(")) {
                balance(argument);
                argument.clear();
            } else if ((depth == 0 && piece.is(")")) || (depth == 1 && piece.is(",") && !variable)) {
                arguments.add(balance(argument));
                argument.clear();
                if (depth == 0) {
                    break;
                }
            } else {
                argument.add(piece.leading().isEmpty() ? piece : piece.after(piece.lineBreaks(), List.of()));
            }
        } while (true);
        if (definition.isVariadic() && arguments.size() == expected - 1) {
            arguments.add(List.of());
        }
        boolean none = expected == 0
                && arguments.size() == 1
                && Expander.withoutMarks(arguments.get(0)).isEmpty();
        if (arguments.size() != expected && !none) {
            throw PreprocessProblem.MACRO_ARGUMENT_COUNT
                    .refuse(name.origin(), name.text(), expected, arguments.size())
                    .noting("defined here", Origin.at(definition.macro.name()));
        }
    }

    /** An argument less the marks whose partners lie outside it. */
    private List<Piece> balance(List<Piece> argument) {
        BitSet unpaired = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < argument.size(); i++) {
            Piece piece = argument.get(i);
            if (piece.opens()) {
                open.push(i);
                unpaired.set(i);
            } else if (piece.frame() != null && !open.isEmpty()) {
                unpaired.clear(open.pop());
            } else if (piece.frame() != null) {
                piece.frame().ragged = true;
                overrun.add(piece);
                unpaired.set(i);
            }
        }
        List<Piece> balanced = new ArrayList<>(argument.size());
        for (int i = unpaired.nextClearBit(0); i < argument.size(); i = unpaired.nextClearBit(i + 1)) {
            balanced.add(argument.get(i));
        }
        return balanced;
    }

    List<Piece> replacement(MacroTable macros, int depth) {
        Piece.Frame frame = new Piece.Frame(definition, -1);
        List<Piece> body = definition.body;
        List<Piece> result = new ArrayList<>(body.size() + 2);
        result.add(Piece.opening(frame, name));
        int at = 0;
        while (at < body.size()) {
            Piece piece = body.get(at);
            int parameter = parameterOf(piece);
            if (stringises(at) || pastesAt(at + 1)) {
                at = addPasted(at, result);
            } else if (parameter >= 0) {
                Piece.Frame use = new Piece.Frame(definition, parameter);
                List<Piece> expanded = expandedArgument(parameter, macros, depth);
                macros.charge(expanded.size(), name.span());
                result.add(Piece.opening(use, piece));
                result.addAll(expanded);
                result.add(Piece.closing(use, piece.span(), List.of()));
                at++;
            } else {
                result.add(piece);
                at++;
            }
        }
        frame.pasted = pasted.isEmpty() ? Map.of() : pasted;
        result.add(Piece.closing(frame, name.span(), trivia));
        result.addAll(overrun);
        return result;
    }

    private List<Piece> expandedArgument(int parameter, MacroTable macros, int depth) {
        List<Piece> expanded = expandedArguments.get(parameter);
        if (expanded == null) {
            expanded = Expander.expandAll(arguments.get(parameter), macros, depth);
            expandedArguments.put(parameter, expanded);
        }
        return expanded;
    }

    /** Adds a chain of operands joined by {@code ##}, and returns the position after it. */
    private int addPasted(int start, List<Piece> result) {
        List<Piece> chain = new ArrayList<>(operand(start));
        int at = start + (stringises(start) ? 2 : 1);
        while (pastesAt(at)) {
            List<Piece> right = operand(at + 1);
            Piece left = chain.isEmpty() ? null : chain.get(chain.size() - 1);
            if (left != null && left.is(",") && definition.body.get(at + 1).is("__VA_ARGS__")) {
                // The common extension: the comma goes if there are no variable arguments.
                if (right.isEmpty()) {
                    chain.remove(chain.size() - 1);
                }
            } else if (left != null && !right.isEmpty()) {
                chain.set(chain.size() - 1, paste(left, right.get(0)));
                right = right.subList(1, right.size());
            }
            chain.addAll(right);
            at += stringises(at + 1) ? 3 : 2;
        }
        if (chain.size() == 1 && at == start + 3 && chain.get(0).kind() == TokenKind.IDENTIFIER) {
            markPastedNumber(definition.body.get(at - 1), result);
        }
        result.addAll(chain);
        return at;
    }

    /** Leaves empty marks for the arguments and macros that a pasted number came through, since a port may give it alone. */
    private void markPastedNumber(Piece operand, List<Piece> result) {
        int parameter = parameterOf(operand);
        List<Piece> tokens = parameter < 0 ? List.of() : Expander.withoutMarks(arguments.get(parameter));
        if (tokens.size() != 1 || tokens.get(0).kind() != TokenKind.NUMBER) {
            return;
        }
        List<Piece> open = new ArrayList<>(List.of(Piece.opening(new Piece.Frame(definition, parameter), operand)));
        for (Piece piece : arguments.get(parameter)) {
            if (!piece.isMark()) {
                break;
            } else if (piece.opens()) {
                open.add(piece);
            } else {
                open.remove(open.size() - 1);
            }
        }
        int middle = result.size();
        for (Piece mark : open) {
            Piece.Frame own = Objects.requireNonNull(mark.frame());
            Piece.Frame empty = new Piece.Frame(own.definition, own.parameter);
            empty.pastedNumber = true;
            result.add(middle++, Piece.opening(empty, Piece.token(TokenKind.NUMBER, "", mark.span(), false)));
            result.add(middle, Piece.closing(empty, mark.span(), List.of()).freeze());
        }
    }

    private List<Piece> operand(int at) {
        Piece piece = definition.body.get(at);
        if (stringises(at)) {
            return List.of(stringise(piece, arguments.get(parameterOf(definition.body.get(at + 1)))));
        }
        int parameter = parameterOf(piece);
        List<Piece> tokens = parameter < 0 ? List.of(piece) : Expander.withoutMarks(arguments.get(parameter));
        if (parameter >= 0 && tokens.size() == 1) {
            pasted.put(parameter, tokens.get(0).text());
        }
        return tokens;
    }

    private Piece paste(Piece left, Piece right) {
        String text = left.text() + right.text();
        if (text.length() > Limits.SPELLED_COMPONENTS) {
            throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(
                    name.origin(), "a pasted token", Limits.SPELLED_COMPONENTS + " characters");
        }
        List<Lexeme> lexemes = Lexer.split(text);
        TokenKind kind = lexemes.get(0).kind();
        if (lexemes.size() != 2 || kind == null) {
            throw PreprocessProblem.INVALID_PASTE.refuse(name.origin(), left.text(), right.text());
        }
        return Piece.token(kind, text, left.span(), left.spaced());
    }

    private Piece stringise(Piece hash, List<Piece> argument) {
        StringBuilder text = new StringBuilder("\"");
        for (Piece piece : Expander.withoutMarks(argument)) {
            text.append(piece.spaced() && text.length() > 1 ? " " : "");
            text.append(piece.text().replace("\\", "\\\\").replace("\"", "\\\""));
        }
        if (text.length() > Limits.SPELLED_COMPONENTS) {
            throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(
                    name.origin(), "a string", Limits.SPELLED_COMPONENTS + " characters");
        }
        return Piece.token(TokenKind.STRING, text.append('"').toString(), hash.span(), hash.spaced());
    }

    private boolean stringises(int at) {
        List<Piece> body = definition.body;
        return body.get(at).is("#") && at + 1 < body.size() && parameterOf(body.get(at + 1)) >= 0;
    }

    private boolean pastesAt(int at) {
        return at + 1 < definition.body.size() && definition.body.get(at).is("##");
    }

    private int parameterOf(Piece piece) {
        return piece.kind() == TokenKind.IDENTIFIER ? definition.parameters().indexOf(piece.text()) : -1;
    }
}
