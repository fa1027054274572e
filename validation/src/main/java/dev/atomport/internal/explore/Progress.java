package dev.atomport.internal.explore;

/** Which groups are promised to go on running. The names in brackets are those of Sorensen et al. (2021). */
public enum Progress {
    /** Every invocation, from the start. */
    FAIR,
    /** A group that has begun (OBE). */
    STARTED,
    /** That, and every group before it (LOBE). */
    ORDERED
}
