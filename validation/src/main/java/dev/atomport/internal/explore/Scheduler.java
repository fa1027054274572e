package dev.atomport.internal.explore;

import org.jspecify.annotations.Nullable;

/** Holds the invocations that can go on, and hands them out in a strategy's order. */
public interface Scheduler<T> {
    /** The quantum of an invocation that is never interrupted. */
    long UNLIMITED = Long.MAX_VALUE;
    /** Takes an invocation that is new, or has ended a wait. */
    void add(T invocation);

    /** Takes several, in this order. */
    default void addAll(T[] invocations) {
        for (T invocation : invocations) {
            add(invocation);
        }
    }

    /** Takes one that slept in a loop until memory changed. */
    default void woken(T invocation) {
        add(invocation);
    }

    /** Takes back one that has made the accesses it was allowed, and stands before the next. */
    default void paused(T invocation) {
        add(invocation);
    }

    /** Takes back one that has looped for long. To be fair, the others must get to run before it goes on for ever. */
    default void yielded(T invocation) {
        add(invocation);
    }

    /** Removes the one to go next; null if there is none. */
    @Nullable
    T next();

    /** How many accesses the invocation just handed out may make. */
    long quantum();
}
