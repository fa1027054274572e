package dev.atomport.cli.batch;

import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.internal.files.IoReasons;
import dev.atomport.internal.validate.ToolException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;

/** Turns whatever was thrown into a message and an exit code. */
public final class UnexpectedFailures {
    private static final int FRAMES_NAMED = 4;

    private UnexpectedFailures() {}

    public static CommandFailure explain(Throwable thrown) {
        if (thrown instanceof CommandFailure failure) {
            return failure;
        } else if (thrown instanceof InvalidPathException invalid) {
            if (invalid.getReason().contains("unmappable")) {
                return CommandFailure.surroundings("'" + invalid.getInput() + "' " + IoReasons.notInLocale());
            }
            return CommandFailure.usage("'" + invalid.getInput() + "' is not a path on this system");
        } else if (thrown instanceof UncheckedIOException unchecked) {
            return CommandFailure.surroundings(String.valueOf(unchecked.getMessage()));
        } else if (thrown instanceof OutOfMemoryError) {
            return CommandFailure.surroundings(
                    "out of memory; lower -j, or allow more, as with ATOMPORT_JAVA_OPTS=-Xmx4g");
        } else if (thrown instanceof ToolException tool) {
            return CommandFailure.surroundings(String.valueOf(tool.getMessage()));
        }
        StringBuilder message =
                new StringBuilder("atomport itself failed; please report this with the shader: " + thrown);
        StackTraceElement[] frames = thrown.getStackTrace();
        for (int i = 0; i < Math.min(frames.length, FRAMES_NAMED); i++) {
            message.append(i == 0 ? " in " : " < ").append(frames[i].getFileName() + ":" + frames[i].getLineNumber());
        }
        return new CommandFailure(ExitCode.SURROUNDINGS, "internal-error", message.toString());
    }
}
