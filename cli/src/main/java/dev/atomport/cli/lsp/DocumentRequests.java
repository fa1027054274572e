package dev.atomport.cli.lsp;

import dev.atomport.Inspection;
import dev.atomport.cli.usage.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The protocol's {@code textDocument} methods. */
final class DocumentRequests implements TextDocumentService {
    private final Session session;

    DocumentRequests(Session session) {
        this.session = session;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        session.tell(() -> session.open(item.getUri(), item.getLanguageId(), item.getText(), item.getVersion()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        session.tell(() -> params.getContentChanges()
                .forEach(change -> session.edit(
                        params.getTextDocument().getUri(),
                        change.getText(),
                        params.getTextDocument().getVersion())));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        session.tell(() -> session.saved(params.getTextDocument().getUri()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        session.tell(() -> session.close(params.getTextDocument().getUri()));
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return session.<@Nullable Hover>ask(
                () -> session.document(params.getTextDocument().getUri())
                        .flatMap(document -> hover(document, params.getPosition()))
                        .orElse(null));
    }

    private Optional<Hover> hover(Document document, Position at) {
        Analysis analysis = session.analysis(document);
        Inspection inspection = analysis.inspection();
        String name = analysis.nameOf(document.realPath).orElse("");
        List<String> paragraphs = new ArrayList<>(
                inspection == null ? List.of() : inspection.describe(name, at.getLine() + 1, at.getCharacter() + 1));
        if (paragraphs.isEmpty()) {
            return Optional.empty();
        }
        // A name's counterpart does not show the casts and the order of operands; the line's own port does.
        Lines lines = new Lines(session.runs, document);
        analysis.entries.stream()
                .map(entry -> LivePort.of(entry.port(), lines).select(line -> line == at.getLine()))
                .filter(port -> !port.text().isEmpty())
                .findFirst()
                .ifPresent(port -> paragraphs.add(fenced(port)));
        return Optional.of(new Hover(new MarkupContent(MarkupKind.MARKDOWN, String.join("\n\n", paragraphs))));
    }

    /** The fence is longer than any that a comment holds. */
    private static String fenced(LivePort port) {
        String code = port.text().stripTrailing().stripIndent();
        String fence = "`".repeat(3 + (int) code.chars().filter(c -> c == '`').count());
        return fence + Flag.spelling(port.language()) + "\n" + code + "\n" + fence;
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        String uri = params.getTextDocument().getUri();
        Position at = params.getPosition();
        return session.ask(() -> Either.forLeft(session
                .document(uri)
                .flatMap(document -> definition(document, at))
                .or(() -> Session.pathOf(uri).flatMap(file -> session.portFiles.sourceOf(file, at.getLine())))
                .stream()
                .toList()));
    }

    private Optional<Location> definition(Document document, Position at) {
        Analysis analysis = session.analysis(document);
        String name = analysis.nameOf(document.realPath).orElse("");
        return Optional.ofNullable(analysis.inspection())
                .flatMap(inspection -> inspection.definitionAt(name, at.getLine() + 1, at.getCharacter() + 1))
                .map(place -> new Location(session.uriOf(session.runs.realPath(place.file())), Lines.range(place)));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return session.ask(() ->
                Either.forLeft(session.document(params.getTextDocument().getUri())
                        .flatMap(document -> session.analysis(document)
                                .language()
                                .map(language -> Completions.of(language, document.text, params.getPosition())))
                        .orElse(List.of())));
    }

    /** Editors ask at every move of the cursor, so the work waits for the action's command. */
    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        String uri = params.getTextDocument().getUri();
        Range range = params.getRange();
        List<CodeAction> actions = new ArrayList<>();
        if (!range.getStart().equals(range.getEnd())) {
            actions.add(action(
                    "Port the selection",
                    CodeActionKind.RefactorRewrite,
                    WorkspaceRequests.PORT_SELECTION,
                    uri,
                    range));
        }
        actions.add(action("Show the port", CodeActionKind.Source, WorkspaceRequests.SHOW_PORT, uri));
        actions.add(action("Check for races and hangs", CodeActionKind.Source, WorkspaceRequests.CHECK, uri));
        actions.add(action("Verify the port", CodeActionKind.Source, WorkspaceRequests.VERIFY, uri));
        List<String> only = params.getContext().getOnly();
        return session.ask(() -> actions.stream()
                .filter(action -> session.document(uri).isPresent())
                .filter(action -> only == null || only.stream().anyMatch(action.getKind()::startsWith))
                .map(Either::<Command, CodeAction>forRight)
                .toList());
    }

    private static CodeAction action(String title, String kind, String command, Object... arguments) {
        CodeAction action = new CodeAction(title);
        action.setKind(kind);
        action.setCommand(new Command(title, command, List.of(arguments)));
        return action;
    }
}
