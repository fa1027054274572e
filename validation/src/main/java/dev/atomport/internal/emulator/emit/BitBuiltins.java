package dev.atomport.internal.emulator.emit;

import dev.atomport.internal.emulator.machine.Lane;
import dev.atomport.internal.tree.Builtin;
import dev.atomport.internal.tree.ScalarKind;

/** The built-ins that work on the bits of each component. */
final class BitBuiltins {
    private static final long WORD = 0xFFFF_FFFFL;

    private final Operators ops;

    BitBuiltins(Operators ops) {
        this.ops = ops;
    }

    private static long halfTowardZero(long floatBits) {
        double value = ScalarKind.FLOAT.decode(floatBits);
        long nearest = ScalarKind.HALF.encode(value);
        return Math.abs(ScalarKind.HALF.decode(nearest)) > Math.abs(value) ? nearest - 1 : nearest;
    }

    /** One component of a result from those of the arguments, where {@code out} ones are put; -1 if it is not one of these. */
    int component(Builtin builtin, ScalarKind kind, ScalarKind result, int[] a) {
        int spare = Long.SIZE - kind.bits();
        return switch (builtin) {
            case FLOAT_BITS_TO_UINT,
                    UINT_BITS_TO_FLOAT,
                    HALF_BITS_TO_UINT16,
                    UINT16_BITS_TO_HALF,
                    DOUBLE_BITS_TO_INT64,
                    DOUBLE_BITS_TO_UINT64,
                    INT64_BITS_TO_DOUBLE,
                    UINT64_BITS_TO_DOUBLE -> a[0];
            case FLOAT_BITS_TO_INT, INT_BITS_TO_FLOAT, HALF_BITS_TO_INT16, INT16_BITS_TO_HALF ->
                ops.map(a[0], result::wrap);
            case WORDS_TO_DOUBLE -> ops.map(a[0], a[1], (low, high) -> high << Integer.SIZE | low);
            case DOUBLE_TO_WORDS -> split(a[0], ScalarKind.UINT, a, 1, 2);
            case FLOAT_TO_HALF_BITS ->
                ops.corner(
                        ops.map(a[0], BitBuiltins::halfTowardZero),
                        ops.convert(ScalarKind.FLOAT, ScalarKind.HALF, a[0]));
            case HALF_BITS_TO_FLOAT ->
                ops.convert(ScalarKind.HALF, ScalarKind.FLOAT, ops.map(a[0], ScalarKind.HALF::wrap));
            case COUNT_BITS, BIT_COUNT -> ops.map(a[0], x -> Long.bitCount(x << spare));
            case FIRST_BIT_LOW, FIND_LSB ->
                ops.map(a[0], x -> result.wrap(x == 0 ? -1 : Long.numberOfTrailingZeros(x)));
            case FIRST_BIT_HIGH, FIND_MSB ->
                ops.map(
                        a[0],
                        x -> result.wrap(
                                Long.SIZE - 1L - Long.numberOfLeadingZeros(kind.isSignedInteger() && x < 0 ? ~x : x)));
            case REVERSE_BITS -> ops.map(a[0], x -> kind.wrap(Long.reverse(x) >>> spare));
            case BITFIELD_EXTRACT -> extract(kind, a[0], a[1], a[2]);
            case BITFIELD_INSERT -> insert(kind, a[0], a[1], a[2], a[3]);
            case ADD_CARRY -> {
                int sum = ops.add(kind, a[0], a[1]);
                a[2] = ops.less(kind, sum, a[0]);
                yield sum;
            }
            case SUBTRACT_BORROW -> {
                a[2] = ops.less(kind, a[0], a[1]);
                yield ops.subtract(kind, a[0], a[1]);
            }
            case UNSIGNED_MULTIPLY_EXTENDED, SIGNED_MULTIPLY_EXTENDED ->
                split(ops.multiply(ScalarKind.INT64, a[0], a[1]), kind, a, 3, 2);
            default -> -1;
        };
    }

    private int split(int whole, ScalarKind kind, int[] outputs, int low, int high) {
        outputs[low] = ops.map(whole, x -> kind.wrap(x & WORD));
        outputs[high] = ops.map(whole, x -> kind.wrap(x >>> Integer.SIZE));
        return whole;
    }

    private int extract(ScalarKind kind, int value, int offset, int bits) {
        return ops.code().compute(d -> (lane, r) -> {
            long raised = r[value] << (Long.SIZE - r[offset] - r[bits]);
            long field = kind.isSignedInteger() ? raised >> (Long.SIZE - r[bits]) : raised >>> (Long.SIZE - r[bits]);
            r[d] = checked(lane, kind, r[offset], r[bits], r[bits] == 0 ? 0 : kind.wrap(field));
        });
    }

    private int insert(ScalarKind kind, int base, int field, int offset, int bits) {
        return ops.code().compute(d -> (lane, r) -> {
            long mask = ((1L << r[bits]) - 1) << r[offset];
            r[d] = checked(
                    lane, kind, r[offset], r[bits], kind.wrap((r[base] & ~mask) | ((r[field] << r[offset]) & mask)));
        });
    }

    private static long checked(Lane lane, ScalarKind kind, long offset, long bits, long result) {
        return offset >= 0 && bits >= 0 && offset + bits <= kind.bits()
                ? result
                : lane.undefined("a bit field that does not lie within its word", kind, result);
    }
}
