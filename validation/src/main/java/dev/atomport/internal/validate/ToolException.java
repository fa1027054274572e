package dev.atomport.internal.validate;

/** A fault of the surroundings rather than of the shader. The message says what to do about it. */
public final class ToolException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ToolException(String message) {
        super(message);
    }

    public ToolException(String message, Throwable cause) {
        super(message, cause);
    }
}
