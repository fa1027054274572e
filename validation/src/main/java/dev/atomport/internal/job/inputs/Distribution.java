package dev.atomport.internal.job.inputs;

import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.tree.ScalarKind;
import java.util.List;

/** A way to fill a resource. Floats are always finite, since GLSL says little about the others. */
enum Distribution {
    ZERO("zeros"),
    /** Every bit set, which is how empty slots and ends of lists are marked. */
    ONES("all bits set"),
    /** No two integers alike, and each a valid index. */
    DISTINCT("distinct values"),
    /** Integers that keep loops short and indices in range, and that collide often. */
    SMALL("small values"),
    /** Counts that let all invocations work. */
    SIZES("sizes of the dispatch"),
    MEDIUM("values up to a few hundred"),
    SIGNED("small values of both signs"),
    EDGES("edge values"),
    RANDOM("random bits"),
    /** For raw buffers, whose words are often floats. */
    FLOAT_BITS("the bits of floats"),
    /** The shader's own constants and their neighbours, so that comparisons go both ways. */
    CONSTANTS("the shader's constants"),
    /** What compare-exchanges look for, in most places but not all. */
    COMPARANDS("compare operands");

    static final int LARGEST_SIZE = 1024;

    private static final List<Double> FLOAT_EDGES =
            List.of(0.0, -0.0, 1.0, -1.0, 0.5, -0.5, 1.5, 2.5, -2.5, 2.0, 255.0, -256.0, 1e-3, 1000.0);

    private final String description;

    Distribution(String description) {
        this.description = description;
    }

    /**
     * What values are drawn from.
     *
     * @param size of the dispatch, in invocations or in groups
     */
    record Context(SplitMix random, InputHints hints, long size) {}

    String description() {
        return description;
    }

    /** The value of the scalar with this index among so many in its resource. */
    long value(ScalarKind kind, int index, long count, Context context) {
        if (kind == ScalarKind.BOOL) {
            return this == ZERO ? 0 : this == ONES ? 1 : context.random().below(2);
        }
        return kind.isFloating() ? kind.encode(real(context.random())) : integer(kind, index, count, context);
    }

    private double real(SplitMix random) {
        return switch (this) {
            case ZERO -> 0;
            case ONES -> 1;
            case SMALL, COMPARANDS -> random.below(9) / 4.0;
            case DISTINCT, SIZES, FLOAT_BITS -> 0.0625 + 0.875 * random.fraction();
            case MEDIUM -> 16 * random.fraction();
            case SIGNED, CONSTANTS -> 4 * random.fraction() - 2;
            case EDGES -> random.among(FLOAT_EDGES);
            case RANDOM -> Math.scalb(2 * random.fraction() - 1, random.below(12) - 3);
        };
    }

    private long integer(ScalarKind kind, int index, long count, Context context) {
        SplitMix random = context.random();
        long sign = 1L << (kind.bits() - 1);
        return switch (this) {
            case ZERO -> 0;
            case ONES -> -1;
            // Shuffles each run of sixteen. Starting from 1 keeps the first few from being 0 or cancelling out.
            case DISTINCT -> (((index & ~15) | ((index * 7 + 3) & 15)) + 1) % Math.max(16, count);
            case SMALL -> random.below(8);
            case SIZES -> Math.min(context.size(), LARGEST_SIZE);
            case MEDIUM -> random.below(2 << random.below(8)) + 1L;
            case SIGNED -> random.below(17) - 8L;
            case EDGES -> random.among(List.of(0L, 1L, -1L, sign, sign - 1, sign + 1, -2L, 2L, 31L, 32L, 1L << 16));
            case RANDOM -> random.next();
            case FLOAT_BITS ->
                (kind.bits() == Long.SIZE ? ScalarKind.DOUBLE : ScalarKind.FLOAT).encode(SIGNED.real(random));
            case CONSTANTS -> pick(context.hints().integers(), random) + random.among(List.of(0L, 0L, 1L, -1L));
            case COMPARANDS ->
                random.below(4) == 0 ? random.below(8) : pick(context.hints().comparands(), random);
        };
    }

    private static long pick(List<Long> constants, SplitMix random) {
        return constants.isEmpty() ? random.below(3) : random.among(constants);
    }
}
