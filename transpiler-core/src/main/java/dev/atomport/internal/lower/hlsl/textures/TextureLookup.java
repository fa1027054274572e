package dev.atomport.internal.lower.hlsl.textures;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The operands of one texture function as HLSL's methods take them: the coordinate apart from what GLSL packs with it. */
final class TextureLookup {
    private final EvaluateOnce once = new EvaluateOnce();
    private final Map<TextureOp.Role, Expr> operands = new EnumMap<>(TextureOp.Role.class);
    private final Expr.Texture source;
    private final TextureType type;

    TextureLookup(Expr.Texture source) {
        this.source = source;
        type = (TextureType) source.texture().type();
        boolean effects = !isInMethodOrder() && source.operands().stream().anyMatch(EvaluateOnce::hasSideEffects);
        for (int i = 0; i < source.roles().size(); i++) {
            Expr operand = source.operands().get(i);
            TextureOp.Role role = source.roles().get(i);
            operands.put(
                    role,
                    effects && role != TextureOp.Role.STATUS && Constants.evaluate(operand) == null
                            ? once.snapshot(operand, nameOf(role))
                            : operand);
        }
        unpackCoordinate();
    }

    /** Whether the operands will be passed once each and in the order they have, constant ones aside. */
    private boolean isInMethodOrder() {
        return source.op() != TextureOp.QUERY_LOD
                && source.roles().contains(TextureOp.Role.COORDINATE)
                && !source.roles().contains(TextureOp.Role.OFFSETS)
                && type.dimension() != TextureType.Dimension.RECTANGLE
                && (source.op() != TextureOp.SAMPLE || type.texel().kind().isFloating());
    }

    private static String nameOf(TextureOp.Role role) {
        return role.name().contains("COORDINATE") ? "coordinate" : role.name().toLowerCase(Locale.ROOT);
    }

    static boolean compares(Expr.Texture lookup) {
        return lookup.roles().contains(TextureOp.Role.COMPARE)
                || lookup.roles().contains(TextureOp.Role.COORDINATE_AND_COMPARE)
                || (lookup.op() == TextureOp.SAMPLE && lookup.type() instanceof Type.Scalar);
    }

    private void unpackCoordinate() {
        Expr packed = operands.get(TextureOp.Role.COORDINATE_AND_COMPARE);
        Expr projective = operands.get(TextureOp.Role.PROJECTIVE_COORDINATE);
        if (packed != null) {
            int last = ((Type.Numeric) packed.type()).components() - 1;
            Expr coordinate = PortNodes.parts(packed, 0, type.coordinates());
            Expr reference = PortNodes.parts(packed, last, 1);
            if (coordinate == null || reference == null) {
                Expr whole = once.value(packed, "coordinate");
                coordinate = Exprs.components(whole, 0, type.coordinates());
                reference = Exprs.components(whole, last, 1);
            }
            operands.put(TextureOp.Role.COORDINATE, coordinate);
            operands.put(TextureOp.Role.COMPARE, reference);
        } else if (projective != null) {
            Expr whole = once.value(projective, "projected");
            Expr divisor = Exprs.components(whole, ((Type.Numeric) whole.type()).components() - 1, 1);
            operands.put(
                    TextureOp.Role.COORDINATE,
                    PortNodes.binary(BinaryOp.DIVIDE, Exprs.components(whole, 0, type.coordinates()), divisor));
            if (compares(source)) {
                operands.put(
                        TextureOp.Role.COMPARE,
                        PortNodes.binary(BinaryOp.DIVIDE, Exprs.components(whole, 2, 1), divisor));
            }
        }
    }

    TextureType type() {
        return type;
    }

    Origin origin() {
        return source.origin();
    }

    Type resultType() {
        return source.type();
    }

    EvaluateOnce once() {
        return once;
    }

    boolean has(TextureOp.Role role) {
        return operands.containsKey(role);
    }

    Expr get(TextureOp.Role role) {
        return Objects.requireNonNull(operands.get(role));
    }

    void set(TextureOp.Role role, Expr operand) {
        operands.put(role, operand);
    }

    /** Those of these operands that it has. */
    List<Expr> present(TextureOp.Role... roles) {
        List<Expr> found = new ArrayList<>();
        for (TextureOp.Role role : roles) {
            if (has(role)) {
                found.add(get(role));
            }
        }
        return found;
    }

    /** Makes every operand safe to mention several times. */
    void makeRepeatable() {
        operands.replaceAll((role, operand) -> {
            if (role == TextureOp.Role.TEXTURE || role == TextureOp.Role.SAMPLER) {
                return once.place(operand, false);
            }
            boolean unpacked =
                    role == TextureOp.Role.COORDINATE_AND_COMPARE || role == TextureOp.Role.PROJECTIVE_COORDINATE;
            return unpacked || Constants.evaluate(operand) != null ? operand : once.value(operand, nameOf(role));
        });
    }

    /** A call of one of the texture's methods, as a part of the result. */
    Expr call(String method, List<Expr> arguments, Type result) {
        return PortNodes.call(get(TextureOp.Role.TEXTURE), method, arguments, Effect.READS, result, origin().derived());
    }

    /**
     * The call that is the whole lookup. A sparse one's status comes after all optional arguments, so those are filled in.
     *
     * @param clamps whether the method takes a least level after its offset
     */
    Expr callWithStatus(String method, List<Expr> given, boolean clamps) {
        if (!has(TextureOp.Role.STATUS)) {
            return call(method, given, resultType());
        }
        Origin at = origin().derived();
        List<Expr> arguments = new ArrayList<>(given);
        boolean clamped = clamps && has(TextureOp.Role.MIN_LOD);
        if (!has(TextureOp.Role.OFFSET) && !clamped && type.dimension() != TextureType.Dimension.CUBE) {
            arguments.add(Exprs.integer(0, at));
        }
        if (clamps && !clamped) {
            arguments.add(PortNodes.number(0, Type.FLOAT, at));
        }
        arguments.add(get(TextureOp.Role.STATUS));
        return new Expr.Spelled(
                get(TextureOp.Role.TEXTURE),
                method,
                null,
                arguments,
                Set.of(arguments.size() - 1),
                Effect.READS,
                resultType(),
                at);
    }

    Expr finish(Expr result) {
        return once.finish(Trees.withOrigin(result, origin()), origin());
    }
}
