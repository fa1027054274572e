package dev.atomport.cli.usage;

import dev.atomport.internal.files.IoReasons;
import java.io.IOException;

/** Ends a command, or its work on one shader, with a message and no stack trace. */
public final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ExitCode exitCode;

    public CommandFailure(ExitCode exitCode, String message) {
        super(message, null, false, false);
        this.exitCode = exitCode;
    }

    public static CommandFailure usage(String message) {
        return new CommandFailure(ExitCode.USAGE, message);
    }

    public static CommandFailure surroundings(String message) {
        return new CommandFailure(ExitCode.SURROUNDINGS, message);
    }

    /** Reads as "cannot read a.hlsl: permission denied". */
    public static CommandFailure cannot(String verb, Object file, IOException cause) {
        return surroundings("cannot " + verb + " " + file + ": " + IoReasons.of(cause));
    }

    public ExitCode exitCode() {
        return exitCode;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
