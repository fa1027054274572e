package dev.atomport.internal.job;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** The second half of a message about a name that is not known. */
public final class Hints {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 100;

    private Hints() {}

    /** Suggests the known name that is nearest, or lists them if none is near. */
    static String among(String given, Collection<String> known) {
        DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance();
        String nearest = null;
        int least = Math.max(1, given.length() / 3) + 1;
        for (String name : given.length() > LONGEST_COMPARED ? List.<String>of() : known) {
            int distance = edits.apply(given.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
            if (distance < least) {
                least = distance;
                nearest = name;
            }
        }
        if (nearest != null) {
            return "did you mean '" + nearest + "'?";
        } else if (known.isEmpty()) {
            return "there are none";
        }
        List<String> listed = known.stream().limit(MOST_LISTED).toList();
        return "the choices are " + String.join(", ", listed) + (known.size() > MOST_LISTED ? " and more" : "");
    }
}
