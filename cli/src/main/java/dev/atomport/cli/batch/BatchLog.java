package dev.atomport.cli.batch;

import dev.atomport.Diagnostic;
import dev.atomport.Project;
import dev.atomport.ProjectFile;
import dev.atomport.ProjectListener;
import dev.atomport.ProjectResult;
import dev.atomport.ProjectShader;
import dev.atomport.Reporter;
import dev.atomport.ShaderResult;
import dev.atomport.cli.output.DiagnosticFormat;
import dev.atomport.cli.output.DiagnosticSink;
import dev.atomport.cli.output.DiagnosticsFile;
import dev.atomport.cli.output.Progress;
import dev.atomport.cli.report.HtmlReport;
import dev.atomport.cli.report.SideBySide;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.verify.Verdict;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a batch says: diagnostics, results, progress, the summary and the report.
 *
 * @param <T> what the command gives for a shader
 */
public abstract class BatchLog<T> implements ProjectListener<T>, AutoCloseable {
    private final Invocation invocation;
    private final ShaderBatch batch;
    private final List<ProjectFile> files;
    private final String done;
    private final DiagnosticFormat format;
    private final DiagnosticSink diagnostics;
    private final @Nullable HtmlReport report;
    private final WarningTally warnings = new WarningTally();
    private @Nullable Progress progress;
    /** The shader whose diagnostics are being printed, if its file has several. */
    private @Nullable ProjectShader entry;

    private ExitCode exit = ExitCode.OK;

    /** {@code done} is what the summary calls a shader that did not fail, such as "verified". */
    protected BatchLog(ShaderBatch batch, Project project, String done) {
        this.batch = batch;
        this.done = done;
        invocation = batch.invocation();
        files = project.files();
        format = invocation.shownFormat();
        DiagnosticSink shown = invocation.log() != null
                ? invocation.log()
                : format.open(invocation.err(), invocation.directory(), invocation.colour());
        diagnostics = invocation.flags().has(ShaderBatch.DIAGNOSTICS_FILE)
                ? new DiagnosticsFile(
                        invocation.flags().choice(ShaderBatch.FORMAT, DiagnosticFormat.TEXT),
                        invocation.directory(),
                        shown)
                : shown;
        report = invocation.flags().has(ShaderBatch.REPORT) ? new HtmlReport(done) : null;
    }

    /** Hands a result to {@link #add} with what the command makes of it. */
    protected abstract void show(ShaderResult<T> result);

    private boolean summarises() {
        return (files.size() != 1 || files.get(0).found())
                && !format.isDocument()
                && !invocation.flags().has(ShaderBatch.QUIET);
    }

    @Override
    public void started(List<Diagnostic> found) {
        if (summarises() && !files.isEmpty() && invocation.terminal()) {
            progress = new Progress(invocation.err(), files.size());
        }
        for (Diagnostic finding : batch.findingsAround(found, files)) {
            exit = finding.severity() == Diagnostic.Severity.ERROR ? ExitCode.SHADER : exit;
            print(List.of(finding), "");
        }
    }

    @Override
    public void finished(ProjectFile file, List<ShaderResult<T>> results) {
        for (ShaderResult<T> result : results) {
            show(result);
        }
        if (progress != null) {
            progress.step();
        }
    }

    /** Prints a shader's diagnostics and its text for standard output, and puts them in the report. */
    protected final void add(ShaderResult<?> result, String output, @Nullable SideBySide shown) {
        add(result, output, shown, "");
    }

    /** Likewise, with a fragment of HTML for the report. */
    final void add(ShaderResult<?> result, String output, @Nullable SideBySide shown, String drawn) {
        entry = result.shader()
                .filter(shader -> !shader.label().equals(shader.file().name()))
                .orElse(null);
        print(result.diagnostics(), output);
        entry = null;
        if (report != null && !result.passedOver()) {
            report.add(result.label(), result.fault().isEmpty(), shown, result.diagnostics(), output, drawn);
        }
    }

    /** Puts what {@code verify} made of a port among the results of a document. */
    final void add(String shader, Verdict verdict) {
        diagnostics.add(shader, verdict);
    }

    @Override
    public void ended(ProjectResult result, Reporter reporter) {
        Path page = invocation.path(ShaderBatch.REPORT);
        if (report != null && page != null) {
            String html = report.page(summary(result), result.diagnostics());
            reporter.write(page, html.getBytes(StandardCharsets.UTF_8), ShaderBatch.REPORT.name());
        }
        Path file = invocation.path(ShaderBatch.DIAGNOSTICS_FILE);
        if (diagnostics instanceof DiagnosticsFile gathered && file != null) {
            reporter.write(file, gathered.content(result.diagnostics()), ShaderBatch.DIAGNOSTICS_FILE.name());
        }
    }

    /** Prints what is left, with a last text for standard output, and ends a batch of several with a summary. */
    public ExitCode end(ProjectResult result, String output) {
        print(result.diagnostics(), output);
        close();
        diagnostics.end();
        if (summarises()) {
            invocation.err().print(warnings.counts());
            invocation.err().print("atomport: " + (result.refused() ? "nothing was written" : summary(result)) + "\n");
        }
        return result.fault().isEmpty() ? exit : ExitCode.of(result.fault().orElseThrow());
    }

    private String summary(ProjectResult result) {
        int headers = result.passedOver();
        String passedOver = headers == 1 ? ", 1 file" : ", " + headers + " files";
        return result.succeeded() + " " + done + ", " + result.failed() + " failed"
                + (headers == 0 ? "" : passedOver + " without an entry point passed over");
    }

    private void print(List<Diagnostic> found, String output) {
        if (progress == null) {
            printNow(found, output);
        } else if (!found.isEmpty() || !output.isEmpty()) {
            progress.above(() -> printNow(found, output));
        }
    }

    private void printNow(List<Diagnostic> found, String output) {
        for (Diagnostic diagnostic : found) {
            ProjectShader failed = diagnostic.severity() == Diagnostic.Severity.ERROR ? entry : null;
            if (failed != null) {
                diagnostics.add(
                        diagnostic,
                        failed.file().name(),
                        failed.options().entry().orElse("main"));
            } else if (warnings.isNew(diagnostic, invocation.directory())) {
                diagnostics.add(diagnostic);
            }
        }
        invocation.out().writeBytes(output.getBytes(StandardCharsets.UTF_8));
        invocation.out().flush();
    }

    @Override
    public void close() {
        if (progress != null) {
            progress.close();
        }
    }
}
