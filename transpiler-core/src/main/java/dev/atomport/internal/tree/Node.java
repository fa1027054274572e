package dev.atomport.internal.tree;

/** A part of a tree, which knows the forms within it without a search. */
public interface Node {
    /** Its forms as a set of bits, which only this package reads. */
    long forms();

    /** Whether it, or anything within it, has one of these forms. */
    default boolean holds(Form... wanted) {
        return (forms() & Form.union(wanted)) != 0;
    }
}
