package dev.atomport.internal.validate;

import dev.atomport.AtomportException;
import dev.atomport.Fault;

/** A fault of the surroundings rather than of the shader. The message says what to do about it. */
public final class ToolException extends AtomportException {
    private static final long serialVersionUID = 1L;

    public ToolException(String message) {
        super(Fault.SURROUNDINGS, message);
    }

    public ToolException(String message, Throwable cause) {
        super(Fault.SURROUNDINGS, "surroundings", message, cause);
    }
}
