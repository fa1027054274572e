package dev.atomport.internal.job;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The second half of a message about a name that is not known. */
public final class Hints {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 100;

    private Hints() {}

    /** Suggests the known name that is nearest, or lists them if none is near. */
    static String among(String given, Collection<String> known) {
        String nearest = null;
        int least = Math.max(1, given.length() / 3) + 1;
        for (String name : given.length() > LONGEST_COMPARED ? List.<String>of() : known) {
            int distance = distance(given.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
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

    /** Edits from one word to another, where swapping two neighbours is one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
