package dev.atomport.cli.lsp;

import dev.atomport.cli.usage.ToolVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The protocol's life cycle, and what the server says that it can do. */
final class ShaderServer implements LanguageServer {
    final CompletableFuture<Boolean> exited = new CompletableFuture<>();

    private final Session session;
    private final DocumentRequests documents;
    private final WorkspaceRequests workspace;
    private boolean clientWatches;
    private volatile boolean shutDown;

    ShaderServer(Session session, ExecutorService threads) {
        this.session = session;
        documents = new DocumentRequests(session);
        workspace = new WorkspaceRequests(session, threads);
    }

    @Override
    @SuppressWarnings("deprecation") // a client without workspace folders sends only rootUri
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        List<String> folders = new ArrayList<>();
        if (params.getWorkspaceFolders() != null) {
            params.getWorkspaceFolders().forEach(folder -> folders.add(folder.getUri()));
        } else if (params.getRootUri() != null) {
            folders.add(params.getRootUri());
        }
        clientWatches = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
        return session.ask(() -> {
            session.setFolders(folders);
            return new InitializeResult(capabilities(), new ServerInfo("atomport", ToolVersion.get()));
        });
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(sync);
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setCompletionProvider(new CompletionOptions());
        capabilities.setCodeActionProvider(true);
        capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(WorkspaceRequests.COMMANDS));
        return capabilities;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // without a watcher, files are still read again at each edit
    public void initialized(InitializedParams params) {
        if (clientWatches) {
            // A header may have any name.
            Object all = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft("**/*"))));
            session.client()
                    .registerCapability(new RegistrationParams(
                            List.of(new Registration("files", "workspace/didChangeWatchedFiles", all))));
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return session.ask(() -> null);
    }

    @Override
    public void exit() {
        exited.complete(true);
    }

    boolean wasShutDown() {
        return shutDown;
    }

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return workspace;
    }
}
