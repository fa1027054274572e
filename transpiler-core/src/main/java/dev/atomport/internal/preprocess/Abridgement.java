package dev.atomport.internal.preprocess;

import dev.atomport.Language;
import dev.atomport.internal.preprocess.HeaderParts.Gap;
import dev.atomport.internal.preprocess.HeaderParts.Part;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.source.TokenStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets the preprocessor jump over the macros and declarations of long headers that a shader never names, so that it does not
 * pay even for their {@code #define}s. What is named is first guessed from the text. If a reading then asks about a name that
 * it has jumped over, as pasting may, it is {@linkplain Incomplete begun again}. So one that ends has the tokens of a whole one.
 */
final class Abridgement {
    /** Shorter headers cost less than a second reading would. */
    static final int FEWEST_PARTS = 400;

    private final int fewestParts;
    private final Set<String> names = new HashSet<>();
    /** Text whose names count as soon as there is a long header. */
    private final List<List<Lexeme>> waiting = new ArrayList<>();

    private final Map<HeaderParts, Header> headers = new LinkedHashMap<>();
    private boolean incomplete;

    /** Ends a reading that has omitted something which it needs. The next one will not. */
    static final class Incomplete extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Incomplete() {
            super(null, null, false, false);
        }
    }

    /** Both by the numbers of its parts. */
    private record Header(BitSet needed, BitSet omitted) {}

    /** Where a jump lands, and whether it passes a blank line. */
    record Jump(int lexeme, boolean passesBlank) {}

    /** Headers of fewer parts than this are left whole. */
    Abridgement(int fewestParts) {
        this.fewestParts = fewestParts;
    }

    static Abridgement none() {
        return new Abridgement(Integer.MAX_VALUE);
    }

    boolean isActive() {
        return !headers.isEmpty();
    }

    void expectNames(List<String> wanted) {
        for (String name : wanted) {
            need(name);
            names.add(name);
        }
    }

    /** Says that a text will be read. */
    void expect(List<Lexeme> text) {
        waiting.add(text);
        if (isActive()) {
            needWaiting(new ArrayDeque<>());
        }
    }

    /** Says that a header is entered, and returns its parts if it is to be abridged. */
    @Nullable
    HeaderParts enter(LexemeIndex header, Language language) {
        HeaderParts parts = header.parts(language, fewestParts);
        if (parts == null) {
            expect(header.lexemes);
        } else if (headers.putIfAbsent(parts, new Header(new BitSet(), new BitSet())) == null) {
            Deque<String> pending = new ArrayDeque<>(parts.mentioned);
            names.forEach(name -> mark(name, parts, pending));
            needWaiting(pending);
            for (HeaderParts other : headers.keySet()) {
                if (!other.equals(parts)) {
                    needCommon(parts.heads.keySet(), other.macros);
                    needCommon(other.heads.keySet(), parts.macros);
                }
            }
        }
        return parts;
    }

    private void needWaiting(Deque<String> pending) {
        waiting.forEach(text -> addNames(text, pending));
        waiting.clear();
        needAll(pending);
    }

    /** Says that the reading depends on which of these words are macros. */
    void needMacrosAmong(Set<String> words) {
        headers.keySet().forEach(parts -> needCommon(words, parts.macros));
    }

    private void needCommon(Set<String> one, Set<String> other) {
        for (String name : one.size() < other.size() ? one : other) {
            if (one.contains(name) && other.contains(name)) {
                need(name);
            }
        }
    }

    /** Says that the reading depends on what a name means. */
    void need(String name) {
        if (isActive() && !names.contains(name)) {
            needAll(new ArrayDeque<>(List.of(name)));
        }
    }

    private void needAll(Deque<String> pending) {
        while (!pending.isEmpty()) {
            String name = pending.remove();
            if (names.add(name)) {
                headers.keySet().forEach(parts -> mark(name, parts, pending));
            }
        }
    }

    private void mark(String name, HeaderParts parts, Deque<String> pending) {
        Header header = Objects.requireNonNull(headers.get(parts));
        for (HeaderParts.Mention definition : parts.defining(name)) {
            header.needed().set(definition.part());
            incomplete |= header.omitted().get(definition.part());
            addNames(definition.text(), pending);
        }
    }

    private static void addNames(List<Lexeme> text, Deque<String> pending) {
        for (Lexeme lexeme : text) {
            if (lexeme.kind() == TokenKind.IDENTIFIER) {
                pending.add(lexeme.text());
            }
        }
    }

    /**
     * The jump from the end of a part that has just been passed. One from a run ends after another run, so that the comments
     * between go with those. One from a {@code #define} stops at a comment that stands by itself, which a port may print.
     */
    Jump after(int lexeme, HeaderParts parts, MacroTable macros) {
        Header header = Objects.requireNonNull(headers.get(parts));
        int first = parts.endingAt(lexeme);
        if (first < 0 || header.needed().get(first)) {
            return new Jump(lexeme, false);
        }
        boolean fromRun = parts.all.get(first).run() != null;
        BitSet doubtful = new BitSet();
        for (String macro : fromRun ? macros.names() : Set.<String>of()) {
            parts.heads.getOrDefault(macro, List.of()).forEach(doubtful::set);
        }
        boolean passesBlank = false;
        int last = first;
        for (int i = first + 1; i < parts.all.size(); i++) {
            Part part = parts.all.get(i);
            HeaderOutline.Run run = part.run();
            boolean passes = fromRun
                    ? part.gap() != Gap.CODE && (run == null || !doubtful.get(i) || macros.leavesAsWritten(run))
                    : run == null && (part.gap() == Gap.NONE || part.gap() == Gap.BLANK);
            if (!passes || header.needed().get(i)) {
                break;
            }
            last = fromRun && run == null ? last : i;
            passesBlank |= !fromRun && part.gap() == Gap.BLANK;
        }
        header.omitted().set(first + 1, last + 1);
        incomplete |= header.omitted().intersects(header.needed());
        return new Jump(parts.all.get(last).end(), passesBlank);
    }

    /** Throws if a whole reading would have had more: a declaration that a token names, or a macro that a condition does. */
    void requireComplete(TokenStream text) {
        if (isActive()) {
            text.tokens().forEach(token -> need(token.text().replace("\"", "")));
            text.conditionals().forEach(conditional -> conditional.condition().forEach(this::need));
        }
        requireComplete();
    }

    /** Throws if the reading so far has lacked something. */
    void requireComplete() {
        if (incomplete) {
            incomplete = false;
            headers.values().forEach(header -> header.omitted().clear());
            throw new Incomplete();
        }
    }
}
