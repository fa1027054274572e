package dev.atomport;

/** What is to blame for a failure. Where there are several, the later constant stands for them all. */
public enum Fault {
    /** An error in a shader, a difference or a race. */
    SHADER,
    /** Something was asked for that cannot be. */
    USAGE,
    /** A missing tool, an unusable file. */
    SURROUNDINGS
}
