package dev.atomport.internal.prove.graph;

/** Ends an attempt at a proof. It says nothing about whether the shaders differ. */
public final class Unproved extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unproved(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
