package dev.atomport.internal.diagnostic;

import dev.atomport.Diagnostic;
import dev.atomport.internal.source.Origin;

/** Abandons a piece of a shader that is wrong or cannot be ported. The step that catches it reports it and goes on. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public Refusal(Diagnostic diagnostic) {
        super(diagnostic.toString(), null, false, false);
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    /** The same refusal with a second place to look at. */
    public Refusal noting(String message, Origin origin) {
        return new Refusal(Diagnostics.noting(diagnostic, message, origin));
    }
}
