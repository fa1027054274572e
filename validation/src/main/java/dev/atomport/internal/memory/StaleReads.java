package dev.atomport.internal.memory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets an atomic load return an older write. It may return any that is no older than the last which happens before it, or
 * which a read that happens before it has returned. Only the last few writes of each place are kept.
 */
public final class StaleReads {
    private static final int MOST_WRITES = 8;
    private static final int MOST_WITNESSES = 16;
    private static final int MOST_PLACES = 1 << 16;

    private final HappensBefore order;
    private final SplittableRandom random;

    /** A value that a place has held. */
    public static final class Write {
        private final long value;
        private final boolean released;

        /** When each invocation first wrote or read it, by key. */
        private final Map<Integer, Integer> witnesses = new HashMap<>();

        private Write(long value, boolean released) {
            this.value = value;
            this.released = released;
        }

        public long value() {
            return value;
        }

        /** Whether a release sequence held it. A read of it then takes all that the sequence holds by now. */
        public boolean released() {
            return released;
        }
    }

    StaleReads(HappensBefore order, long seed) {
        this.order = order;
        random = new SplittableRandom(seed);
    }

    /**
     * An atomic has changed a cell, at a time before its own release.
     *
     * @param afresh whether the earlier writes are to be forgotten
     */
    public void wrote(
            InvocationClocks invocation,
            int time,
            ShadowMemory shadow,
            int cell,
            long before,
            long after,
            boolean afresh) {
        if (shadow.histories.size() >= MOST_PLACES && !shadow.histories.containsKey(cell)) {
            return;
        }
        List<Write> history = shadow.histories.computeIfAbsent(cell, unused -> new ArrayList<>());
        boolean released = shadow.sequences.containsKey(cell);
        if (afresh) {
            history.clear();
        } else if (history.isEmpty()) {
            history.add(new Write(before, false));
        } else if (history.size() == MOST_WRITES) {
            history.remove(0);
        }
        history.add(new Write(after, released));
        witness(invocation, time, history, history.size() - 1);
    }

    /**
     * An atomic reads a cell and leaves it as it is. Gives the write that it sees, or null for the latest.
     *
     * @param possible the older values on which it would have done no more than read
     */
    public @Nullable Write read(InvocationClocks invocation, ShadowMemory shadow, int cell, LongPredicate possible) {
        List<Write> history = shadow.histories.get(cell);
        if (history == null) {
            return null;
        }
        int latest = history.size() - 1;
        int oldest = latest;
        while (oldest > 0 && !isWitnessed(invocation, shadow, history.get(oldest))) {
            oldest--;
        }
        int chosen = oldest == latest || random.nextBoolean() ? latest : oldest + random.nextInt(latest - oldest);
        chosen = possible.test(history.get(chosen).value) ? chosen : latest;
        Write write = history.get(chosen);
        witness(invocation, invocation.time(), history, chosen);
        return chosen == latest ? null : write;
    }

    private boolean isWitnessed(InvocationClocks invocation, ShadowMemory shadow, Write write) {
        return write.witnesses.entrySet().stream()
                .anyMatch(witness -> order.knows(invocation, shadow.memory, witness.getKey(), witness.getValue()));
    }

    /** A write that too many have seen becomes the oldest that any may see. */
    private static void witness(InvocationClocks invocation, int time, List<Write> history, int index) {
        Map<Integer, Integer> witnesses = history.get(index).witnesses;
        if (witnesses.size() < MOST_WITNESSES) {
            witnesses.putIfAbsent(invocation.key(), time);
        } else {
            history.subList(0, index).clear();
        }
    }
}
