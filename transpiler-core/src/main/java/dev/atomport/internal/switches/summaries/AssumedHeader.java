package dev.atomport.internal.switches.summaries;

import dev.atomport.Diagnostic;
import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** That one header of a port is as a summary has it. */
public final class AssumedHeader {
    final HeaderSelection header;
    final HeaderSummary summary;
    private final List<HeaderSummary.Choice> chosen = new ArrayList<>();
    /** The first and last positions of the declarations that were read and then dropped. */
    private final NavigableMap<Long, Long> dropped = new TreeMap<>();

    /** The flags say whether no shader has yet held the summary against this stage, or these ports of other headers. */
    public AssumedHeader(HeaderSelection header, HeaderSummary summary, boolean newStage, boolean newSources) {
        this.header = header;
        this.summary = summary;
        chosen.add(summary.always);
        chosen.addAll(newStage ? List.of(summary.ofStage) : List.of());
        chosen.addAll(newSources ? List.of(summary.dependent) : List.of());
    }

    public HeaderSelection header() {
        return header;
    }

    public HeaderSummary summary() {
        return summary;
    }

    /** The declarations to read though nothing names them, by their numbers. */
    public BitSet further() {
        BitSet all = new BitSet();
        chosen.forEach(choice -> all.or(choice.numbers()));
        return all;
    }

    boolean isChosen(Origin declaration) {
        long first = PortedParts.positionOf(declaration.first());
        // What is said at a macro may be about any declaration that it stands for.
        if (summary.diagnostics.unsettled.contains(PortedParts.positionAt(PortedParts.offsetOf(first)))) {
            return true;
        }
        for (HeaderSummary.Choice choice : chosen) {
            Long next = choice.positions().ceiling(first);
            if (next != null && next <= PortedParts.positionOf(declaration.last())) {
                return true;
            }
        }
        return false;
    }

    void noteDropped(Origin declaration) {
        dropped.put(PortedParts.positionOf(declaration.first()), PortedParts.positionOf(declaration.last()));
    }

    private boolean isDropped(long position) {
        Map.Entry<Long, Long> around = dropped.floorEntry(position);
        return around != null && position <= around.getValue();
    }

    /** A macro may stand for several declarations there. */
    private boolean hasDroppedAt(int offset) {
        Map.Entry<Long, Long> last = dropped.lowerEntry(PortedParts.positionAt(offset + 1));
        return last != null && offset <= PortedParts.offsetOf(last.getValue());
    }

    /** Whether a port has the code of a summary, which need not be this one, for all that it has read. */
    public boolean portsLike(HeaderSummary other, PortedParts port) {
        return other.declarations.agreeWith(port, header, this::isDropped)
                && other.macros.areMetBy(port, header.file());
    }

    /** What the summary says about the code that the port lacks, and about the macros of all its code. */
    List<Diagnostic> diagnostics() {
        List<Diagnostic> all = new ArrayList<>(summary.diagnostics.macroNotes);
        BitSet unread = summary.diagnostics.remarks.isEmpty() ? new BitSet() : header.unread();
        for (SummarisedDiagnostics.Remark each : summary.diagnostics.remarks) {
            int number = header.numberAt(each.offset());
            if ((number >= 0 && unread.get(number)) || hasDroppedAt(each.offset())) {
                all.add(each.diagnostic());
            }
        }
        return all;
    }
}
