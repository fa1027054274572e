package dev.atomport.internal.search;

/**
 * What a change of an input is meant to alter: the two numbers of a comparison, as one invocation had them.
 *
 * @param invocation its index in its group; negative for any
 */
record Aim(double left, double right, int invocation) {
    /** To make an index or a count small. */
    static final Aim SMALL = new Aim(0, 0, -2);

    static final Aim NONE = new Aim(0, 0, -1);
}
