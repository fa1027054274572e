package dev.atomport.cli.usage;

import dev.atomport.AtomportException;
import dev.atomport.Fault;

/** Makes what ends a command, or its work on one shader, with a message and no stack trace. */
public final class CommandFailure {
    private CommandFailure() {}

    public static AtomportException usage(String message) {
        return new AtomportException(Fault.USAGE, message);
    }

    public static AtomportException surroundings(String message) {
        return new AtomportException(Fault.SURROUNDINGS, message);
    }
}
