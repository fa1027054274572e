package dev.atomport.cli.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.SourceFiles;
import dev.atomport.cli.usage.CommandFailure;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The protocol's {@code workspace} methods: the commands, and changes on disk. */
@SuppressWarnings("FutureReturnValueIgnored") // an editor tells its user if it cannot apply an edit or show a file
final class WorkspaceRequests implements WorkspaceService {
    static final String PORT = "atomport.port";
    static final String PORT_SELECTION = "atomport.portSelection";
    static final String SHOW_PORT = "atomport.showPort";
    static final String CHECK = "atomport.check";
    static final String VERIFY = "atomport.verify";
    static final List<String> COMMANDS = List.of(PORT, PORT_SELECTION, SHOW_PORT, CHECK, VERIFY);

    private final Session session;
    private final ExecutorService threads;

    WorkspaceRequests(Session session, ExecutorService threads) {
        this.session = session;
        this.threads = threads;
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        session.tell(() -> params.getChanges().forEach(change -> session.saved(change.getUri())));
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        return switch (params.getCommand()) {
            case PORT -> session.ask(() -> port(arguments).toJson());
            case PORT_SELECTION -> session.ask(() -> replaceSelection(arguments).toJson());
            case SHOW_PORT -> session.ask(() -> show(arguments));
            case CHECK -> run("check", arguments);
            case VERIFY -> run("verify", arguments);
            default -> CompletableFuture.failedFuture(Session.refusal("there is no command " + params.getCommand()));
        };
    }

    private Document documentOf(List<Object> arguments) {
        String uri = argument(arguments, 0, String.class, "a document's URI");
        return session.document(uri).orElseThrow(() -> CommandFailure.usage(uri + " is not an open shader"));
    }

    private static Range linesOf(List<Object> arguments) {
        Range range = argument(arguments, 1, Range.class, "a range");
        if (range.getStart() == null
                || range.getEnd() == null
                || range.getStart().getLine() < 0
                || range.getEnd().getLine() < range.getStart().getLine()
                || range.getEnd().getLine() == Integer.MAX_VALUE) {
            throw CommandFailure.usage("argument 2 must be a range");
        }
        return Lines.whole(range);
    }

    private static <T> T argument(List<Object> arguments, int index, Class<T> type, String what) {
        String problem = "argument " + (index + 1) + " must be " + what;
        if (index >= arguments.size() || !(arguments.get(index) instanceof JsonElement json) || json.isJsonNull()) {
            throw CommandFailure.usage(problem);
        }
        try {
            return new Gson().fromJson(json, type);
        } catch (JsonParseException e) {
            throw CommandFailure.usage(problem);
        }
    }

    private LivePort port(List<Object> arguments) {
        Document document = documentOf(arguments);
        Analysis analysis = session.analysis(document);
        if (arguments.size() < 2) {
            return LivePort.of(session.runs, document, analysis);
        }
        SelectionPort selection = SelectionPort.of(session.runs, document, analysis, linesOf(arguments));
        for (Diagnostic warning : selection.warnings()) {
            session.client().showMessage(new MessageParams(MessageType.Warning, warning.message()));
        }
        return selection.port();
    }

    private LivePort replaceSelection(List<Object> arguments) {
        Range lines = linesOf(arguments);
        LivePort port = port(arguments);
        if (!port.problem().isEmpty()) {
            throw CommandFailure.usage(port.problem());
        }
        Document document = documentOf(arguments);
        String text = document.text.contains("\r\n") ? port.text().replace("\n", "\r\n") : port.text();
        TextDocumentEdit edit = new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(document.uri, document.version),
                List.of(Either.forLeft(new TextEdit(lines, text))));
        session.client()
                .applyEdit(new ApplyWorkspaceEditParams(
                        new WorkspaceEdit(List.of(Either.forLeft(edit))), "Port the selection"));
        return port;
    }

    private String show(List<Object> arguments) {
        Document document = documentOf(arguments);
        LivePort port = LivePort.of(session.runs, document, session.analysis(document));
        String uri = session.portFiles.show(document, port).toUri().toString();
        session.client().showDocument(new ShowDocumentParams(uri));
        return uri;
    }

    /** On a thread of its own, so that typing is still served. Cancelling the request interrupts it. */
    private CompletableFuture<Object> run(String command, List<Object> arguments) {
        CompletableFuture<Object> result = new CompletableFuture<>();
        session.tell(() -> failing(result, () -> {
            Document document = documentOf(arguments);
            Analysis analysis = session.analysis(document);
            UnaryOperator<SourceFiles> texts = session.texts();
            int edits = document.edits;
            Future<?> work = threads.submit(() -> failing(result, () -> {
                Findings findings = Findings.of(command, session.runs, analysis, texts);
                session.tell(() -> failing(result, () -> result.complete(report(document, edits, findings))));
            }));
            result.exceptionally(cancelled -> work.cancel(true));
        }));
        return result;
    }

    private static void failing(CompletableFuture<Object> result, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | OutOfMemoryError e) {
            result.completeExceptionally(Session.refusal(AtomportException.of(e).getMessage()));
        }
    }

    private Map<String, Object> report(Document document, int editsBefore, Findings findings) {
        boolean current = document.edits == editsBefore;
        if (current) {
            document.findings = findings.diagnostics();
            session.publish(document, session.analysis(document));
        }
        if (!findings.output().isEmpty()) {
            session.client().logMessage(new MessageParams(MessageType.Log, findings.output()));
        }
        String summary = findings.summary() + (current ? "" : "\nThe shader has been edited since.");
        session.client()
                .showMessage(new MessageParams(findings.passed() ? MessageType.Info : MessageType.Warning, summary));
        return Map.of("passed", findings.passed(), "summary", summary);
    }
}
