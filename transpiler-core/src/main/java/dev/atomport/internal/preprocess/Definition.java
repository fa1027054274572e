package dev.atomport.internal.preprocess;

import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** A macro with the tokens that it expands to. */
final class Definition {
    private static final String VARIADIC = "__VA_ARGS__";

    final Macro macro;
    final List<Piece> body;
    /** Whether it is being expanded, and so may not be again. */
    boolean expanding;

    private Definition(Macro macro, List<Piece> body) {
        this.macro = macro;
        this.body = body;
    }

    /** Reads what follows {@code #define}. */
    static Definition parse(List<Piece> line, Span directive, Macro.Home home) {
        if (line.isEmpty() || line.get(0).kind() != TokenKind.IDENTIFIER) {
            throw PreprocessProblem.MALFORMED_DIRECTIVE.refuse(Origin.at(directive), "define", "a macro's name");
        }
        Piece name = line.get(0);
        List<String> parameters = null;
        int start = 1;
        if (line.size() > 1 && line.get(1).is("(") && !line.get(1).spaced()) {
            parameters = new ArrayList<>();
            start = readParameters(line, parameters);
        }
        List<Piece> body = line.subList(start, line.size());
        List<String> spellings = new ArrayList<>();
        for (Piece piece : body) {
            spellings.add(piece.text());
        }
        String written = "";
        if (!body.isEmpty()) {
            Piece last = body.get(body.size() - 1);
            if (body.get(0).is("##") || last.is("##")) {
                throw PreprocessProblem.MALFORMED_DIRECTIVE.refuse(
                        name.origin(), "define", "a token on each side of ##");
            }
            written = name.span()
                    .file()
                    .text()
                    .substring(body.get(0).span().offset(), last.span().end());
        }
        return new Definition(new Macro(name.text(), parameters, spellings, written, name.span(), home), body);
    }

    /** Returns the position after the closing parenthesis. */
    private static int readParameters(List<Piece> line, List<String> parameters) {
        if (line.size() > 2 && line.get(2).is(")")) {
            return 3;
        }
        for (int at = 2; at + 1 < line.size(); at += 2) {
            Piece parameter = line.get(at);
            if (parameters.size() == Limits.MACRO_PARAMETERS) {
                throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(
                        parameter.origin(), "this macro", Limits.MACRO_PARAMETERS + " parameters");
            }
            boolean variadic = parameter.is("...");
            if ((!variadic && parameter.kind() != TokenKind.IDENTIFIER) || parameters.contains(parameter.text())) {
                break;
            }
            parameters.add(variadic ? VARIADIC : parameter.text());
            if (line.get(at + 1).is(")")) {
                return at + 2;
            } else if (variadic || !line.get(at + 1).is(",")) {
                break;
            }
        }
        throw PreprocessProblem.MALFORMED_DIRECTIVE.refuse(
                line.get(1).origin(), "define", "distinct parameter names and a closing ')'");
    }

    List<String> parameters() {
        return macro.parameters() == null ? List.of() : macro.parameters();
    }

    boolean isVariadic() {
        return parameters().contains(VARIADIC);
    }
}
