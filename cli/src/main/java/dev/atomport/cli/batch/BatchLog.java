package dev.atomport.cli.batch;

import dev.atomport.Diagnostic;
import dev.atomport.cli.output.DiagnosticFormat;
import dev.atomport.cli.output.DiagnosticSink;
import dev.atomport.cli.output.Progress;
import dev.atomport.cli.report.HtmlReport;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.internal.files.Output;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a batch says: diagnostics, results, progress, the summary and the report. */
final class BatchLog implements AutoCloseable {
    private final Invocation invocation;
    private final String done;
    private final DiagnosticSink diagnostics;
    private final boolean summarises;
    private final @Nullable Progress progress;
    private final @Nullable HtmlReport report;
    private final List<String> succeeded = new ArrayList<>();
    private int failed;
    private int headers;
    private ExitCode exit = ExitCode.OK;

    BatchLog(Invocation invocation, List<ShaderPath> files, String done) {
        this.invocation = invocation;
        this.done = done;
        DiagnosticFormat format = invocation.flags().choice(ShaderBatch.FORMAT, DiagnosticFormat.TEXT);
        diagnostics = format.open(invocation.err(), invocation.directory(), invocation.colour());
        summarises = (files.size() != 1 || files.get(0).found())
                && !format.isDocument()
                && !invocation.flags().has(ShaderBatch.QUIET);
        progress = summarises && !files.isEmpty() && invocation.terminal()
                ? new Progress(invocation.err(), files.size())
                : null;
        report = invocation.flags().has(ShaderBatch.REPORT) ? new HtmlReport(done) : null;
    }

    /** Adds what is said of the inputs before any is read. One that cannot be read counts as failed. */
    void addFinding(ShaderOutcome outcome) {
        print(outcome);
        failed += outcome.exitCode() == ExitCode.SURROUNDINGS ? 1 : 0;
    }

    void addFile(List<ShaderOutcome> outcomes) {
        for (ShaderOutcome outcome : outcomes) {
            print(outcome);
            if (outcome.passedOver()) {
                headers++;
                continue;
            }
            boolean fine = outcome.exitCode() == ExitCode.OK;
            if (fine) {
                succeeded.add(outcome.file());
            } else {
                failed++;
            }
            if (report != null) {
                report.add(outcome.label(), fine, outcome.shown(), outcome.diagnostics(), outcome.output());
            }
        }
        if (progress != null) {
            progress.step();
        }
    }

    ExitCode end(ShaderOutcome last, BatchOutputs outputs, @Nullable Output page) {
        for (String file : last.failedLate()) {
            failed += succeeded.remove(file) ? 1 : 0;
        }
        if (report != null && page != null) {
            String html = report.page(summary(), last.diagnostics());
            last.attempt(() -> outputs.fill(page, html.getBytes(StandardCharsets.UTF_8)));
            outputs.commit(last);
        }
        print(last);
        close();
        diagnostics.end();
        if (summarises) {
            invocation
                    .err()
                    .print("atomport: " + (outputs.files().isRefused() ? "nothing was written" : summary()) + "\n");
        }
        return exit;
    }

    private String summary() {
        String passedOver = headers == 1 ? ", 1 file" : ", " + headers + " files";
        return succeeded.size() + " " + done + ", " + failed + " failed"
                + (headers == 0 ? "" : passedOver + " without an entry point passed over");
    }

    private void print(ShaderOutcome outcome) {
        exit = exit.worse(outcome.exitCode());
        if (progress == null) {
            printNow(outcome);
        } else if (!outcome.diagnostics().isEmpty() || !outcome.output().isEmpty()) {
            progress.above(() -> printNow(outcome));
        }
    }

    private void printNow(ShaderOutcome outcome) {
        for (Diagnostic diagnostic : outcome.diagnostics()) {
            diagnostics.add(diagnostic);
        }
        invocation.out().writeBytes(outcome.output().getBytes(StandardCharsets.UTF_8));
        invocation.out().flush();
    }

    @Override
    public void close() {
        if (progress != null) {
            progress.close();
        }
    }
}
