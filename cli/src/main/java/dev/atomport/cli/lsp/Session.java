package dev.atomport.cli.lsp;

import dev.atomport.AtomportException;
import dev.atomport.SourceFiles;
import dev.atomport.cli.batch.Invocation;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/**
 * The open documents, kept up to date. One thread does all of it, in the order of the client's messages. Reading a document
 * joins the end of that queue, so edits that arrive meanwhile cost one reading between them.
 */
final class Session implements AutoCloseable {
    private static final int MOST_INCLUDERS_TRIED = 16;

    final Runs runs;
    final PortFiles portFiles = new PortFiles();

    private final ExecutorService queue = Executors.newSingleThreadExecutor(Connection::daemon);
    private final Map<String, Document> documents = new LinkedHashMap<>();
    private final Texts texts = new Texts();
    private List<Path> folders = List.of();
    private @Nullable LanguageClient client;

    Session(Runs runs) {
        this.runs = new Runs(Invocation.realPath(runs.directory()), runs.flags(), runs.commands());
    }

    void connect(LanguageClient other) {
        client = other;
    }

    LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    /** Queues a request. One that is cancelled before its turn is not worked on. */
    <T extends @Nullable Object> CompletableFuture<T> ask(Supplier<T> request) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return request.get();
                    } catch (RuntimeException | OutOfMemoryError e) {
                        throw refusal(AtomportException.of(e).getMessage());
                    }
                },
                queue);
    }

    static ResponseErrorException refusal(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }

    /** Queues a notification. */
    void tell(Runnable work) {
        queue.execute(() -> {
            try {
                work.run();
            } catch (RuntimeException | OutOfMemoryError e) {
                client().logMessage(new MessageParams(
                        MessageType.Error, AtomportException.of(e).getMessage()));
            }
        });
    }

    void setFolders(List<String> uris) {
        folders = uris.stream().flatMap(uri -> pathOf(uri).stream()).toList();
    }

    static Optional<Path> pathOf(String uri) {
        try {
            return uri.startsWith("file:") ? Optional.of(Path.of(URI.create(uri))) : Optional.empty();
        } catch (IllegalArgumentException | FileSystemNotFoundException e) {
            return Optional.empty();
        }
    }

    /** The editor's own spelling, if it has the file open. */
    String uriOf(Path realPath) {
        return documents.values().stream()
                .filter(document -> document.realPath.equals(realPath))
                .map(document -> document.uri)
                .findFirst()
                .orElse(realPath.toUri().toString());
    }

    UnaryOperator<SourceFiles> texts() {
        return texts.of(documents.values(), runs.directory());
    }

    Optional<Document> document(String uri) {
        return Optional.ofNullable(documents.get(uri));
    }

    void open(String uri, String languageId, String text, int version) {
        Path path = pathOf(uri)
                .orElseGet(() -> (folders.isEmpty() ? runs.directory() : folders.get(0))
                        .resolve(uri.replaceAll("\\W", "_") + (languageId.equals("hlsl") ? ".hlsl" : ".glsl")));
        if (!portFiles.holds(path)) {
            Document document = new Document(uri, path, text, version);
            documents.put(uri, document);
            changed(document.realPath, false);
        }
    }

    void edit(String uri, String text, int version) {
        document(uri).ifPresent(document -> {
            document.text = text;
            document.version = version;
            changed(document.realPath, false);
        });
    }

    void close(String uri) {
        Document document = documents.remove(uri);
        if (document != null) {
            document.edits++;
            client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
            changed(document.realPath, false);
        }
    }

    /** A file changed on disk. Who includes whom may have changed with it. */
    void saved(String uri) {
        pathOf(uri).ifPresent(path -> changed(Invocation.realPath(path), true));
    }

    private void changed(Path realPath, boolean onDisk) {
        boolean configures = onDisk && realPath.endsWith("atomport.json");
        for (Document document : documents.values()) {
            boolean own = document.realPath.equals(realPath);
            if (own || configures || (document.analysis != null && document.analysis.dependencies.contains(realPath))) {
                document.context = onDisk && (own || configures) ? null : document.context;
                // Saving changes nothing that was checked.
                if (!(onDisk && own)) {
                    document.findings = List.of();
                    document.edits++;
                }
                outdate(document);
            }
        }
    }

    private void outdate(Document document) {
        document.stale = true;
        tell(() -> {
            if (document.equals(documents.get(document.uri))) {
                analysis(document);
            }
        });
    }

    /** Has the open headers that a shader includes, and that had no includer, read again. */
    private void adoptHeaders(Analysis shader) {
        for (Document header : documents.values()) {
            if (header.lacksIncluder && shader.nameOf(header.realPath).isPresent()) {
                header.lacksIncluder = false;
                header.context = null;
                outdate(header);
            }
        }
    }

    /** The reading of a document as it is now. If that is new, the editor gets its diagnostics. */
    Analysis analysis(Document document) {
        if (document.stale || document.analysis == null) {
            Analysis analysis = read(document);
            document.analysis = analysis;
            document.stale = false;
            LivePort port = LivePort.of(runs, document, analysis);
            document.lastPort = port.problem().isEmpty() ? port.text() : document.lastPort;
            publish(document, analysis);
            if (!document.lacksIncluder && !analysis.says("no-entry-point")) {
                adoptHeaders(analysis);
            }
            portFiles.update(document, port);
            return analysis;
        }
        return document.analysis;
    }

    void publish(Document document, Analysis analysis) {
        client().publishDiagnostics(new PublishDiagnosticsParams(
                document.uri, new DocumentDiagnostics(this, document, analysis).list(), document.version));
    }

    private Analysis read(Document document) {
        UnaryOperator<SourceFiles> now = texts();
        Path context = document.context;
        if (context != null) {
            Analysis known = Analysis.of(runs, context, now, context.equals(document.path));
            if (context.equals(document.path) || known.nameOf(document.realPath).isPresent()) {
                return known;
            }
        }
        Analysis alone = Analysis.of(runs, document.path, now, false);
        Analysis best = alone.succeeded() ? alone : inIncluder(document, now);
        document.lacksIncluder = best == null;
        document.context = best == null ? document.path : best.file;
        return best != null ? best : Analysis.of(runs, document.path, now, true);
    }

    /** The first shader that includes a document and ports, or else the first that has an entry point. Open ones come first. */
    private @Nullable Analysis inIncluder(Document header, UnaryOperator<SourceFiles> now) {
        Set<Path> candidates = new LinkedHashSet<>();
        for (Document other : documents.values()) {
            if (other.analysis != null && other.analysis.dependencies.contains(header.realPath)) {
                candidates.add(other.analysis.file);
            }
        }
        candidates.remove(header.path);
        Analysis found = firstIncluder(new ArrayList<>(candidates), header, now);
        if (found != null) {
            return found;
        }
        Path tree = folders.stream()
                .filter(header.path::startsWith)
                .min(Comparator.comparingInt(Path::getNameCount))
                .orElse(header.path.getParent());
        return tree == null ? null : firstIncluder(IncluderSearch.find(runs, header, tree, now), header, now);
    }

    private @Nullable Analysis firstIncluder(List<Path> files, Document header, UnaryOperator<SourceFiles> now) {
        Analysis failing = null;
        for (Path file : files.stream().distinct().limit(MOST_INCLUDERS_TRIED).toList()) {
            Analysis tried = Analysis.of(runs, file, now, false);
            if (tried.nameOf(header.realPath).isPresent() && !tried.says("no-entry-point")) {
                if (tried.succeeded()) {
                    return tried;
                }
                failing = failing == null ? tried : failing;
            }
        }
        return failing;
    }

    @Override
    public void close() {
        // An interrupt would close a channel that the last answer is still being written to.
        queue.shutdown();
        portFiles.close();
    }
}
