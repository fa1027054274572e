package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Op;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The built-ins on whole vectors and matrices, spelled out as operations on their scalars. */
final class VectorBuiltins {
    private final Scalars ops;

    VectorBuiltins(Scalars ops) {
        this.ops = ops;
    }

    /** The result, or null if it is not one of these. */
    @Nullable
    List<Value> build(Builtin builtin, List<Type> types, List<List<Value>> arguments, Type.Numeric result) {
        List<Value> a = arguments.get(0);
        List<Value> b = arguments.get(Math.min(1, arguments.size() - 1));
        int count = result.components();
        ScalarKind kind = result.kind();
        return switch (builtin) {
            case ANY, ALL_OF ->
                List.of(ops.fold(
                        builtin == Builtin.ANY ? Op.OR : Op.AND, Code.each(a, x -> ops.convert(x, ScalarKind.BOOL))));
            case DOT -> List.of(dot(a, b));
            case LENGTH -> List.of(length(a));
            case DISTANCE -> List.of(length(Code.build(a.size(), i -> ops.subtract(a.get(i), b.get(i)))));
            case CROSS -> cross(a, b);
            case NORMALIZE -> {
                Value length = length(a);
                yield Code.each(a, x -> ops.divide(x, length));
            }
            case FACEFORWARD -> {
                Value facing = ops.isNegative(dot(arguments.get(2), b));
                yield Code.each(a, x -> ops.select(facing, x, ops.apply(Op.NEGATE, x)));
            }
            case REFLECT -> {
                Value twice = ops.multiply(Scalars.number(kind, 2), dot(b, a));
                yield Code.build(count, i -> ops.subtract(a.get(i), ops.multiply(twice, b.get(i))));
            }
            case REFRACT -> refract(a, b, arguments.get(2).get(0));
            case LIT -> lighting(a.get(0), b.get(0), arguments.get(2).get(0));
            case DST -> List.of(Scalars.number(kind, 1), ops.multiply(a.get(1), b.get(1)), a.get(2), b.get(3));
            case MUL -> product(a, b, types.get(0));
            case COLUMN_PRODUCT -> product(b, a, types.get(1));
            case COMPONENT_PRODUCT -> Code.build(count, i -> ops.multiply(a.get(i), b.get(i)));
            case OUTER_PRODUCT -> Code.build(count, i -> ops.multiply(a.get(i % a.size()), b.get(i / a.size())));
            case TRANSPOSE -> {
                int size = rowSize(result);
                yield Code.build(count, i -> a.get(i % size * (count / size) + i / size));
            }
            case DETERMINANT -> List.of(determinant(a));
            case INVERSE -> inverse(a);
            case EXTEND_MATRIX -> extend(types.get(0), a, result);
            default -> null;
        };
    }

    /** The length of {@code m[i]}, or of a vector as one row. */
    private static int rowSize(Type type) {
        return type instanceof Type.Matrix matrix ? matrix.size() : ((Type.Numeric) type).components();
    }

    private Value dot(List<Value> a, List<Value> b) {
        return ops.fold(Op.ADD, Code.build(a.size(), i -> ops.multiply(a.get(i), b.get(i))));
    }

    private Value length(List<Value> a) {
        return a.size() == 1 ? ops.apply(Op.ABS, a.get(0)) : ops.apply(Op.SQRT, dot(a, a));
    }

    private List<Value> refract(List<Value> incident, List<Value> normal, Value ratio) {
        Value one = Scalars.number(ratio.kind(), 1);
        Value cosine = dot(normal, incident);
        Value sineSquared = ops.subtract(one, ops.multiply(cosine, cosine));
        Value k = ops.subtract(one, ops.multiply(ops.multiply(ratio, ratio), sineSquared));
        Value reflected = ops.isNegative(k);
        Value along = ops.add(ops.multiply(ratio, cosine), ops.apply(Op.SQRT, k));
        return Code.build(
                incident.size(),
                i -> ops.select(
                        reflected,
                        Scalars.number(ratio.kind(), 0),
                        ops.subtract(ops.multiply(ratio, incident.get(i)), ops.multiply(along, normal.get(i)))));
    }

    private List<Value> lighting(Value diffuse, Value half, Value exponent) {
        Value zero = Scalars.number(diffuse.kind(), 0);
        Value one = Scalars.number(diffuse.kind(), 1);
        Value unlit = ops.isNegative(diffuse);
        Value dull = ops.apply(Op.OR, unlit, ops.isNegative(half));
        return List.of(
                one, ops.select(unlit, zero, diffuse), ops.select(dull, zero, ops.apply(Op.POW, half, exponent)), one);
    }

    /** With each {@code m[i]} a row, a vector on the left one row, and a vector on the right one column. */
    private List<Value> product(List<Value> left, List<Value> right, Type leftType) {
        int inner = rowSize(leftType);
        int columns = right.size() / inner;
        return Code.build(
                left.size() / inner * columns,
                i -> dot(
                        Code.build(inner, k -> left.get(i / columns * inner + k)),
                        Code.build(inner, k -> right.get(k * columns + i % columns))));
    }

    private Value determinant(List<Value> square) {
        int size = (int) Math.sqrt(square.size());
        return size == 1
                ? square.get(0)
                : dot(square.subList(0, size), Code.build(size, column -> cofactor(square, 0, column)));
    }

    private Value cofactor(List<Value> square, int row, int column) {
        int size = (int) Math.sqrt(square.size());
        int less = size - 1;
        List<Value> minor = Code.build(
                less * less,
                i -> square.get((i / less + (i / less < row ? 0 : 1)) * size + i % less + (i % less < column ? 0 : 1)));
        Value determinant = less == 0 ? Scalars.number(square.get(0).kind(), 1) : determinant(minor);
        return (row + column) % 2 == 0 ? determinant : ops.apply(Op.NEGATE, determinant);
    }

    /** The adjugate over the determinant, by the products that HLSL's helper forms, so that the two agree to the bit. */
    private List<Value> inverse(List<Value> square) {
        int size = (int) Math.sqrt(square.size());
        IntFunction<List<Value>> vector = i -> square.subList(i * size, i * size + Math.min(size, 3));
        List<Value> cofactors = new ArrayList<>();
        Value determinant;
        if (size <= 2) {
            cofactors.addAll(Code.build(square.size(), i -> cofactor(square, i / size, i % size)));
            determinant = determinant(square);
        } else if (size == 3) {
            for (int i = 0; i < size; i++) {
                cofactors.addAll(cross(vector.apply((i + 1) % size), vector.apply((i + 2) % size)));
            }
            determinant = dot(vector.apply(0), cofactors.subList(0, size));
        } else {
            IntFunction<Value> w = i -> square.get(i * size + 3);
            IntFunction<List<Value>> difference = i -> Code.build(
                    3,
                    k -> ops.subtract(
                            ops.multiply(vector.apply(i).get(k), w.apply(i + 1)),
                            ops.multiply(vector.apply(i + 1).get(k), w.apply(i))));
            List<Value> s = cross(vector.apply(0), vector.apply(1));
            List<Value> t = cross(vector.apply(2), vector.apply(3));
            List<Value> u = difference.apply(0);
            List<Value> v = difference.apply(2);
            for (int i = 0; i < size; i++) {
                boolean even = i % 2 == 0;
                List<Value> partner = vector.apply(i ^ 1);
                List<Value> normal = i < 2 ? t : s;
                List<Value> other = i < 2 ? v : u;
                List<Value> crossed = even ? cross(partner, other) : cross(other, partner);
                Value weight = w.apply(i ^ 1);
                cofactors.addAll(Code.build(
                        3,
                        k -> ops.apply(
                                even ? Op.ADD : Op.SUBTRACT, crossed.get(k), ops.multiply(normal.get(k), weight))));
                cofactors.add(even ? ops.apply(Op.NEGATE, dot(partner, normal)) : dot(partner, normal));
            }
            determinant = ops.add(dot(s, v), dot(t, u));
        }
        return Code.build(square.size(), i -> ops.divide(cofactors.get(i % size * size + i / size), determinant));
    }

    private List<Value> cross(List<Value> a, List<Value> b) {
        return Code.build(
                3,
                i -> determinant(
                        List.of(a.get((i + 1) % 3), a.get((i + 2) % 3), b.get((i + 1) % 3), b.get((i + 2) % 3))));
    }

    private List<Value> extend(Type from, List<Value> value, Type.Numeric result) {
        int size = rowSize(result);
        ScalarKind kind = result.kind();
        return Code.build(result.components(), i -> {
            int vector = i / size;
            int component = i % size;
            if (from instanceof Type.Matrix matrix && vector < matrix.vectors() && component < matrix.size()) {
                return ops.convert(value.get(vector * matrix.size() + component), kind);
            } else if (vector != component) {
                return Scalars.number(kind, 0);
            }
            return from instanceof Type.Matrix ? Scalars.number(kind, 1) : ops.convert(value.get(0), kind);
        });
    }
}
