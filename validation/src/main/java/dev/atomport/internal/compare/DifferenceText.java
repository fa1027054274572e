package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Nondeterminism;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.ScalarText;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Words the first of some mismatches, with the line that last wrote it in each shader. */
final class DifferenceText {
    private final ShaderUnderTest source;
    private final ShaderUnderTest port;
    private final Workload workload;
    private final Mismatch first;
    private final int count;
    private final boolean ordered;

    /** For mismatches under the workload's schedule; {@code ordered} if the first varies with the schedule. */
    DifferenceText(
            ShaderUnderTest source,
            ShaderUnderTest port,
            Workload workload,
            List<Mismatch> mismatches,
            boolean ordered) {
        this.source = source;
        this.port = port;
        this.workload = workload;
        this.ordered = ordered;
        first = mismatches.get(0);
        count = mismatches.size();
    }

    Diagnostic inPort(RunRecord actual) {

        RunRecord traced = port.run(
                workload, dispatch -> dispatch.trackingWriters().withNondeterminism(InputComparison.SCRAMBLED));
        Location writer = traced.lastWriter(first.memory(), first.offset());
        List<Diagnostic.Related> related = new ArrayList<>();
        if (writer != null) {
            related.add(new Diagnostic.Related("the port last wrote it here", writer));
        }
        if (first.in(port.run(workload, Nondeterminism.NONE)) != first.port()) {
            actual.findings().stream()
                    .filter(finding -> finding.kind() == Finding.Kind.UNDEFINED)
                    .map(Finding::diagnostic)
                    .limit(2)
                    .forEach(cause ->
                            related.add(new Diagnostic.Related("in the port, " + cause.message(), cause.location())));
        }
        return located("the port", writer == null && isMemory() ? "; the port never changed it" : "", related);
    }

    /** For a run on a device, which cannot say what wrote where. */
    Diagnostic on(String who) {
        return located(who, "", List.of());
    }

    Diagnostic asUndefined() {
        Diagnostic note = CompareProblem.UNDEFINED_RESULTS_DIFFER.at(declaration(), name(), workload.description());
        List<Diagnostic.Related> causes = source.run(workload, Nondeterminism.NONE).findings().stream()
                .map(finding -> new Diagnostic.Related(
                        finding.diagnostic().message(), finding.diagnostic().location()))
                .limit(2)
                .toList();
        return new Diagnostic(note.severity(), note.code(), note.message(), note.location(), causes);
    }

    private Diagnostic located(String who, String after, List<Diagnostic.Related> others) {
        ScalarKind kind = first.cell().kind();
        String expected = ScalarText.format(kind, first.source());
        String actual = ScalarText.format(kind, first.port());
        Diagnostic plain = ordered
                ? CompareProblem.ORDERED_RESULTS_DIFFER.at(declaration(), name(), expected, actual, who)
                : CompareProblem.RESULTS_DIFFER.at(
                        declaration(),
                        name(),
                        expected,
                        actual,
                        who,
                        count == 1 ? "" : " (" + count + " values differ)");
        Location writer = source.run(workload, Dispatch::trackingWriters).lastWriter(first.memory(), first.offset());
        String message = plain.message()
                + (!isMemory()
                        ? ""
                        : writer == null ? "; the source never changed it" : "; the source last wrote it here")
                + after;
        return new Diagnostic(
                plain.severity(), plain.code(), message, writer == null ? plain.location() : writer, others);
    }

    private HostMemory memory() {
        return workload.memories().get(first.memory());
    }

    private boolean isMemory() {
        return Objects.requireNonNull(memory().parameter()).port() == null;
    }

    private String name() {
        return memory().nameAt(first.offset());
    }

    private Origin declaration() {
        return Objects.requireNonNull(memory().parameter()).origin(source.shader());
    }
}
