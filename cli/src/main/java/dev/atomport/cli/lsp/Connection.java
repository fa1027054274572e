package dev.atomport.cli.lsp;

import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** One client, from its first message to its exit or the end of its input. */
public final class Connection {
    private Connection() {}

    /**
     * Returns when the client is done.
     *
     * @param flags those of each command that reads a configuration file
     * @param commands runs the command of a name
     */
    public static ExitCode serve(
            Invocation invocation, Map<String, List<Flag>> flags, BiFunction<String, Invocation, ExitCode> commands) {
        ExecutorService threads = Executors.newCachedThreadPool(Connection::daemon);
        Logger log = Logger.getLogger("org.eclipse.lsp4j");
        Handler lines = new LineLog(invocation.err());
        log.setUseParentHandlers(false);
        log.addHandler(lines);
        try (Session session = new Session(new Runs(invocation.directory(), flags, commands))) {
            ShaderServer server = new ShaderServer(session, threads);
            Launcher<LanguageClient> launcher =
                    LSPLauncher.createServerLauncher(server, invocation.in(), invocation.out(), threads, null);
            session.connect(launcher.getRemoteProxy());
            Future<Void> listening = launcher.startListening();
            CompletableFuture.anyOf(server.exited, CompletableFuture.runAsync(() -> await(listening), threads))
                    .join();
            // The protocol's exit code for a client that leaves without shutting the server down.
            return server.wasShutDown() ? ExitCode.OK : ExitCode.SHADER;
        } finally {
            log.removeHandler(lines);
            threads.shutdownNow();
        }
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "atomport lsp");
        thread.setDaemon(true);
        return thread;
    }

    private static void await(Future<Void> listening) {
        try {
            listening.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            Logger.getLogger("org.eclipse.lsp4j").severe("the connection broke: " + e.getCause());
        }
    }

    /** LSP4J's own log would answer a malformed message with a stack trace. */
    private static final class LineLog extends Handler {
        private final PrintStream err;

        LineLog(PrintStream err) {
            this.err = err;
        }

        @Override
        public void publish(LogRecord entry) {
            err.println("atomport: " + entry.getMessage());
            err.flush();
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
