package dev.atomport.internal.memory;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Vector clocks as immutable tries that share their unchanged parts, so that a clock over a million invocations is
 * extended or joined in a few steps. Null is the empty clock.
 */
public final class Clocks {
    private static final int BITS = 4;
    private static final int WIDTH = 1 << BITS;
    private static final int REMEMBERED_JOINS = 1 << 14;
    private static final int[] NO_TIMES = {};
    private static final @Nullable Node[] NO_CHILDREN = {};

    private final int rootShift;
    /** Triples of two operands and their join: clocks that grow apart are joined again and again. */
    private @Nullable Node[] joins = NO_CHILDREN;

    private int serial;

    /** A time for each key. */
    public interface Clock {}

    /** A leaf with times, or a branch with children. */
    private static final class Node implements Clock {
        private final int[] times;
        private final @Nullable Node[] children;
        private final int serial;

        private Node(int[] times, @Nullable Node[] children, int serial) {
            this.times = times;
            this.children = children;
            this.serial = serial;
        }
    }

    /** A trie and one later time. Most clocks that an atomic carries are never joined, and so stay this small. */
    private record Amended(@Nullable Node base, int key, int time) implements Clock {}

    public Clocks(int keyBits) {
        rootShift = (keyBits - 1) / BITS * BITS;
    }

    /** The time that a clock holds for a key, or 0. */
    public int time(@Nullable Clock clock, int key) {
        if (clock instanceof Amended amended) {
            return amended.key() == key ? amended.time() : time(amended.base(), key);
        }
        Node node = (Node) clock;
        for (int shift = rootShift; shift > 0 && node != null; shift -= BITS) {
            node = node.children[(key >> shift) % WIDTH];
        }
        return node == null ? 0 : node.times[key % WIDTH];
    }

    /** A clock that holds at least this time for a key. */
    public @Nullable Clock with(@Nullable Clock clock, int key, int time) {
        return time(clock, key) >= time ? clock : new Amended(amend(base(clock), clock), key, time);
    }

    /** The later time for each key. */
    @SuppressWarnings("ReferenceEquality") // only a short cut
    public @Nullable Clock join(@Nullable Clock a, @Nullable Clock b) {
        if (a == null || a == b) {
            return b;
        }
        return b == null ? a : amend(amend(merge(base(a), base(b)), a), b);
    }

    private static @Nullable Node base(@Nullable Clock clock) {
        return clock instanceof Amended amended ? amended.base() : (Node) clock;
    }

    /** A trie that also holds a clock's one later time, if that has one. */
    private @Nullable Node amend(@Nullable Node node, @Nullable Clock clock) {
        return clock instanceof Amended amended && time(node, amended.key()) < amended.time()
                ? set(node, rootShift, amended.key(), amended.time())
                : node;
    }

    private Node set(@Nullable Node node, int shift, int key, int time) {
        int index = (key >> shift) % WIDTH;
        if (shift == 0) {
            int[] times = node == null ? new int[WIDTH] : node.times.clone();
            times[index] = time;
            return new Node(times, NO_CHILDREN, serial++);
        }
        @Nullable Node[] children = node == null ? new Node[WIDTH] : node.children.clone();
        children[index] = set(children[index], shift - BITS, key, time);
        return new Node(NO_TIMES, children, serial++);
    }

    /** Where one operand holds every later time, it is the result. */
    private @Nullable Node merge(@Nullable Node a, @Nullable Node b) {
        if (a == null || a == b) {
            return b;
        } else if (b == null) {
            return a;
        } else if (a.times.length > 0) {
            return mergeLeaves(a, b);
        } else if (joins.length == 0) {
            joins = new Node[3 * REMEMBERED_JOINS];
        }
        int entry = 3 * Math.floorMod(a.serial * 0x9E37_79B1 + b.serial, REMEMBERED_JOINS);
        if (joins[entry] != a || joins[entry + 1] != b) {
            Node joined = mergeBranches(a, b);
            joins[entry] = a;
            joins[entry + 1] = b;
            joins[entry + 2] = joined;
        }
        return joins[entry + 2];
    }

    private Node mergeLeaves(Node a, Node b) {
        int[] times = new int[WIDTH];
        for (int i = 0; i < WIDTH; i++) {
            times[i] = Math.max(a.times[i], b.times[i]);
        }
        if (Arrays.equals(times, b.times)) {
            return b;
        }
        return Arrays.equals(times, a.times) ? a : new Node(times, NO_CHILDREN, serial++);
    }

    private Node mergeBranches(Node a, Node b) {
        @Nullable Node[] children = new Node[WIDTH];
        for (int i = 0; i < WIDTH; i++) {
            children[i] = merge(a.children[i], b.children[i]);
        }
        if (Arrays.equals(children, b.children)) {
            return b;
        }
        return Arrays.equals(children, a.children) ? a : new Node(NO_TIMES, children, serial++);
    }
}
