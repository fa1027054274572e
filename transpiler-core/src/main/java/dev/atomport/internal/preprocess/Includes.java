package dev.atomport.internal.preprocess;

import dev.atomport.IncludeResolver;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenKind;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the headers that {@code #include} names, and remembers which have been read. */
final class Includes {
    private final IncludeResolver resolver;
    private final MacroTable macros;
    private final Map<String, Source> headers = new LinkedHashMap<>();
    private final Set<String> once = new HashSet<>();
    private int count;

    /** A header, with a cursor unless it is not to be read again. */
    record Found(String path, SourceFile file, @Nullable Cursor cursor) {}

    Includes(IncludeResolver resolver, MacroTable macros) {
        this.resolver = resolver;
        this.macros = macros;
    }

    List<Source> headers() {
        return List.copyOf(headers.values());
    }

    void readOnce(SourceFile file) {
        once.add(file.source().name());
    }

    Found find(Piece directive, List<Piece> operands, int depth) {
        if (++count > Limits.INCLUDES) {
            throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(
                    directive.origin(), "the number of #includes", Limits.INCLUDES);
        }
        String path = path(directive, operands);
        Span site = operands.get(0).span();
        Source header = resolve(path, site);
        SourceFile file = new SourceFile(header, site);
        boolean first = headers.putIfAbsent(header.name(), header) == null;
        if (once.contains(header.name())) {
            return new Found(path, file, null);
        } else if (depth > Limits.INCLUDE_DEPTH) {
            throw PreprocessProblem.INCLUDE_TOO_DEEP.refuse(Origin.at(site), Limits.INCLUDE_DEPTH, path);
        }
        requireModestSize(file);
        List<Lexeme> lexemes = Lexer.splitHeader(header);
        // A guarded header that is read again is only skipped, which costs far less than a token that is kept.
        macros.charge(1 + lexemes.size() / 16, site);
        return new Found(path, file, new Cursor(file, lexemes, first));
    }

    static void requireModestSize(SourceFile file) {
        if (file.text().length() > Limits.FILE_CHARACTERS) {
            throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(
                    Origin.at(file.start()), "this file", Limits.FILE_CHARACTERS + " characters");
        }
    }

    private Source resolve(String path, Span site) {
        try {
            return resolver.resolve(path, site.file().source())
                    .orElseThrow(() -> PreprocessProblem.INCLUDE_NOT_FOUND.refuse(Origin.at(site), path));
        } catch (IOException e) {
            throw PreprocessProblem.INCLUDE_UNREADABLE.refuse(Origin.at(site), path, String.valueOf(e.getMessage()));
        }
    }

    private String path(Piece directive, List<Piece> operands) {
        boolean computed = !operands.isEmpty() && operands.get(0).kind() == TokenKind.IDENTIFIER;
        List<Piece> pieces = computed ? Expander.withoutMarks(Expander.expandAll(operands, macros, 0)) : operands;
        if (!pieces.isEmpty() && pieces.get(0).kind() == TokenKind.STRING) {
            String quoted = pieces.get(0).text();
            return quoted.substring(1, quoted.length() - 1);
        } else if (!pieces.isEmpty() && pieces.get(0).is("<")) {
            StringBuilder path = new StringBuilder();
            for (Piece piece : pieces.subList(1, pieces.size())) {
                if (piece.is(">")) {
                    return path.toString();
                }
                path.append(piece.spaced() && path.length() > 0 ? " " : "").append(piece.text());
            }
        }
        throw PreprocessProblem.MALFORMED_DIRECTIVE.refuse(directive.origin(), "include", "\"path\" or <path>");
    }
}
