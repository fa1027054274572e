package dev.atomport.internal.emulator.emit;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Builtin;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The built-ins on whole vectors and matrices, spelled out as operations on their scalars. */
final class VectorBuiltins {
    private final Operators ops;
    private final RealBuiltins reals;

    VectorBuiltins(Operators ops, RealBuiltins reals) {
        this.ops = ops;
        this.reals = reals;
    }

    /** The result, or null if it is not one of these. */
    int @Nullable [] compile(
            Builtin builtin, ScalarKind kind, List<Type> types, int[][] arguments, Type.Numeric result) {
        int[] a = arguments[0];
        int[] b = arguments[Math.min(1, arguments.length - 1)];
        int count = result.components();
        return switch (builtin) {
            case ANY, ALL_OF -> {
                int[] truths = build(a.length, i -> ops.convert(kind, ScalarKind.BOOL, a[i]));
                yield new int[] {ops.fold(builtin == Builtin.ANY ? BinaryOp.OR : BinaryOp.AND, ScalarKind.BOOL, truths)
                };
            }
            case DOT -> new int[] {dot(kind, a, b)};
            case LENGTH -> new int[] {length(kind, a)};
            case DISTANCE -> new int[] {length(kind, build(a.length, i -> ops.subtract(kind, a[i], b[i])))};
            case CROSS ->
                build(
                        3,
                        i -> determinant(
                                kind, new int[] {a[(i + 1) % 3], a[(i + 2) % 3], b[(i + 1) % 3], b[(i + 2) % 3]}));
            case NORMALIZE -> {
                int length = length(kind, a);
                yield build(count, i -> ops.divide(kind, a[i], length));
            }
            case FACEFORWARD -> {
                int facing = ops.less(kind, dot(kind, arguments[2], b), ops.number(kind, 0));
                yield build(count, i -> ops.select(facing, a[i], ops.unary(UnaryOp.NEGATE, kind, a[i])));
            }
            case REFLECT -> {
                int twice = ops.multiply(kind, ops.number(kind, 2), dot(kind, b, a));
                yield build(count, i -> ops.subtract(kind, a[i], ops.multiply(kind, twice, b[i])));
            }
            case REFRACT -> refract(kind, a, b, arguments[2][0]);
            case LIT -> lighting(kind, a[0], b[0], arguments[2][0]);
            case DST -> new int[] {ops.number(kind, 1), ops.multiply(kind, a[1], b[1]), a[2], b[3]};
            case MUL -> product(kind, a, b, types.get(0));
            case COLUMN_PRODUCT -> product(kind, b, a, types.get(1));
            case COMPONENT_PRODUCT -> build(count, i -> ops.multiply(kind, a[i], b[i]));
            case OUTER_PRODUCT -> build(count, i -> ops.multiply(kind, a[i % a.length], b[i / a.length]));
            case TRANSPOSE -> {
                int size = rowSize(result);
                yield build(count, i -> a[i % size * (count / size) + i / size]);
            }
            case DETERMINANT -> new int[] {determinant(kind, a)};
            case INVERSE -> inverse(kind, a);
            case EXTEND_MATRIX -> extend(types.get(0), a, result);
            default -> null;
        };
    }

    static int[] build(int count, IntUnaryOperator component) {
        int[] value = new int[count];
        Arrays.setAll(value, component);
        return value;
    }

    /** The length of {@code m[i]}, or of a vector as one row. */
    private static int rowSize(Type type) {
        return type instanceof Type.Matrix matrix ? matrix.size() : ((Type.Numeric) type).components();
    }

    private int dot(ScalarKind kind, int[] a, int[] b) {
        return ops.fold(BinaryOp.ADD, kind, build(a.length, i -> ops.multiply(kind, a[i], b[i])));
    }

    private int length(ScalarKind kind, int[] a) {
        return a.length == 1 ? reals.absolute(kind, a[0]) : reals.squareRoot(kind, dot(kind, a, a));
    }

    private int[] refract(ScalarKind kind, int[] incident, int[] normal, int ratio) {
        int zero = ops.number(kind, 0);
        int one = ops.number(kind, 1);
        int cosine = dot(kind, normal, incident);
        int sineSquared = ops.subtract(kind, one, ops.multiply(kind, cosine, cosine));
        int k = ops.subtract(kind, one, ops.multiply(kind, ops.multiply(kind, ratio, ratio), sineSquared));
        int reflected = ops.less(kind, k, zero);
        int along = ops.add(kind, ops.multiply(kind, ratio, cosine), reals.squareRoot(kind, k));
        return build(
                incident.length,
                i -> ops.select(
                        reflected,
                        zero,
                        ops.subtract(
                                kind, ops.multiply(kind, ratio, incident[i]), ops.multiply(kind, along, normal[i]))));
    }

    private int[] lighting(ScalarKind kind, int diffuse, int half, int exponent) {
        int zero = ops.number(kind, 0);
        int one = ops.number(kind, 1);
        int unlit = ops.less(kind, diffuse, zero);
        int dull = ops.binary(BinaryOp.OR, ScalarKind.BOOL, unlit, ops.less(kind, half, zero));
        return new int[] {
            one, ops.select(unlit, zero, diffuse), ops.select(dull, zero, reals.power(kind, half, exponent)), one
        };
    }

    /** With each {@code m[i]} a row, a vector on the left one row, and a vector on the right one column. */
    private int[] product(ScalarKind kind, int[] left, int[] right, Type leftType) {
        int inner = rowSize(leftType);
        int columns = right.length / inner;
        return build(
                left.length / inner * columns,
                i -> dot(
                        kind,
                        build(inner, k -> left[i / columns * inner + k]),
                        build(inner, k -> right[k * columns + i % columns])));
    }

    private int determinant(ScalarKind kind, int[] square) {
        int size = (int) Math.sqrt(square.length);
        return size == 1
                ? square[0]
                : dot(kind, Arrays.copyOf(square, size), build(size, column -> cofactor(kind, square, 0, column)));
    }

    private int cofactor(ScalarKind kind, int[] square, int row, int column) {
        int size = (int) Math.sqrt(square.length);
        int less = size - 1;
        int[] minor = build(
                less * less,
                i -> square[(i / less + (i / less < row ? 0 : 1)) * size + i % less + (i % less < column ? 0 : 1)]);
        int determinant = less == 0 ? ops.number(kind, 1) : determinant(kind, minor);
        return (row + column) % 2 == 0 ? determinant : ops.unary(UnaryOp.NEGATE, kind, determinant);
    }

    private int[] inverse(ScalarKind kind, int[] square) {
        int size = (int) Math.sqrt(square.length);
        int scale = ops.divide(kind, ops.number(kind, 1), determinant(kind, square));
        return build(square.length, i -> ops.multiply(kind, cofactor(kind, square, i % size, i / size), scale));
    }

    private int[] extend(Type from, int[] value, Type.Numeric result) {
        int size = rowSize(result);
        ScalarKind kind = result.kind();
        return build(result.components(), i -> {
            int vector = i / size;
            int component = i % size;
            if (from instanceof Type.Matrix matrix && vector < matrix.vectors() && component < matrix.size()) {
                return ops.convert(matrix.kind(), kind, value[vector * matrix.size() + component]);
            } else if (vector != component) {
                return ops.number(kind, 0);
            }
            return from instanceof Type.Matrix ? ops.number(kind, 1) : ops.convert(Types.kind(from), kind, value[0]);
        });
    }
}
