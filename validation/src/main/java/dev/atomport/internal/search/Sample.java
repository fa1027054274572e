package dev.atomport.internal.search;

import java.util.function.IntPredicate;

/**
 * The invocations of each group that a run carries out, by their indices. A few of them tell as much of a long path as all do, in a
 * fraction of the time. Such a run only steers: what it shows must show again in a whole one.
 *
 * @param focus the one that must be among them
 * @param size of a group; 0 for all of it
 */
record Sample(int focus, int size) implements IntPredicate {
    static final Sample ALL = new Sample(0, 0);

    boolean isAll() {
        return size == 0;
    }

    /** The first often works for the whole group, and the others are a neighbour and one far away. */
    @Override
    public boolean test(int index) {
        return isAll() || index == 0 || (index | 1) == (focus | 1) || index == (focus + size / 2 + 3) % size;
    }
}
