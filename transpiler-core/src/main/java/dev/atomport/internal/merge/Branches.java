package dev.atomport.internal.merge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Puts aligned lines under {@code #if}, {@code #elif} and {@code #else}, nested as their configurations are. */
final class Branches {
    private final List<Alignment.Shared> lines;
    private final Conditions conditions;
    private final List<Line> output = new ArrayList<>();
    private int next;
    /** Whether a directive has taken the empty lines before the next line. */
    private boolean spaced;

    private Branches(List<Alignment.Shared> lines, Conditions conditions) {
        this.lines = lines;
        this.conditions = conditions;
    }

    /** One text that is each of several versions in its configuration; the keys are the configurations' numbers. */
    static List<Line> merge(Map<Integer, List<Line>> versions, Conditions conditions) {
        Alignment alignment = new Alignment();
        BitSet all = new BitSet();
        versions.forEach((configuration, lines) -> {
            alignment.add(configuration, lines);
            all.set(configuration);
        });
        Branches branches = new Branches(alignment.lines(), conditions);
        branches.write(all);
        return branches.output;
    }

    /** Writes the lines that follow, as long as they belong to these configurations only. */
    private void write(BitSet context) {
        while (next < lines.size() && isWithin(lines.get(next).versions(), context)) {
            Alignment.Shared shared = lines.get(next);
            if (shared.versions().equals(context)) {
                output.add(spaced ? shared.line().withBlanks(0) : shared.line());
                spaced = false;
                next++;
            } else {
                group(context);
            }
        }
    }

    private void group(BitSet context) {
        BitSet remaining = (BitSet) context.clone();
        boolean first = true;
        while (next < lines.size() && isWithin(lines.get(next).versions(), remaining)) {
            BitSet branch = widest(remaining, first);
            if (first) {
                output.add(Line.of(
                        Conditions.opening(conditions.of(branch, remaining)),
                        spaced ? 0 : lines.get(next).line().blanks()));
            } else {
                output.add(
                        Line.of(branch.equals(remaining) ? "#else" : "#elif " + conditions.of(branch, remaining), 0));
            }
            spaced = true;
            first = false;
            write(branch);
            remaining.andNot(branch);
        }
        output.add(Line.of("#endif", 0));
    }

    /** The configurations of the next line; or of a later one that takes in all those before it, which then nest. */
    private BitSet widest(BitSet available, boolean proper) {
        BitSet widest = lines.get(next).versions();
        BitSet union = (BitSet) widest.clone();
        for (int i = next + 1; i < lines.size() && isWithin(lines.get(i).versions(), available); i++) {
            BitSet versions = lines.get(i).versions();
            union.or(versions);
            if (union.equals(available) && (proper || !versions.equals(available))) {
                break;
            } else if (union.equals(versions)) {
                widest = versions;
            }
        }
        return widest;
    }

    private static boolean isWithin(BitSet inner, BitSet outer) {
        BitSet outside = (BitSet) inner.clone();
        outside.andNot(outer);
        return outside.isEmpty();
    }
}
