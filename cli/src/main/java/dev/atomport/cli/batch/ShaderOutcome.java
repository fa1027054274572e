package dev.atomport.cli.batch;

import dev.atomport.Reporter;
import dev.atomport.ShaderResult;
import dev.atomport.cli.report.SideBySide;
import dev.atomport.verify.Verdict;
import dev.atomport.verify.VerifyOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a command has to say about one shader. It is printed later, in the order of the inputs. */
public final class ShaderOutcome {
    private final Reporter reporter;
    private final StringBuilder output = new StringBuilder();
    private @Nullable Runnable lastStep;
    private @Nullable SideBySide shown;
    private String drawn = "";
    private @Nullable Verdict judgement;

    ShaderOutcome(Reporter reporter) {
        this.reporter = reporter;
    }

    /** Takes the diagnostics and files. */
    public Reporter reporter() {
        return reporter;
    }

    /** The options with this shader's policy for warnings. */
    public VerifyOptions adapt(VerifyOptions options) {
        return options.toBuilder().warnings(reporter.warnings()).build();
    }

    /** Adds a verdict's diagnostics and failure, and these lines for standard output. */
    public void add(Verdict verdict, List<String> lines) {
        reporter.report(verdict.diagnostics());
        lines.forEach(this::println);
        verdict.failure().ifPresent(reporter::fail);
        if (!verdict.passed()) {
            reporter.fail();
        }
    }

    /** Adds the verdict on a port, which is also a result in a document of diagnostics. */
    public void judge(Verdict verdict, String label) {
        add(verdict, verdict.lines(label));
        judgement = verdict;
        shown = shown == null ? null : shown.judged(verdict);
    }

    /** Adds a line for standard output. */
    public void println(String line) {
        output.append(line).append('\n');
    }

    /** Puts a source and its port in the HTML report. */
    public void show(SideBySide texts) {
        shown = texts;
    }

    /** Puts a fragment of HTML in the report. */
    public void draw(String html) {
        drawn = html;
    }

    /** Leaves a step to be taken on one thread, in the order of the inputs. */
    public void thenInOrder(Runnable step) {
        lastStep = step;
    }

    void finish(ShaderResult<?> result, BatchLog<?> log) {
        if (lastStep != null) {
            lastStep.run();
        }
        log.add(result, output.toString(), shown, drawn);
        if (judgement != null) {
            log.add(result.label(), judgement);
        }
    }
}
