package dev.atomport.cli.lsp;

import dev.atomport.Diagnostic;
import dev.atomport.Inspection;
import dev.atomport.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** What the editor shows in one document. What is wrong in a header shows at the line that leads to it. */
final class DocumentDiagnostics {
    private final Session session;
    private final Document document;
    private final Analysis analysis;
    private final Lines lines;
    private final boolean isHeader;
    private final Set<String> seen = new HashSet<>();
    private final List<org.eclipse.lsp4j.Diagnostic> shown = new ArrayList<>();

    DocumentDiagnostics(Session session, Document document, Analysis analysis) {
        this.session = session;
        this.document = document;
        this.analysis = analysis;
        lines = new Lines(session.runs, document);
        isHeader = !analysis.file.equals(document.path);
    }

    List<org.eclipse.lsp4j.Diagnostic> list() {
        analysis.diagnostics.forEach(found -> add(found, severityOf(found), "atomport"));
        // A port stops at a syntax error, and says nothing of what it leaves unused in a header.
        Inspection inspection = isHeader || analysis.says("syntax") ? analysis.inspection() : null;
        for (Diagnostic error : inspection == null ? List.<Diagnostic>of() : inspection.errors()) {
            if (lines.find(error.location()).isPresent()) {
                // What does not parse stops the source's own compiler, whether or not it is used.
                boolean harmless = analysis.succeeded() && !error.code().equals("syntax");
                add(error, harmless ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error, "atomport");
            }
        }
        document.findings.forEach(found -> add(found, severityOf(found), "atomport run"));
        return shown;
    }

    private static DiagnosticSeverity severityOf(Diagnostic found) {
        return switch (found.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case NOTE -> DiagnosticSeverity.Information;
        };
    }

    private void add(Diagnostic found, DiagnosticSeverity severity, String source) {
        Optional<Range> own = lines.find(found.location());
        Optional<Range> range = own.or(() -> found.related().stream()
                .flatMap(related -> lines.find(related.location()).stream())
                .findFirst());
        if ((range.isEmpty() && isHeader) || !seen.add(found.toString())) {
            return;
        }
        List<DiagnosticRelatedInformation> related = new ArrayList<>();
        if (own.isEmpty()) {
            related.add(related(found.location(), "it is here"));
        }
        found.related().forEach(place -> related.add(related(place.location(), place.message())));
        Location at = found.location();
        org.eclipse.lsp4j.Diagnostic item = new org.eclipse.lsp4j.Diagnostic(
                range.orElse(new Range(new Position(0, 0), new Position(0, 0))),
                (own.isPresent() ? "" : (at.line() > 0 ? at : at.file()) + ": ") + found.message(),
                severity,
                source,
                found.code());
        item.setRelatedInformation(related);
        shown.add(item);
    }

    private DiagnosticRelatedInformation related(Location place, String message) {
        return new DiagnosticRelatedInformation(
                lines.find(place)
                        .map(range -> new org.eclipse.lsp4j.Location(document.uri, range))
                        .orElseGet(() -> new org.eclipse.lsp4j.Location(
                                session.uriOf(session.runs.realPath(place.file())), Lines.range(place))),
                message);
    }
}
