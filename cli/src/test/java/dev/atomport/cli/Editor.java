package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An LSP4J client of {@code atomport lsp}, over pipes. Documents go by their names in the workspace. */
@SuppressWarnings("FutureReturnValueIgnored")
final class Editor implements LanguageClient, AutoCloseable {
    final List<TextDocumentEdit> edits = new CopyOnWriteArrayList<>();
    final List<String> messages = new CopyOnWriteArrayList<>();
    final List<String> logged = new CopyOnWriteArrayList<>();
    final List<String> shown = new CopyOnWriteArrayList<>();
    final ByteArrayOutputStream err = new ByteArrayOutputStream();
    final OutputStream toServer;
    final CompletableFuture<Integer> exit;

    private final Workspace work;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final LanguageServer server;
    private final Map<String, List<Diagnostic>> published = new ConcurrentHashMap<>();
    private final Map<String, String> texts = new ConcurrentHashMap<>();
    private final List<String> failures = new CopyOnWriteArrayList<>();
    private int version;

    Editor(Workspace work) throws IOException {
        this.work = work;
        Pipe requests = Pipe.open();
        Pipe responses = Pipe.open();
        toServer = Channels.newOutputStream(requests.sink());
        exit = CompletableFuture.supplyAsync(
                () -> Main.run(
                        new String[] {"lsp", "--stdio"},
                        work.root,
                        Channels.newInputStream(requests.source()),
                        new PrintStream(Channels.newOutputStream(responses.sink()), false, StandardCharsets.UTF_8),
                        new PrintStream(err, true, StandardCharsets.UTF_8)),
                threads);
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this, Channels.newInputStream(responses.source()), toServer, threads, null);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams start = new InitializeParams();
        start.setCapabilities(new ClientCapabilities());
        start.setWorkspaceFolders(List.of(new WorkspaceFolder(work.root.toUri().toString(), "work")));
        await(server.initialize(start));
        server.initialized(new InitializedParams());
    }

    static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(2, TimeUnit.MINUTES).join();
    }

    String uri(String name) {
        return name.startsWith("untitled:")
                ? name
                : work.root.resolve(name).toUri().toString();
    }

    TextDocumentIdentifier id(String name) {
        return new TextDocumentIdentifier(uri(name));
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    /** Saves a file and opens it. */
    void open(String name, String text) {
        work.write(name, text);
        openUnsaved(name, text);
    }

    void openUnsaved(String name, String text) {
        texts.put(name, text);
        String language = text.startsWith("#version") ? "glsl" : "hlsl";
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri(name), language, ++version, text)));
    }

    /** Replaces a part of a document, and does not save it. */
    void type(String name, String before, String after) {
        assertTrue(texts.get(name).contains(before), before);
        texts.put(name, texts.get(name).replace(before, after));
        documents()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri(name), ++version),
                        List.of(new TextDocumentContentChangeEvent(texts.get(name)))));
    }

    void discard(String name) {
        documents().didClose(new DidCloseTextDocumentParams(id(name)));
    }

    /** Writes a file as another program would. */
    void changeOnDisk(String name, String text) {
        work.write(name, text);
        server.getWorkspaceService()
                .didChangeWatchedFiles(
                        new DidChangeWatchedFilesParams(List.of(new FileEvent(uri(name), FileChangeType.Changed))));
    }

    /** The first place in a document where a text begins. */
    Position at(String name, String text) {
        String before = texts.get(name).substring(0, texts.get(name).indexOf(text));
        return new Position(
                (int) before.chars().filter(c -> c == '\n').count(), before.length() - before.lastIndexOf('\n') - 1);
    }

    /** Those of the document as it is now: the server brings it up to date before it answers a request about it. */
    List<Diagnostic> diagnostics(String name) {
        await(documents().hover(new HoverParams(id(name), new Position(0, 0))));
        return published.get(uri(name));
    }

    /** Each as its line counted from 1, its severity and its code. */
    List<String> problems(String name) {
        return diagnostics(name).stream()
                .map(found -> (found.getRange().getStart().getLine() + 1) + " " + found.getSeverity() + " "
                        + found.getCode().getLeft())
                .toList();
    }

    Object execute(String command, Object... arguments) {
        return await(server.getWorkspaceService()
                .executeCommand(new ExecuteCommandParams("atomport." + command, List.of(arguments))));
    }

    JsonObject json(String command, Object... arguments) {
        return new Gson().toJsonTree(execute(command, arguments)).getAsJsonObject();
    }

    /** The message with which a command fails. */
    String refusal(String command, Object... arguments) {
        return assertThrows(CompletionException.class, () -> execute(command, arguments))
                .getCause()
                .getMessage();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        published.put(params.getUri(), params.getDiagnostics());
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        params.getEdit().getDocumentChanges().forEach(change -> edits.add(change.getLeft()));
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams params) {
        shown.add(params.getUri());
        return CompletableFuture.completedFuture(new ShowDocumentResult(true));
    }

    @Override
    public void showMessage(MessageParams params) {
        messages.add(params.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void logMessage(MessageParams params) {
        (params.getType() == MessageType.Error ? failures : logged).add(params.getMessage());
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new UnsupportedOperationException();
    }

    /** Shuts the server down, unless it has ended, and holds that it logged no failure. */
    @Override
    public void close() throws IOException {
        try {
            if (!exit.isDone()) {
                await(server.shutdown());
                server.exit();
                assertEquals(0, await(exit));
            }
            assertEquals(List.of(), failures);
        } finally {
            toServer.close();
            threads.shutdownNow();
        }
    }
}
