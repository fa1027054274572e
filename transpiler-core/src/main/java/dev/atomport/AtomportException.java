package dev.atomport;

import dev.atomport.internal.files.IoReasons;
import dev.atomport.internal.files.OutputFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Work could not be done for a reason other than a shader: wrong usage, a missing tool, an unusable file. The message
 * is for the user.
 */
public class AtomportException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int FRAMES_NAMED = 4;

    private final Fault fault;
    private final String code;

    /** The code is that of the diagnostic which stands for the failure. */
    public AtomportException(Fault fault, String code, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.fault = fault;
        this.code = code;
    }

    /** A failure whose code is the name of its fault, in lower case. */
    public AtomportException(Fault fault, String message) {
        this(fault, fault.name().toLowerCase(Locale.ROOT), message, null);
    }

    /** Reads as "cannot read a.hlsl: permission denied", and has the code {@code cannot-read}. */
    public static AtomportException cannot(String verb, String file, IOException cause) {
        return new AtomportException(
                cause instanceof OutputFiles.Conflict ? Fault.USAGE : Fault.SURROUNDINGS,
                "cannot-" + verb,
                "cannot " + verb + " " + file + ": " + IoReasons.of(cause),
                cause);
    }

    /** Explains whatever was thrown. What has no known reason has the code {@code internal-error}. */
    public static AtomportException of(Throwable thrown) {
        if (thrown instanceof AtomportException failure) {
            return failure;
        } else if (thrown instanceof InvalidPathException invalid) {
            return invalid.getReason().contains("unmappable")
                    ? new AtomportException(
                            Fault.SURROUNDINGS, "'" + invalid.getInput() + "' " + IoReasons.notInLocale())
                    : new AtomportException(Fault.USAGE, "'" + invalid.getInput() + "' is not a path on this system");
        } else if (thrown instanceof UncheckedIOException) {
            return new AtomportException(Fault.SURROUNDINGS, String.valueOf(thrown.getMessage()));
        } else if (thrown instanceof OutOfMemoryError) {
            return new AtomportException(
                    Fault.SURROUNDINGS, "out of memory; lower -j, or allow more, as with ATOMPORT_JAVA_OPTS=-Xmx4g");
        }
        StringBuilder message =
                new StringBuilder("atomport itself failed; please report this with the shader: " + thrown);
        StackTraceElement[] frames = thrown.getStackTrace();
        for (int i = 0; i < Math.min(frames.length, FRAMES_NAMED); i++) {
            message.append(i == 0 ? " in " : " < ").append(frames[i].getFileName() + ":" + frames[i].getLineNumber());
        }
        return new AtomportException(Fault.SURROUNDINGS, "internal-error", message.toString(), thrown);
    }

    /** What is to blame. */
    public Fault fault() {
        return fault;
    }

    /** Names the kind of failure, as {@link Diagnostic#code()} does. */
    public String code() {
        return code;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
