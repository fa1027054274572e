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
}
