package dev.atomport.internal.memory;

/** A kind of access, for deciding which pairs race. */
public enum AccessKind {
    READ("read"),
    /** An atomic that cannot have changed its place: a load, a failed comparison, adding zero. */
    ATOMIC_READ("atomic read"),
    WRITE("write"),
    /** A plain write of the value that an earlier plain write left, which no reader can tell from that one. */
    REWRITE("write"),
    ATOMIC_WRITE("atomic write");

    private final String noun;

    AccessKind(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }

    public boolean writes() {
        return this != READ && this != ATOMIC_READ;
    }

    public boolean isAtomic() {
        return this == ATOMIC_READ || this == ATOMIC_WRITE;
    }

    /**
     * Whether it races with an earlier access that is not ordered before it.
     *
     * @param narrowAtomics whether two atomics may lie outside each other's scope
     */
    boolean conflictsWith(AccessKind earlier, boolean narrowAtomics) {
        if (isAtomic() && earlier.isAtomic()) {
            return narrowAtomics && (writes() || earlier.writes());
        }
        return switch (this) {
            case READ -> earlier == WRITE || earlier == ATOMIC_WRITE;
            case ATOMIC_READ -> earlier == WRITE;
            case WRITE, ATOMIC_WRITE -> true;
            case REWRITE -> earlier == ATOMIC_WRITE;
        };
    }
}
