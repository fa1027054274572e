package dev.atomport.cli.batch;

import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import dev.atomport.internal.files.Output;
import dev.atomport.internal.files.OutputFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The way by which every command writes files, which puts what goes wrong with them as the command line does. */
public final class BatchOutputs {
    private final Invocation invocation;
    private final OutputFiles files;

    BatchOutputs(Invocation invocation, OutputFiles files) {
        this.invocation = invocation;
        this.files = files;
    }

    public OutputFiles files() {
        return files;
    }

    /** Claims the file that a flag names, which is then checked before the batch begins; null without the flag. */
    public @Nullable Output claim(Flag flag) {
        Path file = invocation.path(flag);
        return file == null ? null : files.claim(file, flag.name(), null);
    }

    /** Adds a file that is no shader. */
    public void add(Path file, byte[] content, String owner) {
        fill(files.claim(invocation.directory().resolve(file), owner, null), content);
    }

    public void fill(Output output, byte[] content) {
        try {
            files.fill(output, content);
        } catch (IOException e) {
            throw failure(new OutputFiles.Failure(output, e));
        }
    }

    /** Spares the user the work of a batch that could write nothing. */
    void requireNoConflict() {
        for (OutputFiles.Failure conflict : files.conflicts()) {
            throw failure(conflict);
        }
    }

    /** Writes what has been added. A file that cannot be written fails its shader. */
    public void commit(ShaderOutcome outcome) {
        for (OutputFiles.Failure failed : files.commit()) {
            outcome.attemptFor(failed.output().owner(), own -> {
                throw failure(failed);
            });
        }
    }

    private CommandFailure failure(OutputFiles.Failure failed) {
        return CommandFailure.cannot("write", invocation.display(failed.output().file()), failed.cause());
    }
}
