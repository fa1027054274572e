package dev.atomport.internal.batch;

import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Reporter;
import dev.atomport.internal.files.Output;
import dev.atomport.internal.files.OutputFiles;
import dev.atomport.internal.files.PortReplacer;
import dev.atomport.internal.files.RealPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way by which a batch writes files, which puts what goes wrong with them as the user is told. Thread-safe. */
final class BatchOutputs {
    final OutputFiles files;

    private final BatchSettings settings;
    /** Those that have no content yet. */
    private final List<Output> reserved = new ArrayList<>();

    BatchOutputs(ShaderInputs inputs) {
        settings = inputs.settings;
        files = new OutputFiles(
                inputs.filesRead,
                inputs.store == null ? null : new PortReplacer(inputs.store, settings.merge(), settings::display));
    }

    /** Spares the user the work of a batch that could write nothing. */
    synchronized void reserve() {
        for (BatchSettings.Claim claim : settings.reserved()) {
            reserved.add(files.claim(claim.file(), claim.owner(), null));
        }
        for (OutputFiles.Failure conflict : files.conflicts()) {
            throw cannot("write", conflict.output(), conflict.cause());
        }
    }

    /** The language is that of a port or kept header, and otherwise null. */
    synchronized Output claim(Path file, String owner, @Nullable Language language) {
        Path place = settings.directory().resolve(file);
        for (int i = 0; i < reserved.size(); i++) {
            if (reserved.get(i).file().equals(place) && reserved.get(i).owner().equals(owner)) {
                return reserved.remove(i);
            }
        }
        return files.claim(place, owner, language);
    }

    void fill(Output output, byte[] content) {
        try {
            files.fill(output, content);
        } catch (IOException e) {
            throw cannot("write", output, e);
        }
    }

    void compare(Output output, byte[] content, Reporter reporter) {
        try {
            files.compare(output, content);
        } catch (IOException e) {
            throw cannot("read", output, e);
        }
        if (output.changes() && !RealPaths.isStream(output.file())) {
            String state = Files.exists(output.file()) ? "is stale" : "is missing";
            reporter.report(List.of(Diagnostic.about(
                    settings.display(output.file()),
                    Diagnostic.Severity.ERROR,
                    "stale-port",
                    "the output for " + output.owner() + " " + state + "; run the same command without --check")));
        }
    }

    /** Writes what has been added. A file that cannot be written fails its shader. */
    void commit(Outcome<?> last) {
        for (OutputFiles.Failure failed : files.commit()) {
            last.attemptFor(failed.output().owner(), own -> own.fail(cannot("write", failed.output(), failed.cause())));
        }
    }

    private AtomportException cannot(String verb, Output output, IOException cause) {
        return AtomportException.cannot(verb, settings.display(output.file()), cause);
    }
}
