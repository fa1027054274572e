package dev.atomport.cli.usage;

import dev.atomport.internal.files.IoReasons;
import dev.atomport.internal.files.OutputFiles;
import java.io.IOException;

/** Ends a command, or its work on one shader, with a message and no stack trace. */
public final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ExitCode exitCode;
    private final String code;

    /** The code is that of the diagnostic which stands for the failure. */
    public CommandFailure(ExitCode exitCode, String code, String message) {
        super(message, null, false, false);
        this.exitCode = exitCode;
        this.code = code;
    }

    public CommandFailure(ExitCode exitCode, String message) {
        this(exitCode, Flag.spelling(exitCode), message);
    }

    public static CommandFailure usage(String message) {
        return new CommandFailure(ExitCode.USAGE, message);
    }

    public static CommandFailure surroundings(String message) {
        return new CommandFailure(ExitCode.SURROUNDINGS, message);
    }

    /** Reads as "cannot read a.hlsl: permission denied". */
    public static CommandFailure cannot(String verb, Object file, IOException cause) {
        ExitCode exit = cause instanceof OutputFiles.Conflict ? ExitCode.USAGE : ExitCode.SURROUNDINGS;
        return new CommandFailure(exit, "cannot-" + verb, "cannot " + verb + " " + file + ": " + IoReasons.of(cause));
    }

    public ExitCode exitCode() {
        return exitCode;
    }

    public String code() {
        return code;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
