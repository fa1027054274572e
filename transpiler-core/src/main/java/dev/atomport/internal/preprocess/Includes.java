package dev.atomport.internal.preprocess;

import dev.atomport.IncludeResolver;
import dev.atomport.Language;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens a shader and the headers that {@code #include} names, and remembers which have been read. */
final class Includes {
    private final HeaderFinder finder;
    private final Language language;
    private final Diagnostics diagnostics;
    private final MacroTable macros;
    private final Map<String, Source> headers = new LinkedHashMap<>();
    private final Set<String> once = new HashSet<>();
    private Continuations rule;
    private int count;
    private int lexemes;

    /** A header, with a cursor unless it is not to be read again. */
    record Found(String path, SourceFile file, @Nullable Cursor cursor) {}

    /** What stands between the quotes or angle brackets. */
    record HeaderName(String path, boolean angled) {
        /** Null if the tokens begin with neither. */
        static @Nullable HeaderName of(List<Piece> pieces) {
            if (!pieces.isEmpty() && pieces.get(0).kind() == TokenKind.STRING) {
                String quoted = pieces.get(0).text();
                return new HeaderName(quoted.substring(1, quoted.length() - 1), false);
            } else if (!pieces.isEmpty() && pieces.get(0).is("<")) {
                StringBuilder path = new StringBuilder();
                for (Piece piece : pieces.subList(1, pieces.size())) {
                    if (piece.is(">")) {
                        return new HeaderName(path.toString(), true);
                    }
                    path.append(piece.spaced() && path.length() > 0 ? " " : "").append(piece.text());
                }
            }
            return null;
        }

        HeaderFinder.Request requestAt(Span site, Language language) {
            List<Source> includers = new ArrayList<>();
            for (Span at = site; at != null; at = at.file().includedFrom()) {
                includers.add(at.file().source());
            }
            return new HeaderFinder.Request(path, angled, language, includers);
        }
    }

    Includes(IncludeResolver resolver, Language language, MacroTable macros, Diagnostics diagnostics) {
        this.finder = HeaderFinder.of(resolver);
        this.language = language;
        this.macros = macros;
        this.diagnostics = diagnostics;
        this.rule = Continuations.of(language);
    }

    Cursor openShader(SourceFile file) {
        LexedFile lexed = LexedFile.ofShader(file, rule);
        rule = lexed.rule;
        return open(file, lexed, true);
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
        HeaderName name = name(directive, operands);
        String path = name.path();
        Span site = operands.get(0).span();
        Source header = resolve(name, site);
        SourceFile file = new SourceFile(header, site);
        boolean first = headers.putIfAbsent(header.name(), header) == null;
        if (once.contains(header.name())) {
            return new Found(path, file, null);
        } else if (depth > Limits.INCLUDE_DEPTH) {
            throw PreprocessProblem.INCLUDE_TOO_DEEP.refuse(Origin.at(site), Limits.INCLUDE_DEPTH, path);
        }
        LexedFile lexed = LexedFile.ofHeader(file, rule);
        // A guarded header that is read again is only skipped, which costs far less than a token that is kept.
        macros.charge(1 + lexed.lexemes.size() / 16, site);
        return new Found(path, file, open(file, lexed, first));
    }

    private Cursor open(SourceFile file, LexedFile lexed, boolean first) {
        if (first) {
            lexemes += lexed.lexemes.size();
            if (lexemes > Limits.LEXEMES) {
                throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(
                        Origin.at(file.start()),
                        "the text of this shader and its headers",
                        Limits.LEXEMES + " tokens and comments");
            }
            lexed.report(file, diagnostics);
        }
        return new Cursor(file, lexed.index, first);
    }

    private Source resolve(HeaderName name, Span site) {
        try {
            HeaderFinder.Result result = finder.find(name.requestAt(site, language));
            Source header = result.header();
            String rival = result.rival();
            if (header == null) {
                throw PreprocessProblem.INCLUDE_NOT_FOUND.refuse(Origin.at(site), name.path());
            } else if (rival != null) {
                diagnostics.report(PreprocessProblem.INCLUDE_CASE, Origin.at(site), header.name(), rival);
            }
            return header;
        } catch (IOException e) {
            throw PreprocessProblem.INCLUDE_UNREADABLE.refuse(
                    Origin.at(site), name.path(), String.valueOf(e.getMessage()));
        }
    }

    private HeaderName name(Piece directive, List<Piece> operands) {
        boolean computed = !operands.isEmpty() && operands.get(0).kind() == TokenKind.IDENTIFIER;
        List<Piece> pieces = computed ? Expander.withoutMarks(Expander.expandAll(operands, macros, 0)) : operands;
        HeaderName name = HeaderName.of(pieces);
        if (name == null) {
            throw PreprocessProblem.MALFORMED_DIRECTIVE.refuse(directive.origin(), "include", "\"path\" or <path>");
        }
        return name;
    }
}
