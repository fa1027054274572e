package dev.atomport.internal.emulator.emit;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Builtin;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The built-ins that put several small numbers into one word, take them out, or compute on them there. */
final class PackingBuiltins {
    /** DXC's scale in {@code D3DCOLORtoUBYTE4}, which rounds though the conversion truncates. */
    private static final double COLOR_SCALE = 255.001953;

    private final Operators ops;

    PackingBuiltins(Operators ops) {
        this.ops = ops;
    }

    /** The result, or null if it is not one of these. */
    int @Nullable [] compile(Builtin builtin, ScalarKind kind, int[][] arguments, Type.Numeric result) {
        int[] a = arguments[0];
        int count = result.components();
        return switch (builtin) {
            case PACK_UNORM_2X16, PACK_UNORM_4X8 -> packNormalised(a, false);
            case PACK_SNORM_2X16, PACK_SNORM_4X8 -> packNormalised(a, true);
            case UNPACK_UNORM_2X16, UNPACK_UNORM_4X8 -> unpackNormalised(a[0], count, false);
            case UNPACK_SNORM_2X16, UNPACK_SNORM_4X8 -> unpackNormalised(a[0], count, true);
            case PACK_HALF_2X16 -> new int[] {join(each(a, x -> ops.convert(kind, ScalarKind.HALF, x)), Short.SIZE)};
            case UNPACK_HALF_2X16 ->
                each(split(a[0], ScalarKind.HALF, count), x -> ops.convert(ScalarKind.HALF, ScalarKind.FLOAT, x));
            case PACK_DOUBLE_2X32, UNPACK_DOUBLE_2X32, PACK_FLOAT_2X16, UNPACK_FLOAT_2X16, REPACK ->
                split(join(a, kind.bits()), result.kind(), count);
            case PACK_U8 -> new int[] {join(a, Byte.SIZE)};
            case PACK_CLAMP_U8 -> packClamped(a, 0, 0xFF);
            case PACK_CLAMP_S8 -> packClamped(a, Byte.MIN_VALUE, Byte.MAX_VALUE);
            case UNPACK_U8U32, UNPACK_U8U16 -> split(a[0], ScalarKind.UINT8, count);
            case UNPACK_S8S32, UNPACK_S8S16 -> split(a[0], ScalarKind.INT8, count);
            case COLOR_TO_UBYTE4 ->
                each(
                        new int[] {a[2], a[1], a[0], a[3]},
                        x -> ops.convert(kind, ScalarKind.INT, ops.multiply(kind, x, ops.number(kind, COLOR_SCALE))));
            case DOT4_ADD_U8, DOT4_ADD_I8 -> {
                ScalarKind bytes = ScalarKind.integer(Byte.SIZE, builtin == Builtin.DOT4_ADD_I8);
                yield accumulate(
                        result.kind(), split(a[0], bytes, 4), split(arguments[1][0], bytes, 4), arguments[2][0]);
            }
            case DOT2_ADD -> {
                IntUnaryOperator widened = x -> ops.convert(kind, ScalarKind.FLOAT, x);
                yield accumulate(ScalarKind.FLOAT, each(a, widened), each(arguments[1], widened), arguments[2][0]);
            }
            case ADD_UINT64 -> addPairs(a, arguments[1]);
            case MSAD4 -> maskedDifferences(a[0], join(arguments[1], Integer.SIZE), arguments[2]);
            default -> null;
        };
    }

    private static int[] each(int[] value, IntUnaryOperator function) {
        return Arrays.stream(value).map(function).toArray();
    }

    /** The low bits of each part in one register, the first lowest. */
    private int join(int[] parts, int bits) {
        long mask = -1L >>> (Long.SIZE - bits);
        return ops.code().compute(d -> (lane, r) -> {
            long joined = 0;
            for (int i = 0; i < parts.length; i++) {
                joined |= (r[parts[i]] & mask) << (i * bits);
            }
            r[d] = joined;
        });
    }

    private int[] split(int whole, ScalarKind kind, int count) {
        return each(Registers.range(0, count), i -> ops.map(whole, x -> kind.wrap(x >>> (i * kind.bits()))));
    }

    private static float scale(int bits, boolean signed) {
        return (1 << (signed ? bits - 1 : bits)) - 1f;
    }

    private int[] packNormalised(int[] value, boolean signed) {
        int bits = Integer.SIZE / value.length;
        float scale = scale(bits, signed);
        int[] fields = each(
                value,
                a -> ops.map(a, x -> {
                    float number = Float.intBitsToFloat((int) x);
                    float least = signed ? -1 : 0;
                    return (long) Math.rint((number > least ? Math.min(number, 1) : least) * scale);
                }));
        return new int[] {join(fields, bits)};
    }

    private int[] unpackNormalised(int word, int count, boolean signed) {
        int bits = Integer.SIZE / count;
        int scale = ops.number(ScalarKind.FLOAT, scale(bits, signed));
        return each(split(word, ScalarKind.integer(bits, signed), count), field -> {
            int number = ops.divide(ScalarKind.FLOAT, ops.convert(ScalarKind.INT, ScalarKind.FLOAT, field), scale);
            return signed ? ops.extreme(true, ScalarKind.FLOAT, number, ops.number(ScalarKind.FLOAT, -1)) : number;
        });
    }

    private int[] packClamped(int[] value, long least, long greatest) {
        return new int[] {join(each(value, a -> ops.map(a, x -> Math.max(least, Math.min(greatest, x)))), Byte.SIZE)};
    }

    private int[] accumulate(ScalarKind kind, int[] a, int[] b, int sum) {
        int dot = ops.fold(BinaryOp.ADD, kind, each(Registers.range(0, a.length), i -> ops.multiply(kind, a[i], b[i])));
        return new int[] {ops.add(kind, dot, sum)};
    }

    private int[] addPairs(int[] a, int[] b) {
        int[] sums = new int[a.length];
        for (int i = 0; i < a.length; i += 2) {
            int sum = ops.add(
                    ScalarKind.UINT64,
                    join(new int[] {a[i], a[i + 1]}, Integer.SIZE),
                    join(new int[] {b[i], b[i + 1]}, Integer.SIZE));
            System.arraycopy(split(sum, ScalarKind.UINT, 2), 0, sums, i, 2);
        }
        return sums;
    }

    /** For each of four alignments, the differences from those bytes of the reference that are not zero. */
    private int[] maskedDifferences(int reference, int source, int[] sums) {
        return each(
                Registers.range(0, sums.length),
                i -> ops.add(ScalarKind.UINT, sums[i], ops.map(reference, source, (wanted, bytes) -> {
                    long sum = 0;
                    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                        long one = (wanted >>> shift) & 0xFF;
                        sum += one == 0 ? 0 : Math.abs(one - ((bytes >>> (shift + i * Byte.SIZE)) & 0xFF));
                    }
                    return sum;
                })));
    }
}
