package dev.atomport.internal.search;

/**
 * What a change of an input is meant to alter: the two numbers of a comparison, as one invocation had them.
 *
 * @param invocation its index in its group; -1 for any
 */
record Aim(double left, double right, int invocation) {
    static final Aim NONE = new Aim(0, 0, -1);
}
