package dev.atomport.internal.random;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** The bytes of the resources that every random shader may have, by binding. */
final class RandomInputs {
    static final int BINDINGS = 14;
    static final Set<Integer> CONSTANT_BINDINGS = Set.of(5, 10);

    /** The one image has a column of two {@code r32ui} texels for each invocation. */
    static final int IMAGE_BINDING = 6;

    static final int IMAGE_WIDTH = Wording.LANES * Wording.GROUPS;
    static final int IMAGE_HEIGHT = 2;

    /** It has a struct of random members for each invocation. */
    private static final int RECORDS_BINDING = 2;

    private static final Set<Integer> MATRIX_BINDINGS = Set.of(9, 10, 11);
    private static final int[] EDGES = {0, 1, 2, 3, 4, -1, Integer.MIN_VALUE, Integer.MAX_VALUE};

    private RandomInputs() {}

    static int bytes(int binding) {
        return switch (binding) {
            case IMAGE_BINDING -> IMAGE_WIDTH * IMAGE_HEIGHT * Integer.BYTES;
            case RECORDS_BINDING -> 1 << 18;
            default -> 1 << 14;
        };
    }

    static List<byte[]> of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<byte[]> resources = new ArrayList<>();
        for (int binding = 0; binding < BINDINGS; binding++) {
            ByteBuffer words = ByteBuffer.allocate(bytes(binding)).order(ByteOrder.LITTLE_ENDIAN);
            boolean matrices = MATRIX_BINDINGS.contains(binding);
            // Constants are there to show where a member lies, so no two should be alike.
            boolean distinct = CONSTANT_BINDINGS.contains(binding);
            while (words.hasRemaining()) {
                if (matrices) {
                    words.putFloat(1 + random.nextInt(60));
                } else {
                    words.putInt(
                            random.nextInt(distinct ? 8 : 3) > (distinct ? 0 : 1)
                                    ? random.nextInt()
                                    : EDGES[random.nextInt(EDGES.length)]);
                }
            }
            resources.add(words.array());
        }
        return resources;
    }
}
