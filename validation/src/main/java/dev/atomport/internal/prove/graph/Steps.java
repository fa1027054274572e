package dev.atomport.internal.prove.graph;

/** The work that a proof may still do. Counting steps, unlike time, gives the same verdict everywhere. */
public final class Steps {
    private long left;

    public Steps(long budget) {
        left = budget;
    }

    /** Throws {@link Unproved} once the budget is spent. */
    public void spend(long steps) {
        left -= steps;
        if (left < 0) {
            throw new Unproved("the proof's budget is spent");
        }
    }
}
