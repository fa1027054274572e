package dev.atomport.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;

/** {@code atomport lsp} with one document open. */
final class ServerProcess implements AutoCloseable {
    record Answer(int diagnostics, String port) {}

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Process process;
    private final LanguageServer server;
    private final String uri;
    private int version;
    private volatile PublishDiagnosticsParams published = new PublishDiagnosticsParams();

    @SuppressWarnings("FutureReturnValueIgnored") // a request fails if nothing listens
    ServerProcess(Path shader) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("./atomport", "lsp").redirectError(ProcessBuilder.Redirect.INHERIT);
        // A full collection would otherwise leave some garbage in place, to be counted as live.
        builder.environment().put("ATOMPORT_JAVA_OPTS", "-Xmx512m -XX:MarkSweepDeadRatio=0");
        process = builder.start();
        Launcher<LanguageServer> launcher = Launcher.createLauncher(
                this, LanguageServer.class, process.getInputStream(), process.getOutputStream(), threads, null);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams start = new InitializeParams();
        start.setCapabilities(new ClientCapabilities());
        await(server.initialize(start));
        uri = shader.toUri().toString();
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "", 0, Files.readString(shader))));
        answer();
    }

    @JsonNotification("textDocument/publishDiagnostics")
    void publish(PublishDiagnosticsParams params) {
        published = params;
    }

    /** Returns when both the diagnostics and the port of a new text have arrived. */
    Answer edit(String text) throws IOException {
        server.getTextDocumentService()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri, ++version),
                        List.of(new TextDocumentContentChangeEvent(text))));
        return answer();
    }

    private Answer answer() throws IOException {
        Object port = await(
                server.getWorkspaceService().executeCommand(new ExecuteCommandParams("atomport.port", List.of(uri))));
        if (!Integer.valueOf(version).equals(published.getVersion())) {
            throw new IOException("no diagnostics came for version " + version);
        }
        return new Answer(published.getDiagnostics().size(), port.toString());
    }

    private static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(1, TimeUnit.MINUTES).join();
    }

    /** What survives a full collection. */
    double liveMegabytes() throws IOException, InterruptedException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        return figure("Total +\\d+ +(\\d+)", jcmd, String.valueOf(process.pid()), "GC.class_histogram") / (1 << 20);
    }

    double residentMegabytes() throws IOException, InterruptedException {
        return figure("(\\d+)", "ps", "-o", "rss=", "-p", String.valueOf(process.pid())) / 1024;
    }

    private static double figure(String pattern, String... command) throws IOException, InterruptedException {
        Process asked = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(asked.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher found = Pattern.compile(pattern).matcher(output);
        if (asked.waitFor() != 0 || !found.find()) {
            throw new IOException(List.of(command) + " said: " + output);
        }
        return Double.parseDouble(found.group(1));
    }

    @Override
    public void close() throws IOException {
        try {
            await(server.shutdown());
            server.exit();
            await(process.onExit());
        } finally {
            process.destroy();
            threads.shutdown();
        }
    }
}
