package dev.atomport.internal.search;

import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An instruction that the search watches, and what it did in the current run. */
final class Site {
    /** The distance to a way that nothing measures. */
    static final double FAR = Double.MAX_VALUE;

    /** And to one where no invocation came. */
    static final double UNSEEN = Double.POSITIVE_INFINITY;

    private static final int MOST_READS = 2048;

    final Instruction instruction;

    /** How many it can go. */
    final int ways;

    /** For each way, how near it came: 0 if it went there. A branch has each again, for the invocations that have passed the target. */
    final double[] distances;

    /** The two numbers that it compared when it came nearest to each way. */
    final double[] compared;

    /** And the invocation that did. */
    final int[] nearest;

    /** Whether an invocation that comes here is at the target. */
    boolean marksTarget;

    int count;

    /** Of all its operands in all invocations, whatever their order. */
    long digest;

    private List<Access> reads = List.of();
    private int reader = -1;
    private int ordinal;

    /** A read, and how many the invocation had just made here, which tells the calls of a function apart. */
    record Access(long handle, long offset, int invocation, int ordinal) {}

    Site(Instruction instruction, int ways) {
        this.instruction = instruction;
        this.ways = ways;
        distances = new double[instruction.blocks().isEmpty() ? ways : 2 * ways];
        compared = new double[2 * distances.length];
        nearest = new int[distances.length];
    }

    void reset() {
        count = 0;
        digest = 0;
        reads = List.of();
        reader = -1;
        Arrays.fill(distances, UNSEEN);
    }

    /** Notes the branch distance of Korel's test generation: how much a number would have to change to lead one way. */
    void approach(int way, double distance, double a, double b, int invocation) {
        if (distance < distances[way] || distances[way] == UNSEEN) {
            nearest[way] = invocation;
            distances[way] = distance < FAR ? distance : FAR;
            compared[2 * way] = a;
            compared[2 * way + 1] = b;
        }
    }

    void read(long handle, long offset, int invocation) {
        ordinal = invocation == reader ? ordinal + 1 : 0;
        reader = invocation;
        Access last = reads.isEmpty() ? null : reads.get(reads.size() - 1);
        if (last == null) {
            reads = new ArrayList<>();
        } else if (reads.size() == MOST_READS || (last.handle() == handle && last.offset() == offset)) {
            return;
        }
        reads.add(new Access(handle, offset, invocation, ordinal));
    }

    /** Later runs leave the list as it is. */
    List<Access> reads() {
        return reads;
    }

    /** Whether it reads what a host may have given. */
    boolean isInput() {
        return instruction instanceof Instruction.Input
                || instruction instanceof Instruction.Texture
                || (instruction instanceof Instruction.Load load
                        && !(load.address().resource() instanceof Value.Shared))
                || (instruction instanceof Instruction.Atomic atomic
                        && !(atomic.address().resource() instanceof Value.Shared));
    }
}
