package dev.atomport.internal.emulator.race;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Vector clocks as immutable tries that share their unchanged parts, so that a clock over a million invocations is
 * extended or joined in a few steps. Null is the empty clock.
 */
final class Clocks {
    private static final int BITS = 4;
    private static final int WIDTH = 1 << BITS;
    private static final int REMEMBERED_JOINS = 1 << 14;
    private static final int[] NO_TIMES = {};
    private static final @Nullable Clock[] NO_CHILDREN = {};

    private final int rootShift;
    /** Triples of two operands and their join: clocks that grow apart are joined again and again. */
    private @Nullable Clock[] joins = NO_CHILDREN;

    private int serial;

    /** A leaf with times, or a branch with children. */
    static final class Clock {
        private final int[] times;
        private final @Nullable Clock[] children;
        private final int serial;

        private Clock(int[] times, @Nullable Clock[] children, int serial) {
            this.times = times;
            this.children = children;
            this.serial = serial;
        }
    }

    Clocks(int keyBits) {
        rootShift = (keyBits - 1) / BITS * BITS;
    }

    /** The time that a clock holds for a key, or 0. */
    int time(@Nullable Clock clock, int key) {
        Clock node = clock;
        for (int shift = rootShift; shift > 0 && node != null; shift -= BITS) {
            node = node.children[(key >> shift) % WIDTH];
        }
        return node == null ? 0 : node.times[key % WIDTH];
    }

    /** A clock that holds at least this time for a key. */
    @Nullable
    Clock with(@Nullable Clock clock, int key, int time) {
        return time(clock, key) >= time ? clock : set(clock, rootShift, key, time);
    }

    private Clock set(@Nullable Clock node, int shift, int key, int time) {
        int index = (key >> shift) % WIDTH;
        if (shift == 0) {
            int[] times = node == null ? new int[WIDTH] : node.times.clone();
            times[index] = time;
            return new Clock(times, NO_CHILDREN, serial++);
        }
        @Nullable Clock[] children = node == null ? new Clock[WIDTH] : node.children.clone();
        children[index] = set(children[index], shift - BITS, key, time);
        return new Clock(NO_TIMES, children, serial++);
    }

    /** The later time for each key. Where one operand holds them all, it is the result. */
    @Nullable
    Clock join(@Nullable Clock a, @Nullable Clock b) {
        if (a == null || a == b) {
            return b;
        } else if (b == null) {
            return a;
        } else if (a.times.length > 0) {
            return joinLeaves(a, b);
        } else if (joins.length == 0) {
            joins = new Clock[3 * REMEMBERED_JOINS];
        }
        int entry = 3 * Math.floorMod(a.serial * 0x9E37_79B1 + b.serial, REMEMBERED_JOINS);
        if (joins[entry] != a || joins[entry + 1] != b) {
            Clock joined = joinBranches(a, b);
            joins[entry] = a;
            joins[entry + 1] = b;
            joins[entry + 2] = joined;
        }
        return joins[entry + 2];
    }

    private Clock joinLeaves(Clock a, Clock b) {
        int[] times = new int[WIDTH];
        for (int i = 0; i < WIDTH; i++) {
            times[i] = Math.max(a.times[i], b.times[i]);
        }
        if (Arrays.equals(times, b.times)) {
            return b;
        }
        return Arrays.equals(times, a.times) ? a : new Clock(times, NO_CHILDREN, serial++);
    }

    private Clock joinBranches(Clock a, Clock b) {
        @Nullable Clock[] children = new Clock[WIDTH];
        for (int i = 0; i < WIDTH; i++) {
            children[i] = join(a.children[i], b.children[i]);
        }
        if (Arrays.equals(children, b.children)) {
            return b;
        }
        return Arrays.equals(children, a.children) ? a : new Clock(NO_TIMES, children, serial++);
    }
}
