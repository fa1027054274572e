package dev.atomport.internal.memory;

/**
 * The earlier access of a race, and why it is one.
 *
 * @param distance the narrowest of {@link Scopes} that holds both invocations
 * @param acrossBarrier whether a barrier lies between the two
 */
public record Conflict(
        AccessKind kind, int site, int groupNumber, int index, int distance, boolean acrossBarrier, Cause cause) {
    /** What is missing. */
    public enum Cause {
        /** Neither access happens before the other. */
        UNORDERED,
        /** Both are atomic, but one lies outside the other's scope. */
        ATOMIC_SCOPE,
        /** Fences and atomics order the two, but one is private and does not obey them. */
        PRIVATE,
        /** They are ordered, but the write is not made available that far. */
        UNAVAILABLE,
        /** They are ordered, but the write is not made visible to the read. */
        INVISIBLE
    }
}
