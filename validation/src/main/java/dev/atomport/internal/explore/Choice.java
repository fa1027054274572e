package dev.atomport.internal.explore;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A state in a run of a {@link ScheduleSearch} in which some invocations stand before an atomic. Sets hold their numbers. */
final class Choice {
    /** Those that could go next. */
    final BitSet standing;

    /** Those that must go next in some run. */
    final BitSet wanted = new BitSet();

    /** Those whose going next has been covered, here or in an earlier state, with what each then did. */
    final Map<Integer, Footprint> asleep;

    int taken;

    /** What the one taken did; null if it reached no memory. */
    @Nullable
    Footprint footprint;

    Choice(BitSet standing, Map<Integer, Footprint> asleep, int taken) {
        this.standing = standing;
        this.asleep = asleep;
        this.taken = taken;
        wanted.set(taken);
    }

    /** Takes another that is wanted, and says whether there was one. */
    boolean takeAnother() {
        asleep.put(taken, Objects.requireNonNullElse(footprint, new Footprint(Integer.MIN_VALUE, 0, Footprint.READ)));
        for (int next = wanted.nextSetBit(0); next >= 0; next = wanted.nextSetBit(next + 1)) {
            if (!asleep.containsKey(next)) {
                taken = next;
                footprint = null;
                return true;
            }
        }
        return false;
    }

    /** Those that sleep on after the step taken. */
    Map<Integer, Footprint> stillAsleep() {
        Map<Integer, Footprint> still = new HashMap<>(asleep);
        Footprint made = footprint;
        if (made != null) {
            still.values().removeIf(made::conflictsWith);
        }
        return still;
    }
}
