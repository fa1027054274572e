package dev.atomport.internal.emulator.race;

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

    boolean isAtomic() {
        return this == ATOMIC_READ || this == ATOMIC_WRITE;
    }

    /** Whether it races with an earlier access that nothing orders before it. */
    boolean conflictsWith(AccessKind earlier) {
        return switch (this) {
            case READ -> earlier == WRITE || earlier == ATOMIC_WRITE;
            case ATOMIC_READ -> earlier == WRITE;
            case WRITE -> true;
            case REWRITE -> earlier == ATOMIC_WRITE;
            case ATOMIC_WRITE -> earlier == READ || earlier == WRITE || earlier == REWRITE;
        };
    }
}
