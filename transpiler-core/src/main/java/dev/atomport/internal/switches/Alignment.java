package dev.atomport.internal.switches;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays several versions of a text over each other: one list of lines, of which each version is a subsequence. */
public final class Alignment {
    /** A line, and the versions that have it. */
    public record Shared(Line line, String key, BitSet versions) {}

    /** One pair of a common subsequence, linked to the pair before it. */
    private record Match(int merged, int added, @Nullable Match previous) {}

    private List<Shared> merged = new ArrayList<>();

    public List<Shared> lines() {
        return merged;
    }

    public void add(int version, List<Line> lines) {
        List<String> keys = lines.stream().map(Line::key).toList();
        Deque<Match> matches = new ArrayDeque<>(List.of(new Match(merged.size(), lines.size(), null)));
        for (Match match = longestCommon(keys); match != null; match = match.previous()) {
            matches.push(match);
        }
        List<Shared> result = new ArrayList<>();
        int old = 0;
        int added = 0;
        for (Match match : matches) {
            // Between matches either order is right; the source's lets later versions match both sides.
            while (old < match.merged() || added < match.added()) {
                if (old == match.merged()
                        || (added < match.added()
                                && lines.get(added).precedes(merged.get(old).line()))) {
                    result.add(new Shared(lines.get(added), keys.get(added++), new BitSet()));
                    result.get(result.size() - 1).versions().set(version);
                } else {
                    result.add(merged.get(old++));
                }
            }
            if (old < merged.size()) {
                merged.get(old).versions().set(version);
                result.add(merged.get(old++));
                added++;
            }
        }
        merged = result;
    }

    /** Hunt and Szymanski's method, which is quick because nearly every key is unique. */
    private @Nullable Match longestCommon(List<String> keys) {
        Map<String, List<Integer>> positions = new HashMap<>();
        for (int i = merged.size() - 1; i >= 0; i--) {
            positions
                    .computeIfAbsent(merged.get(i).key(), unused -> new ArrayList<>())
                    .add(i);
        }
        // For each length, the common subsequence of that length which ends earliest.
        List<Match> best = new ArrayList<>();
        for (int added = 0; added < keys.size(); added++) {
            for (int position : positions.getOrDefault(keys.get(added), List.of())) {
                int found = Collections.binarySearch(
                        best, new Match(position, added, null), Comparator.comparingInt(Match::merged));
                int length = -found - 1;
                if (found < 0) {
                    Match match = new Match(position, added, length == 0 ? null : best.get(length - 1));
                    if (length == best.size()) {
                        best.add(match);
                    } else {
                        best.set(length, match);
                    }
                }
            }
        }
        return best.isEmpty() ? null : best.get(best.size() - 1);
    }
}
