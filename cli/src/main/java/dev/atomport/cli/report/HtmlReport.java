package dev.atomport.cli.report;

import dev.atomport.Diagnostic;
import dev.atomport.verify.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** One self-contained page: an index of the shaders, then each source beside its port. */
public final class HtmlReport {
    private static final String HINT =
            "<p>Point at a line to see its counterpart; click to bring that alongside. <mark>Atomics</mark> are marked.</p>\n";

    private static final String LEGEND =
            "<p class=\"legend\">Lines with code are <span data-is=\"proved\">proved</span> <span data-is=\"run\">run</span> or <span data-is=\"unreached\">unreached</span></p>\n";

    private final String done;
    private final StringBuilder index = new StringBuilder();
    private final StringBuilder sections = new StringBuilder();
    private int shaders;
    private boolean hasPanes;
    private boolean hasVerdicts;

    /** {@code done} is what a shader that did not fail is called, such as "verified". */
    public HtmlReport(String done) {
        this.done = done;
    }

    /** The findings are the lines that the command printed about the shader, and {@code drawn} is HTML. */
    public void add(
            String label,
            boolean fine,
            @Nullable SideBySide shown,
            List<Diagnostic> diagnostics,
            String findings,
            String drawn) {
        String id = "s" + ++shaders;
        String name = CodeMarkup.escape(label);
        Verdict verdict = shown == null ? null : shown.verdict();
        hasVerdicts |= verdict != null;
        String status = status(fine, verdict);
        List<Diagnostic> unplaced = new ArrayList<>(diagnostics);
        ShaderPanes panes = shown == null ? null : new ShaderPanes(shown);
        if (panes != null) {
            hasPanes = true;
            unplaced.removeIf(panes::place);
        }
        sections.append("<section id=\"" + id + "\">\n<h2>" + name + " " + status + "</h2>\n");
        if (!findings.isBlank()
                && (shown == null || !findings.equals(shown.port().text()))) {
            // What is drawn stands for the tables above the summary.
            String text = findings.stripTrailing();
            text = drawn.isEmpty() ? text : text.substring(text.lastIndexOf('\n') + 1);
            sections.append("<pre class=\"findings\">" + CodeMarkup.escape(text) + "</pre>\n");
        }
        unplaced.forEach(diagnostic -> sections.append(CodeMarkup.message(diagnostic, true)));
        sections.append(panes == null ? "" : panes.html()).append(drawn).append("</section>\n");

        index.append("<tr><td><a href=\"#" + id + "\">" + name + "</a></td><td>" + status + "</td>");
        for (Diagnostic.Severity severity : Diagnostic.Severity.values()) {
            long count = diagnostics.stream()
                    .filter(found -> found.severity() == severity)
                    .count();
            index.append("<td>" + (count == 0 ? "" : String.valueOf(count)) + "</td>");
        }
        index.append("</tr>\n");
    }

    private String status(boolean fine, @Nullable Verdict verdict) {
        Verdict.Outcome outcome = verdict == null ? null : verdict.outcome();
        if (!fine) {
            return badge("failed", outcome == Verdict.Outcome.DIFFERS ? "differs" : "failed");
        } else if (outcome == null || outcome == Verdict.Outcome.PROVED) {
            return badge("fine", outcome == null ? done : "proved");
        }
        return badge("open", outcome == Verdict.Outcome.AGREES ? "agrees in runs" : "undecided");
    }

    private static String badge(String kind, String text) {
        return "<span class=\"badge " + kind + "\">" + text + "</span>";
    }

    /** The general diagnostics belong to no one shader's section. */
    public String page(String summary, List<Diagnostic> general) {
        String script = resource("report.js");
        StringBuilder page = new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-%s'">
                <title>atomport: %s</title>
                <style>
                %s</style>
                </head>
                <body>
                <header>
                <h1>atomport <span>%2$s</span></h1>
                %4$s</header>
                """.formatted(
                        Base64.getEncoder().encodeToString(DigestUtils.sha256(script)),
                        summary,
                        resource("report.css"),
                        (hasPanes ? HINT : "") + (hasVerdicts ? LEGEND : "")));
        general.forEach(diagnostic -> page.append(CodeMarkup.message(diagnostic, true)));
        if (shaders > 1) {
            page.append(
                    "<nav><table>\n<tr><th>Shader</th><th>Result</th><th>Errors</th><th>Warnings</th><th>Notes</th></tr>\n");
            page.append(index).append("</table></nav>\n");
        }
        return page.append(sections)
                .append("<script>" + script + "</script>\n</body>\n</html>\n")
                .toString();
    }

    private static String resource(String name) {
        try (InputStream bytes = HtmlReport.class.getResourceAsStream(name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
