package dev.atomport.internal.print.trivia;

import dev.atomport.internal.print.TextBuffer;
import dev.atomport.internal.print.files.Boundary;
import dev.atomport.internal.print.macros.MacroRecorder;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.Trivia;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Prints the source's comments and macro definitions, each once, as the code that they stood by is printed. */
public final class TriviaPrinter {
    private final TriviaIndex index;
    private final List<TriviaIndex.Item> items;
    private final TextBuffer buffer;
    private final MacroRecorder macros;
    private final Predicate<SourceFile> isPrinted;
    private final boolean keepsHeaders;
    private final BitSet done = new BitSet();
    private int owner = TriviaIndex.LOOSE;
    private int looseCursor;
    /** The line breaks before something that was not printed, which pass to what is. */
    private int inheritedBreaks;

    public TriviaPrinter(
            TriviaIndex index,
            TextBuffer buffer,
            MacroRecorder macros,
            Predicate<SourceFile> isPrinted,
            boolean keepsHeaders) {
        this.keepsHeaders = keepsHeaders;
        this.index = index;
        this.items = index.items();
        this.buffer = buffer;
        this.macros = macros;
        this.isPrinted = isPrinted;
    }

    /** Names the declaration, by its position, whose items are printed from now on. */
    public void own(int declaration) {
        owner = declaration;
    }

    /** Prints the comments that precede a GLSL source's {@code #version}, or that open a file and are set off. */
    public void opening() {
        int end = 0;
        while (end < items.size() && items.get(end).key == 0 && items.get(end).trivia instanceof Trivia.Comment) {
            if (items.get(end).role != TriviaIndex.Role.DETACHED
                    || (end > 0 && items.get(end).trivia.lineBreaks() > 1)) {
                break;
            }
            end++;
        }
        boolean setOff = end == items.size()
                || items.get(end).key > 0
                || items.get(end).trivia.lineBreaks() > 1
                || items.get(end).trivia instanceof Trivia.Directive;
        for (int i = 0; setOff && i < end; i++) {
            print(i, null);
        }
    }

    /** Prints what belongs to no declaration, up to a token. */
    public void loose(int key) {
        for (; looseCursor < items.size() && items.get(looseCursor).key <= key; looseCursor++) {
            TriviaIndex.Item item = items.get(looseCursor);
            if (item.owner == TriviaIndex.LOOSE && !done.get(looseCursor)) {
                if (item.role == TriviaIndex.Role.TRAILING) {
                    inheritedBreaks = Math.max(1, inheritedBreaks); // the line that it trailed is gone
                }
                print(looseCursor, null);
            }
        }
    }

    /** The last token up to this one before which {@link #loose} would begin or end a kept header, or -1. */
    public int changeOfFileUpTo(int key) {
        int last = -1;
        for (int i = looseCursor; keepsHeaders && i < items.size() && items.get(i).key <= key; i++) {
            Trivia trivia = items.get(i).trivia;
            if (!done.get(i) && (trivia instanceof Trivia.Include || trivia instanceof Trivia.IncludeEnd)) {
                last = items.get(i).key;
            }
        }
        return last;
    }

    /** Prints the directives before and within a declaration that is omitted, which stands before the token {@code place}. */
    public void passOver(int declaration, int place, Origin origin) {
        own(declaration);
        loose(place);
        if (origin.exact()) {
            rest(origin.first().index(), origin.last().index());
        }
    }

    /** The line breaks that the next thing inherits from what was left out before it. */
    public int takeInheritedBreaks() {
        int breaks = inheritedBreaks;
        inheritedBreaks = 0;
        return breaks;
    }

    /** Prints what is left from one token up to the start of another, at the level of statements. */
    public void before(int from, int token) {
        for (int i = index.find(from); i < items.size() && items.get(i).key <= token; i++) {
            if (isPending(i) && (items.get(i).key < token || items.get(i).role != TriviaIndex.Role.TRAILING)) {
                print(i, null);
            }
        }
    }

    /** Prints the comments directly before a token within a statement; those on lines of their own get this indentation. */
    public void within(Token token, String indentation) {
        for (int i = index.find(token.index() - 1); i < items.size() && items.get(i).key <= token.index(); i++) {
            TriviaIndex.Item item = items.get(i);
            boolean adjacent = (item.role == TriviaIndex.Role.TRAILING) == (item.key < token.index());
            if (adjacent && isPending(i) && item.trivia instanceof Trivia.Comment) {
                print(i, indentation);
            }
        }
    }

    /** Prints what is left of a stretch of tokens, including what trails the last. */
    public void rest(int first, int last) {
        for (int i = done.nextClearBit(index.find(first));
                i < items.size() && items.get(i).key <= last;
                i = done.nextClearBit(i + 1)) {
            if (isPending(i)) {
                print(i, null);
            }
        }
    }

    /** Whether {@link #rest} has anything to print for these tokens. */
    public boolean hasRest(Origin origin) {
        for (int i = index.find(origin.first().index());
                origin.exact()
                        && i < items.size()
                        && items.get(i).key <= origin.last().index();
                i++) {
            if (isPending(i)) {
                return true;
            }
        }
        return false;
    }

    /** Prints, on lines of their own, whatever no declaration found a place for. */
    public void leftovers() {
        for (int i = done.nextClearBit(0); i < items.size(); i = done.nextClearBit(i + 1)) {
            inheritedBreaks = 1;
            print(i, null);
        }
    }

    /** Once all is printed: the definitions that another shader's port may replace. */
    public Set<Span> provisional() {
        Set<Span> spans = new HashSet<>();
        for (TriviaIndex.Item item : items) {
            if (item.trivia instanceof Trivia.Define define
                    && macros.isProvisional(define.macro())
                    && !macros.hasPortedBody(define.macro())) {
                spans.add(define.span());
            }
        }
        return spans;
    }

    private boolean isPending(int position) {
        return !done.get(position) && items.get(position).owner == owner;
    }

    private void print(int position, @Nullable String indentation) {
        done.set(position);
        TriviaIndex.Item item = items.get(position);
        int breaks = Math.max(item.trivia.lineBreaks(), takeInheritedBreaks());
        String directive = null;
        if (item.omitted) {
            return;
        } else if (item.trivia instanceof Trivia.Comment comment && isWanted(item)) {
            comment(comment, item, breaks, indentation);
            return;
        } else if (item.trivia instanceof Trivia.Define define) {
            directive = macros.define(define.macro());
            directive = directive == null ? macros.standIn(define.macro()) : directive;
        } else if (keepsHeaders && item.trivia instanceof Trivia.Include include) {
            buffer.divide(new Boundary.Include(include, commentBeside(position)));
            return;
        } else if (keepsHeaders && item.trivia instanceof Trivia.IncludeEnd end) {
            buffer.divide(new Boundary.IncludeEnd(end.header()));
            return;
        } else if (item.trivia instanceof Trivia.Undefine undefine) {
            directive = macros.undefine(undefine.macro());
        }
        if (directive == null) {
            inheritedBreaks = Math.min(2, breaks);
            return;
        }
        Span span = item.trivia.span();
        buffer.breakLines(
                Math.max(1, breaks), span.file().indentation(span.offset()).isEmpty() ? "" : buffer.indentation());
        buffer.anchor(span);
        buffer.append(directive);
        Trivia.Comment comment = takeCommentAfter(position);
        if (comment != null) {
            buffer.trail(gapBefore(comment.span()), text(comment));
        }
        buffer.closeLine();
    }

    private String commentBeside(int position) {
        Trivia.Comment comment = takeCommentAfter(position);
        return comment == null ? "" : " " + text(comment);
    }

    /** The comment on the line of a directive. */
    private Trivia.@Nullable Comment takeCommentAfter(int position) {
        TriviaIndex.Item item = items.get(position);
        TriviaIndex.Item next = position + 1 < items.size() ? items.get(position + 1) : null;
        if (next != null
                && next.key == item.key
                && next.trivia instanceof Trivia.Comment comment
                && comment.lineBreaks() == 0
                && comment.span().file().equals(item.trivia.span().file())) {
            done.set(position + 1);
            return comment;
        }
        return null;
    }

    private boolean isWanted(TriviaIndex.Item item) {
        if (item.describes != null) {
            return keepsHeaders || macros.isKept(item.describes);
        }
        return !item.dead && isPrinted.test(item.trivia.span().file());
    }

    private void comment(Trivia.Comment comment, TriviaIndex.Item item, int breaks, @Nullable String indentation) {
        String text = text(comment);
        if (breaks == 0 && item.role != TriviaIndex.Role.LEADING) {
            buffer.trail(gapBefore(comment.span()), text);
            return;
        } else if (breaks > 0) {
            buffer.breakLines(breaks, indentation == null ? buffer.indentation() : indentation);
        } else if (buffer.lastCharacter() != '(' && buffer.lastCharacter() != '[') {
            buffer.space();
        }
        buffer.anchor(comment.span());
        buffer.append(text);
        buffer.space();
        if (text.startsWith("//")) {
            buffer.closeLine();
        }
    }

    /** A comment with plain line ends. A backslash that continues a line comment goes, as compilers disagree on it. */
    private static String text(Trivia.Comment comment) {
        String text = comment.text().stripTrailing();
        text = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
        if (!text.startsWith("//") || text.indexOf('\\') < 0) {
            return text;
        }
        StringJoiner lines = new StringJoiner("\n");
        for (String line : text.split("\n", -1)) {
            String bare = line.stripTrailing();
            while (bare.endsWith("\\")) {
                bare = bare.substring(0, bare.length() - 1).stripTrailing();
            }
            lines.add(bare.stripLeading().startsWith("//") ? bare : "// " + bare.strip());
        }
        return lines.toString();
    }

    /** The blanks before a comment. Several align it with its neighbours, so it keeps its column where it can. */
    private String gapBefore(Span span) {
        String text = span.file().text();
        int start = span.offset();
        while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
            start--;
        }
        String gap = text.substring(start, span.offset());
        if (gap.indexOf('\t') >= 0) {
            return gap;
        }
        int column = span.offset() - span.file().lineStart(span.offset());
        return " ".repeat(gap.length() > 2 ? Math.max(1, column - buffer.column()) : Math.max(1, gap.length()));
    }
}
