package dev.atomport.internal.preprocess;

import dev.atomport.Language;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The lexemes of a file, with what one reading finds out about them for all the others, on any thread. */
final class LexemeIndex {
    final List<Lexeme> lexemes;

    /** The branches that have been skipped, by their first lexemes. */
    final Map<Integer, Branch> branches = new ConcurrentHashMap<>();

    private @Nullable HeaderOutline outline;
    private @Nullable HeaderParts parts;

    /** A branch of a conditional, up to the directive that ends it. */
    record Branch(int end, boolean holdsCode) {}

    LexemeIndex(List<Lexeme> lexemes) {
        this.lexemes = lexemes;
    }

    /** A file is lexed for one language, so that is always the same. */
    synchronized HeaderOutline outline(Language language) {
        if (outline == null) {
            outline = new HeaderOutline(lexemes, language);
        }
        return outline;
    }

    /** Null for a header of fewer parts than this. */
    synchronized @Nullable HeaderParts parts(Language language, int fewest) {
        if (lexemes.size() < fewest || outline(language).partCount() < fewest) {
            return null;
        }
        if (parts == null) {
            parts = new HeaderParts(lexemes, outline(language));
        }
        return parts;
    }
}
