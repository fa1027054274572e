package dev.atomport.internal.tree.builtins;

/** What a built-in operation does besides giving a value and writing its {@code out} arguments. */
public enum Effect {
    NONE,
    /** Its value depends on memory that can be written, or on which invocations are active. */
    READS,
    /** It writes memory, waits, or ends the invocation. */
    WRITES
}
