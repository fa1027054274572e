package dev.atomport.internal.tree.stages;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.Binding;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a value enters or leaves a stage. Each number is -1 where it is not stated.
 *
 * @param semantic HLSL's, as written, with its index
 * @param index of a dual-source blend output
 * @param primitive the qualifier of an HLSL geometry shader's input, such as {@code triangle}, or that of a mesh shader's
 *     parameter, such as {@code vertices}
 * @param builtin the argument of {@code [[vk::builtin]]}, such as {@code PointSize}
 * @param writtenLocation with {@code writtenIndex}, what the source gave if that is a macro or arithmetic on numbers. They
 *     mention no symbol, so no rewrite need visit them.
 * @param interpolation only of a function's result, which has no qualifiers of its own
 */
public record StageIo(
        @Nullable String semantic,
        int location,
        int component,
        int index,
        int stream,
        @Nullable String primitive,
        @Nullable String builtin,
        @Nullable Expr writtenLocation,
        @Nullable Expr writtenIndex,
        Set<Qualifier> interpolation) {
    public StageIo(
            @Nullable String semantic, int location, int component, int index, int stream, @Nullable String primitive) {
        this(semantic, location, component, index, stream, primitive, null, null, null, Set.of());
    }

    public StageIo withBuiltin(@Nullable String other) {
        return new StageIo(
                semantic,
                location,
                component,
                index,
                stream,
                primitive,
                other,
                writtenLocation,
                writtenIndex,
                interpolation);
    }

    public StageIo withInterpolation(Set<Qualifier> other) {
        return new StageIo(
                semantic, location, component, index, stream, primitive, builtin, writtenLocation, writtenIndex, other);
    }

    /** The same with the source's expressions for its location and index, as far as they can be kept. */
    public StageIo written(@Nullable Expr forLocation, @Nullable Expr forIndex) {
        return new StageIo(
                semantic,
                location,
                component,
                index,
                stream,
                primitive,
                builtin,
                kept(forLocation),
                kept(forIndex),
                interpolation);
    }

    private static @Nullable Expr kept(@Nullable Expr number) {
        return number != null && Binding.isNamed(number) && isArithmetic(number) ? number : null;
    }

    /** Whether both languages spell and compute it alike. */
    private static boolean isArithmetic(Expr expr) {
        boolean plain =
                expr instanceof Expr.Literal || (expr instanceof Expr.Binary binary && binary.op() != BinaryOp.COMMA);
        for (Expr operand : Trees.operands(expr)) {
            plain &= operand.type().equals(expr.type()) && isArithmetic(operand);
        }
        return plain && (expr.type().equals(Type.INT) || expr.type().equals(Type.UINT));
    }

    /** Where the member lies that follows one of this type here: {@code BASE} gives {@code BASE + 1}. */
    public StageIo after(Type type) {
        if (location < 0) {
            return this;
        }
        long step = locations(type);
        Expr base = writtenLocation;
        if (base instanceof Expr.Binary sum && !sum.origin().exact() && sum.right() instanceof Expr.Literal earlier) {
            base = sum.left();
            step += earlier.value();
        }
        Expr written = base == null
                ? null
                : Exprs.binary(
                        BinaryOp.ADD,
                        base,
                        Exprs.number(Types.kind(base.type()), step, base.origin()),
                        base.origin().derived());
        return ofLocation(location + locations(type)).written(written, null);
    }

    public static StageIo ofSemantic(String semantic) {
        return new StageIo(semantic, -1, -1, -1, -1, null);
    }

    public static StageIo ofPrimitive(String qualifier) {
        return new StageIo(null, -1, -1, -1, -1, qualifier);
    }

    public static StageIo ofLocation(int location) {
        return new StageIo(null, location, -1, -1, -1, null);
    }

    /** How many locations a value of this type takes (GLSL 4.60, 4.4.1). */
    public static int locations(Type type) {
        if (type instanceof Type.Array array) {
            return Math.max(1, array.length()) * locations(array.element());
        } else if (type instanceof Type.Matrix matrix) {
            return matrix.vectors() * locations(Types.vector(matrix.kind(), matrix.size()));
        } else if (type instanceof StructType struct) {
            int total = 0;
            for (Field field : struct.fields()) {
                total += locations(field.type());
            }
            return total;
        }
        return type instanceof Type.Vector vector && vector.kind().bits() == 64 && vector.components() > 2 ? 2 : 1;
    }
}
