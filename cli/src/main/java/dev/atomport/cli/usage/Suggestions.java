package dev.atomport.cli.usage;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds what a mistyped word probably meant. */
public final class Suggestions {
    private Suggestions() {}

    /** "; did you mean '...'?" to end a message with, or nothing if no known word is near. */
    public static String forWord(String typed, Collection<String> known) {
        String word = bare(typed);
        DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance();
        String best = "";
        int bestDistance = Math.max(1, word.length() / 3) + 1;
        for (String candidate : known) {
            String other = bare(candidate);
            int distance = word.length() >= 3 && other.startsWith(word) ? 1 : edits.apply(word, other);
            distance = word.equals(other) ? 0 : distance;
            if (distance < bestDistance && distance < other.length()) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return best.isEmpty() ? "" : "; did you mean '" + best + "'?";
    }

    private static String bare(String word) {
        return word.replace("-", "").toLowerCase(Locale.ROOT);
    }
}
