package dev.atomport.internal.switches;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Puts aligned lines under {@code #if}, {@code #elif} and {@code #else}. Lines from a branch of the source get the
 * source's nesting and, where they mean the same in the port, its own directives. Other lines that differ, such as an
 * {@code #extension} or a cast, get conditions that are written for them.
 */
public final class Branches {
    private static final int OWN_BLANKS = -1;

    private final List<Alignment.Shared> lines;
    private final Wording wording;
    private final List<Line> output = new ArrayList<>();
    private int next;
    /** The empty lines that the last directive wants before the next line. */
    private int blanks = OWN_BLANKS;

    /**
     * What conditions are made from.
     *
     * @param adopts whether a directive of the source may stand in the port; it is asked only about those that then do
     * @param written is told of each line that stands for a directive of a group of the source
     */
    record Wording(
            Phrase conditions, SourceBranches source, Predicate<SourceOutline.Directive> adopts, Written written) {}

    interface Written {
        void add(Line line, SourceOutline.Group group, SourceOutline.Directive directive);
    }

    /** Writes a condition for some configurations among others, in place of one of the source with these words. */
    interface Phrase {
        String inPlaceOf(List<String> words, BitSet wanted, BitSet reaching);
    }

    private Branches(List<Alignment.Shared> lines, Wording wording) {
        this.lines = lines;
        this.wording = wording;
    }

    /** One text that is each of several ports of a file in its configuration; the keys are the configurations' numbers. */
    static List<Line> merge(Map<Integer, List<Line>> versions, Wording wording) {
        Alignment alignment = new Alignment();
        BitSet all = new BitSet();
        versions.forEach((configuration, lines) -> {
            alignment.add(configuration, lines);
            all.set(configuration);
        });
        Branches branches = new Branches(alignment.lines(), wording);
        branches.write(all, alignment.lines().size());
        return branches.output;
    }

    /** The same for lines whose differences no branch of the source accounts for. */
    public static List<Line> invent(
            List<Alignment.Shared> lines, BitSet all, BiFunction<BitSet, BitSet, String> conditions) {
        Phrase phrase = (words, wanted, reaching) -> conditions.apply(wanted, reaching);
        Branches branches = new Branches(
                lines, new Wording(phrase, SourceBranches.none(), directive -> false, (line, group, directive) -> {}));
        branches.write(all, lines.size());
        return branches.output;
    }

    /** Writes the lines up to {@code end}, as long as they belong to these configurations only. */
    private void write(BitSet context, int end) {
        while (next < end && isWithin(versionsAt(next), context)) {
            if (versionsAt(next).equals(context)) {
                Line line = lines.get(next++).line();
                output.add(blanks == OWN_BLANKS ? line : line.withBlanks(blanks));
                blanks = OWN_BLANKS;
                continue;
            }
            SourceOutline.IfBranch branch = branchAhead(context, end);
            if (branch != null) {
                followSource(branch, context, end);
            } else {
                invent(context, endOfInvented(context, end));
            }
        }
    }

    /** The branch of the source that the next lines are from. Those that have no source go with the first that has. */
    private SourceOutline.@Nullable IfBranch branchAhead(BitSet context, int end) {
        BitSet versions = new BitSet();
        for (int i = next; i < end; i++) {
            versions.or(versionsAt(i));
            if (lines.get(i).line().source() != null || lines.get(i).line().isDirective("extension")) {
                return branchOf(i, versions, context);
            }
        }
        return null;
    }

    /** The outermost branch round a line that these versions take and the rest of the context may not. */
    private SourceOutline.@Nullable IfBranch branchOf(int line, BitSet versions, BitSet context) {
        for (SourceOutline.IfBranch branch : around(line)) {
            BitSet taking = wording.source().taking(branch);
            if (isWithin(versions, taking) && !isWithin(context, taking)) {
                // A header that is read twice may take two branches of one group.
                return isWithin(taking, wording.source().asking(branch)) && isWithin(versions, context) ? branch : null;
            }
        }
        return null;
    }

    private void followSource(SourceOutline.IfBranch first, BitSet context, int end) {
        BitSet remaining = (BitSet) context.clone();
        boolean started = false;
        boolean asWritten = false;
        for (SourceOutline.IfBranch branch : first.group.branches) {
            BitSet own = wording.source().taking(branch);
            own.and(remaining);
            started |= branch.equals(first);
            int stop = started ? endOfBranch(branch, own, end) : next;
            if (own.isEmpty() || (stop == next && (started || branch.hasCode))) {
                continue;
            }
            boolean opens = remaining.equals(context);
            SourceOutline.Directive written = branch.opening;
            if (isWithin(remaining, wording.source().asking(branch))
                    && (opens || !written.keyword().endsWith("def"))
                    && (opens || asWritten || !own.equals(remaining))
                    && wording.adopts().test(written)) {
                asWritten |= opens;
                adopt(written, opens, stop);
            } else {
                open(own, remaining, opens, written.words());
            }
            wording.written().add(output.get(output.size() - 1), branch.group, written);
            write(own, stop);
            remaining.andNot(own);
        }
        SourceOutline.Directive closing = first.group.closing;
        output.add(asWritten && closing != null ? Line.of(closing.text(), closing.blanks()) : Line.of("#endif", 0));
        if (closing != null) {
            wording.written().add(output.get(output.size() - 1), first.group, closing);
        }
        blanks = OWN_BLANKS;
    }

    private void adopt(SourceOutline.Directive written, boolean opens, int stop) {
        String text =
                opens && written.keyword().equals("elif") ? written.text().replaceFirst("elif", "if") : written.text();
        output.add(Line.of(text, blanks == OWN_BLANKS ? written.blanks() : blanks));
        blanks = written.blanksAfter();
        // A port without the directive has its comments on lines of their own.
        while (next < stop && isCommentOn(written, lines.get(next).line())) {
            next++;
        }
    }

    static boolean isCommentOn(SourceOutline.Directive directive, Line line) {
        Span source = line.source();
        return line.isComment()
                && source != null
                && source.offset() >= directive.start()
                && source.end() <= directive.end()
                && directive.text().contains(line.text().strip());
    }

    /** Where the lines of a branch end. What a lowering added among them, or before the next branch, goes with them. */
    private int endOfBranch(SourceOutline.IfBranch branch, BitSet own, int end) {
        int stop = next;
        int i = next;
        for (; i < end && isWithin(versionsAt(i), own); i++) {
            boolean added = lines.get(i).line().source() == null && stop == i && stop > next;
            stop = added || around(i).contains(branch) ? i + 1 : stop;
        }
        boolean goesOn = i < end && around(i).stream().anyMatch(other -> other.group.equals(branch.group));
        return goesOn ? i : stop;
    }

    /** Where the lines end that no branch of the source accounts for. */
    private int endOfInvented(BitSet context, int end) {
        int stop = next + 1;
        while (stop < end && !versionsAt(stop).equals(context) && branchOf(stop, versionsAt(stop), context) == null) {
            stop++;
        }
        return stop;
    }

    private void invent(BitSet context, int end) {
        BitSet remaining = (BitSet) context.clone();
        while (next < end && isWithin(versionsAt(next), remaining)) {
            boolean opens = remaining.equals(context);
            BitSet branch = widest(remaining, opens, end);
            open(
                    branch,
                    remaining,
                    opens,
                    Lexer.spellings(lines.get(next).line().text()));
            write(branch, end);
            remaining.andNot(branch);
        }
        output.add(Line.of("#endif", 0));
    }

    /** Writes a directive that picks a branch's configurations from those that remain, by the switches among these words if it can. */
    private void open(BitSet branch, BitSet remaining, boolean opensGroup, List<String> words) {
        if (opensGroup) {
            int before = blanks == OWN_BLANKS ? lines.get(next).line().blanks() : blanks;
            output.add(Line.of(Conditions.opening(wording.conditions().inPlaceOf(words, branch, remaining)), before));
        } else if (branch.equals(remaining)) {
            output.add(Line.of("#else", 0));
        } else {
            output.add(Line.of("#elif " + wording.conditions().inPlaceOf(words, branch, remaining), 0));
        }
        blanks = 0;
    }

    /** The configurations of the next line; or of a later one that takes in all those before it, which then nest. */
    private BitSet widest(BitSet available, boolean proper, int end) {
        BitSet widest = versionsAt(next);
        BitSet union = (BitSet) widest.clone();
        for (int i = next + 1; i < end && isWithin(versionsAt(i), available); i++) {
            BitSet versions = versionsAt(i);
            union.or(versions);
            if (union.equals(available) && (proper || !versions.equals(available))) {
                break;
            } else if (union.equals(versions)) {
                widest = versions;
            }
        }
        return widest;
    }

    private BitSet versionsAt(int line) {
        return lines.get(line).versions();
    }

    private List<SourceOutline.IfBranch> around(int line) {
        return wording.source().around(lines.get(line).line().source());
    }

    static boolean isWithin(BitSet inner, BitSet outer) {
        BitSet outside = (BitSet) inner.clone();
        outside.andNot(outer);
        return outside.isEmpty();
    }
}
