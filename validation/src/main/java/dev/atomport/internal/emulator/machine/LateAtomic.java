package dev.atomport.internal.emulator.machine;

/**
 * A relaxed atomic whose result is not used, and which its invocation has gone on without, as devices do. Until the next fence,
 * or the next access to its place, the model lets it take effect after the invocation's later atomics.
 */
final class LateAtomic {
    private final int pc;
    private final Memory memory;
    private final long address;
    private final AtomicUpdate update;
    private final long operand;
    private final long replacement;

    /** Whether a later atomic of its invocation has been made. */
    boolean overtaken;

    /** Whether other invocations have had a last chance to go before it. */
    boolean due;

    private boolean beingMade;

    LateAtomic(int pc, Memory memory, long address, AtomicUpdate update, long operand, long replacement) {
        this.pc = pc;
        this.memory = memory;
        this.address = address;
        this.update = update;
        this.operand = operand;
        this.replacement = replacement;
    }

    /** Whether an access may be to its place. A plain one may be of any length. */
    boolean mustPrecede(Memory other, long at, boolean atomic, int widestAtomic) {
        return other.resource.bytes() == memory.resource.bytes() && (!atomic || Math.abs(at - address) < widestAtomic);
    }

    boolean isBeingMade() {
        return beingMade;
    }

    /** Makes it, as of its own step. */
    void make(Invocation invocation) {
        int resumed = invocation.pc;
        beingMade = true;
        invocation.pc = pc;
        memory.update(invocation, address, update, operand, replacement);
        invocation.pc = resumed;
    }
}
