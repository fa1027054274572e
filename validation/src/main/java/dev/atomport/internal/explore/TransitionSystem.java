package dev.atomport.internal.explore;

/**
 * A dispatch that goes on one atomic at a time. A unit is what takes a step: an invocation, or a subgroup in lockstep. Units are
 * numbered group by group.
 */
public interface TransitionSystem {
    int groups();

    int unitsPerGroup();

    boolean isFinished(int group);

    boolean isEnabled(int unit);

    /** Lets a unit make its atomic and run on to its next, and says whether that atomic changed memory. */
    boolean step(int unit);

    /** Names the current state, for {@link #rollBack}. */
    int mark();

    void rollBack(int mark);

    /** A hash of all that the future depends on. */
    long fingerprint();

    /** The cost of all steps so far, in scalar operations. */
    long work();

    /** Whether a limit was passed, after which its states mean nothing. */
    boolean hasFailed();
}
