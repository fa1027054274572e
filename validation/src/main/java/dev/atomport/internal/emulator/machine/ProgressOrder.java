package dev.atomport.internal.emulator.machine;

import java.util.List;

/**
 * Orders invocations by how far they have come: by the calls and loop passes that they are in, then by their step. Code
 * is laid out in the order of its source, so those that stand equal are the ones that structured control flow has
 * brought together, and those that stand least cannot be joined by any other.
 */
final class ProgressOrder {
    private final Region[] regions;
    private final List<Branch> branches;

    /** For each step, how far it lies from its place in the source's order. Empty while that order holds. */
    private int[] shifts = {};

    private long[] first = new long[0];
    private long[] second = new long[0];

    ProgressOrder(Executable code) {
        regions = code.regions().toArray(new Region[0]);
        branches = code.branches();
    }

    /** From now on the second arm of each {@link Branch} comes before the first, as a device may have it. */
    void exchangeArms() {
        shifts = new int[regions.length + 1];
        for (Branch branch : branches) {
            shifts[branch.first()] += branch.end() - branch.second();
            shifts[branch.second()] -= branch.end() - branch.first();
            shifts[branch.end()] += branch.second() - branch.first();
        }
        for (int site = 1; site < shifts.length; site++) {
            shifts[site] += shifts[site - 1];
        }
    }

    private int rank(int site) {
        return shifts.length == 0 ? site : site + shifts[site];
    }

    int compare(Invocation a, Invocation b) {
        int left = trace(a, first);
        int right = trace(b, second);
        if (Math.max(left, right) > first.length) {
            first = new long[2 * Math.max(left, right)];
            second = new long[first.length];
            return compare(a, b);
        }
        int order = 0;
        while (order == 0 && left > 0 && right > 0) {
            order = Long.compare(first[--left], second[--right]);
        }
        return order;
    }

    /** Whether two invocations wait at the same step, by the same calls and passes. */
    boolean areTogether(Invocation a, Invocation b) {
        if (a.pc != b.pc) {
            return false;
        }
        for (Region region = regions[a.site()]; region.register() >= 0; region = outside(region, a)) {
            if (a.registers[region.register()] != b.registers[region.register()]) {
                return false;
            }
        }
        return true;
    }

    /** Writes as much of a position as fits, innermost first, and gives its length. */
    private int trace(Invocation invocation, long[] path) {
        int site = invocation.canGoOn() ? invocation.pc : invocation.site();
        int length = put(path, 0, rank(site));
        for (Region region = regions[site]; region.register() >= 0; region = outside(region, invocation)) {
            long held = invocation.registers[region.register()];
            length = region.outer() == null
                    ? put(path, length, rank((int) held - 1))
                    : put(path, put(path, length, held), rank(region.start()));
        }
        return length;
    }

    private static int put(long[] path, int length, long value) {
        if (length < path.length) {
            path[length] = value;
        }
        return length + 1;
    }

    private Region outside(Region region, Invocation invocation) {
        return region.outer() != null ? region.outer() : regions[(int) invocation.registers[region.register()] - 1];
    }

    /** The first step of the loop round a step in which an invocation has made the most passes, or else that step. */
    int busiestLoop(Invocation invocation, int site) {
        int busiest = site;
        long most = -1;
        for (Region region = regions[site]; region.register() >= 0; region = outside(region, invocation)) {
            if (region.outer() != null && invocation.registers[region.register()] > most) {
                most = invocation.registers[region.register()];
                busiest = region.start();
            }
        }
        return busiest;
    }
}
