package dev.atomport.internal.preprocess;

import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of headers that the preprocessor has passed over. Once the rest is read, those that it names are read
 * too, and put in their places. Where others stood there is an empty declaration, a {@code ;} of no length, which takes their comments with
 * it. So what a shader does not use of its headers costs it next to nothing in any step.
 */
final class DeferredDeclarations {
    private final List<Token> tokens;
    private final List<Expansion> expansions;
    private final List<Gap> gaps = new ArrayList<>();
    private final Map<HeaderOutline.Run, List<Gap>> byRun = new HashMap<>();
    private final Set<HeaderOutline> outlines = new LinkedHashSet<>();

    private final Map<SourceFile, HeaderSelection> selections = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();
    /** How many tokens have been searched for names. */
    private int searched;

    /** A run that was passed over, at one version of the macro table. */
    record Skipped(HeaderOutline outline, HeaderOutline.Run run, Cursor header, int macroVersion) {}

    /** A declaration to read after all, and what precedes its cursor. */
    record Reading(Cursor cursor, int macroVersion, List<Trivia> leading, int lineBreaks) {}

    /** A place in the preprocessor's output. */
    private record Position(int token, int expansion) {}

    private record Range(Position from, Position to) {}

    /** Where a run stood, and the output for those of its declarations that have been read, by their positions. */
    private record Gap(Skipped skipped, Position place, Map<Integer, Range> read) {}

    /** The lists are the preprocessor's, which adds to them. */
    DeferredDeclarations(List<Token> tokens, List<Expansion> expansions) {
        this.tokens = tokens;
        this.expansions = expansions;
    }

    /** Says that the next token stands for a run. */
    void add(Skipped skipped) {
        Gap gap = new Gap(skipped, end(), new TreeMap<>());
        gaps.add(gap);
        byRun.computeIfAbsent(skipped.run(), unused -> new ArrayList<>(1)).add(gap);
        outlines.add(skipped.outline());
        List<HeaderOutline.Declaration> run = skipped.run().declarations;
        selectionOf(skipped.header(), skipped.outline())
                .deferred
                .set(run.get(0).number(), run.get(0).number() + run.size());
    }

    HeaderSelection selectionOf(Cursor header, HeaderOutline outline) {
        return selections.computeIfAbsent(header.file, file -> new HeaderSelection(file, outline, header.parts));
    }

    /** For each time that a header was entered, if that was reported or something in it was passed over. */
    Map<SourceFile, HeaderSelection> selections() {
        return selections;
    }

    boolean isEmpty() {
        return selections.isEmpty();
    }

    /**
     * Has every declaration read that the tokens, the entry point's name or a wanted one lead to, and puts the output in order.
     * A chooser may ask for more.
     */
    void resolve(
            String entry,
            List<String> wanted,
            HeaderSelection.@Nullable Chooser chooser,
            Abridgement abridgement,
            Consumer<Reading> reader) {
        Position rest = end();
        read(entry, reader);
        wanted.forEach(name -> read(name, reader));
        readNamed(reader);
        if (chooser != null) {
            Map<HeaderSelection, BitSet> further = chooser.furtherIn(selections.values());
            List<HeaderOutline.Declaration> chosen = new ArrayList<>();
            selections.values().forEach(header -> choose(header, further.get(header), abridgement, chosen));
            abridgement.requireComplete();
            chosen.forEach(declaration -> read(declaration, reader));
            readNamed(reader);
        }
        reorder(rest);
    }

    private void choose(
            HeaderSelection header,
            @Nullable BitSet chosen,
            Abridgement abridgement,
            List<HeaderOutline.Declaration> into) {
        BitSet further = header.unread();
        further.and(chosen == null ? further : chosen);
        for (int number = further.nextSetBit(0); number >= 0; number = further.nextSetBit(number + 1)) {
            into.add(header.outline.numbered(number));
            abridgement.need(header.extents().get(number).name());
        }
        if (chosen == null && header.parts != null) {
            header.parts.macros.forEach(abridgement::need);
        }
    }

    /** Reading adds tokens, which are then looked at in their turn. */
    private void readNamed(Consumer<Reading> reader) {
        while (searched < tokens.size()) {
            Token token = tokens.get(searched++);
            if (token.kind() == TokenKind.IDENTIFIER && seen.add(token.text())) {
                read(token.text(), reader);
            } else if (token.kind() == TokenKind.STRING) {
                read(token.text().replace("\"", ""), reader); // as in [patchconstantfunc("name")]
            }
        }
    }

    private void read(String name, Consumer<Reading> reader) {
        for (HeaderOutline outline : outlines) {
            for (HeaderOutline.Declaration declaration : outline.named(name)) {
                read(declaration, reader);
            }
        }
    }

    private void read(HeaderOutline.Declaration declaration, Consumer<Reading> reader) {
        for (Gap gap : byRun.getOrDefault(declaration.run(), List.of())) {
            if (!gap.read().containsKey(declaration.position())) {
                Position from = end();
                reader.accept(readingOf(gap, declaration.position()));
                gap.read().put(declaration.position(), new Range(from, end()));
                Objects.requireNonNull(selections.get(gap.skipped().header().file))
                        .read
                        .set(declaration.number());
            }
        }
    }

    private Reading readingOf(Gap gap, int position) {
        Skipped skipped = gap.skipped();
        List<HeaderOutline.Declaration> all = skipped.run().declarations;
        int start = position == 0 ? all.get(0).start() : all.get(position - 1).end();
        Cursor cursor = skipped.header().part(start, all.get(position).end());
        Token first = tokens.get(gap.place().token());
        return position == 0
                ? new Reading(cursor, skipped.macroVersion(), first.leading(), first.lineBreaks())
                : new Reading(cursor, skipped.macroVersion(), List.of(), 0);
    }

    private Position end() {
        return new Position(tokens.size(), expansions.size());
    }

    private void reorder(Position rest) {
        List<Token> ordered = new ArrayList<>(tokens.size() + gaps.size() + 1);
        List<Expansion> orderedExpansions = new ArrayList<>(expansions.size());
        Position from = new Position(0, 0);
        for (Gap gap : gaps) {
            if (gap.read().isEmpty()) {
                continue;
            }
            Position place = gap.place();
            Position after = new Position(place.token() + 1, place.expansion());
            copy(new Range(from, gap.read().containsKey(0) ? place : after), ordered, orderedExpansions);
            for (Map.Entry<Integer, Range> read : gap.read().entrySet()) {
                copy(read.getValue(), ordered, orderedExpansions);
                int next = read.getKey() + 1;
                if (next < gap.skipped().run().declarations.size()
                        && !gap.read().containsKey(next)) {
                    ordered.add(emptyDeclaration(readingOf(gap, next).cursor(), ordered.size()));
                }
            }
            from = after;
        }
        copy(new Range(from, rest), ordered, orderedExpansions);
        tokens.clear();
        tokens.addAll(ordered);
        expansions.clear();
        expansions.addAll(orderedExpansions);
    }

    private void copy(Range range, List<Token> ordered, List<Expansion> orderedExpansions) {
        int shift = ordered.size() - range.from().token();
        for (int i = range.from().token(); i < range.to().token(); i++) {
            ordered.add(shift == 0 ? tokens.get(i) : tokens.get(i).at(i + shift));
        }
        for (int i = range.from().expansion(); i < range.to().expansion(); i++) {
            expansions.get(i).move(shift);
            orderedExpansions.add(expansions.get(i));
        }
    }

    /** Takes away the comments that end the line of an unread declaration. A kept header's port would have them end another. */
    void dropTrailingComments() {
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            List<Trivia> leading = token.leading();
            if (leading.isEmpty() || tokens.get(i - 1).span().length() > 0) {
                continue;
            }
            int first = 0;
            while (first < leading.size()
                    && leading.get(first) instanceof Trivia.Comment comment
                    && comment.lineBreaks() == 0) {
                first++;
            }
            tokens.set(i, token.after(leading.subList(first, leading.size())));
        }
    }

    private static Token emptyDeclaration(Cursor cursor, int index) {
        List<Trivia> comments = new ArrayList<>();
        while (cursor.peek().isComment()) {
            Lexeme comment = cursor.take();
            if (cursor.keepsComments) {
                comments.add(new Trivia.Comment(comment.text(), cursor.span(comment), comment.lineBreaks()));
            }
        }
        Lexeme first = cursor.peek();
        Span span = new Span(cursor.file, first.offset(), 0);
        return new Token(TokenKind.PUNCTUATOR, ";", index, span, first.lineBreaks(), comments, null);
    }
}
