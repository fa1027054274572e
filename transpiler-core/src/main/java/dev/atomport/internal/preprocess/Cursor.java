package dev.atomport.internal.preprocess;

import dev.atomport.Language;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A position in the lexemes of one reading of a file. */
final class Cursor {
    final SourceFile file;
    /** False when a header is read again, so that each comment is given once. */
    final boolean keepsComments;

    final LexemeIndex index;
    /** Null unless it is in a header that is abridged. */
    @Nullable
    HeaderParts parts;

    private final List<Lexeme> lexemes;
    private int limit = -1;
    private int at;
    private Lexeme next;
    private boolean lineIsEmpty = true;

    Cursor(SourceFile file, LexemeIndex index, boolean keepsComments) {
        this.file = file;
        this.index = index;
        this.lexemes = index.lexemes;
        this.keepsComments = keepsComments;
        this.next = lexemes.get(0);
    }

    /** A cursor for some lexemes of the same reading, after which the file seems to end. */
    Cursor part(int from, int to) {
        Cursor part = new Cursor(file, index, keepsComments);
        part.moveTo(from);
        part.limit = to;
        return part;
    }

    HeaderOutline outline(Language language) {
        return index.outline(language);
    }

    int position() {
        return at;
    }

    /** Goes to a lexeme that follows a token. */
    void moveTo(int position) {
        at = position;
        next = lexemes.get(position);
        lineIsEmpty = false;
    }

    Lexeme peek() {
        return next;
    }

    /** The line ends before the next lexeme; the start of a file counts as one. */
    int lineBreaks() {
        return at == 0 ? 1 : peek().lineBreaks();
    }

    Lexeme take() {
        Lexeme lexeme = next;
        next = lexemes.get(++at == limit ? lexemes.size() - 1 : at);
        lineIsEmpty = lexeme.isComment() && (lineIsEmpty || lexeme.lineBreaks() > 0);
        return lexeme;
    }

    boolean atEnd() {
        return peek().kind() == TokenKind.END;
    }

    boolean atDirective() {
        return next.mark() == '#' && (lineIsEmpty || next.lineBreaks() > 0);
    }

    boolean continuesWith(String spelling) {
        int ahead = at;
        while (lexemes.get(ahead).isComment()) {
            ahead++;
        }
        return lexemes.get(ahead).is(spelling);
    }

    /** Takes the tokens up to the end of the line, and adds its comments to a list. */
    List<Piece> takeLine(List<Trivia> comments) {
        List<Piece> line = new ArrayList<>();
        boolean afterComment = false;
        while (peek().lineBreaks() == 0) {
            Lexeme lexeme = take();
            if (!lexeme.isComment()) {
                Piece piece = Piece.of(lexeme, file);
                line.add(afterComment ? piece.after(1, List.of()).after(0, List.of()) : piece);
            } else if (keepsComments) {
                comments.add(new Trivia.Comment(lexeme.text(), span(lexeme), 0));
            }
            afterComment = lexeme.isComment();
        }
        return line;
    }

    /** Moves to the directive that ends the current branch, or to the end. Returns whether it passed any code. */
    boolean skipBranch() {
        int start = at;
        LexemeIndex.Branch known = index.branches.get(start);
        if (known != null) {
            moveTo(known.end());
            lineIsEmpty = true;
            return known.holdsCode();
        }
        boolean passedCode = false;
        int depth = 0;
        while (!atEnd()) {
            if (atDirective() && lexemes.get(at + 1).lineBreaks() == 0) {
                String name = lexemes.get(at + 1).text();
                boolean closes = name.equals("endif");
                if (depth == 0 && (closes || name.equals("else") || name.equals("elif"))) {
                    break;
                }
                depth += closes ? -1 : name.equals("if") || name.equals("ifdef") || name.equals("ifndef") ? 1 : 0;
            }
            passedCode |= !take().isComment();
        }
        index.branches.put(start, new LexemeIndex.Branch(at, passedCode));
        return passedCode;
    }

    Span span(Lexeme lexeme) {
        return new Span(file, lexeme.offset(), lexeme.length());
    }
}
