package dev.atomport.internal.preprocess;

import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.diagnostic.Problem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenKind;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The lexemes of a file, and what is wrong or doubtful about its text. That is reported wherever it stands, since a
 * comment hides what follows it in a directive or a skipped branch too.
 */
final class LexedFile {
    private static final Map<Source, LexedFile> HEADERS = Collections.synchronizedMap(new WeakHashMap<>());
    /** A shader is read for each of its configurations in turn, but its source may be held for much longer. */
    private static final Map<Source, Reference<LexedFile>> SHADERS = Collections.synchronizedMap(new WeakHashMap<>());

    /** What bytes from 0x80 to 0x9F become when they are read as Windows-1252. */
    private static final String WINDOWS_1252 = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ\uFFFD";

    private static final int GARBLED_LENGTH = 4;

    final Continuations rule;
    final List<Lexeme> lexemes;
    final LexemeIndex index;

    private final List<Finding> findings = new ArrayList<>();

    private record Finding(Problem problem, int offset, int length, String detail) {}

    private LexedFile(SourceFile file, Continuations rule) {
        this.rule = rule;
        String text = file.text();
        if (text.length() > Limits.FILE_CHARACTERS) {
            throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(
                    Origin.at(file.start()), "this file", Limits.FILE_CHARACTERS + " characters");
        }
        JoinedLines joined = new JoinedLines(text, rule);
        if (joined.continuations() > Limits.CONTINUATIONS) {
            throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(
                    Origin.at(file.start()), "this file", Limits.CONTINUATIONS + " continued lines");
        }
        lexemes = Lexer.split(joined, Limits.LEXEMES);
        index = new LexemeIndex(lexemes);
        boolean mayBeGarbled = text.getBytes(StandardCharsets.UTF_8).length > text.length();
        for (Lexeme lexeme : lexemes) {
            if (lexeme.isComment()) {
                findDoubtfulContinuation(lexeme);
                mayBeGarbled = mayBeGarbled && !findGarbledText(lexeme);
            } else if (lexeme.kind() == TokenKind.STRAY && lexeme.text().startsWith("/*")) {
                findings.add(new Finding(PreprocessProblem.UNTERMINATED_COMMENT, lexeme.offset(), lexeme.length(), ""));
            } else if (lexeme.kind() == TokenKind.STRAY && lexeme.text().indexOf(0) >= 0) {
                throw PreprocessProblem.STRAY_CHARACTER.refuse(
                        Origin.at(new Span(file, lexeme.offset(), 1)),
                        "U+0000; the file is binary or damaged, or its encoding needs naming with --encoding");
            }
        }
    }

    /** A shader, whose {@code #version} may change the rule. */
    static LexedFile ofShader(SourceFile file, Continuations rule) {
        Reference<LexedFile> known = SHADERS.get(file.source());
        LexedFile lexed = known == null ? null : known.get();
        if (lexed == null || (lexed.rule == Continuations.HLSL) != (rule == Continuations.HLSL)) {
            lexed = new LexedFile(file, rule);
            Continuations own = rule.forVersionIn(lexed.lexemes);
            lexed = own == rule ? lexed : new LexedFile(file, own);
            SHADERS.put(file.source(), new WeakReference<>(lexed));
        }
        return lexed;
    }

    /** A header, which is remembered for as long as its source is. */
    static LexedFile ofHeader(SourceFile file, Continuations rule) {
        LexedFile lexed = HEADERS.get(file.source());
        if (lexed == null || lexed.rule != rule) {
            lexed = new LexedFile(file, rule);
            HEADERS.put(file.source(), lexed);
        }
        return lexed;
    }

    void report(SourceFile file, Diagnostics diagnostics) {
        for (Finding finding : findings) {
            Span span = new Span(file, finding.offset(), finding.length());
            diagnostics.report(finding.problem(), Origin.at(span), finding.detail());
        }
    }

    /** Finds a line comment that takes in a line of code by a backslash which not every compiler or editor sees. */
    private void findDoubtfulContinuation(Lexeme comment) {
        String text = comment.text();
        for (int at = text.startsWith("//") ? text.indexOf('\\') : -1; at >= 0; at = text.indexOf('\\', at + 1)) {
            int next = at + 1;
            boolean endsLine = false;
            while (next < text.length() && text.charAt(next) <= ' ') {
                endsLine |= isLineEnd(text.charAt(next++));
            }
            if (!endsLine || next == text.length() || text.startsWith("//", next)) {
                continue;
            }
            String doubt = text.charAt(at - 1) >= 0x80
                    ? "if that is half of a character, as in Shift_JIS, GBK or Big5, name the encoding with --encoding"
                    : isLineEnd(text.charAt(at + 1))
                            ? ""
                            : "compilers other than DXC end the comment at the blank after it";
            if (!doubt.isEmpty()) {
                findings.add(new Finding(PreprocessProblem.COMMENT_CONTINUED, comment.offset() + at, 1, doubt));
                return;
            }
        }
    }

    /** Finds what Japanese, Chinese, Korean or Cyrillic text becomes as Windows-1252: a run of various accents and signs. */
    private boolean findGarbledText(Lexeme comment) {
        String text = comment.text();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : ' ';
            if (c >= 0x80 && (c <= 0xFF || WINDOWS_1252.indexOf(c) >= 0)) {
                continue;
            }
            if (at - start >= GARBLED_LENGTH
                    && text.substring(start, at).chars().distinct().count() > 2) {
                findings.add(
                        new Finding(PreprocessProblem.DOUBTFUL_ENCODING, comment.offset() + start, at - start, ""));
                return true;
            }
            start = at + 1;
        }
        return false;
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }
}
