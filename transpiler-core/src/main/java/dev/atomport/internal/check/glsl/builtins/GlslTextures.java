package dev.atomport.internal.check.glsl.builtins;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.expressions.GlslCall;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.check.glsl.expressions.GlslPlaces;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.TextureType.Dimension;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.builtins.TextureOp.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The texture functions (8.9). A lookup's name lists its arguments, as in {@code textureProjGradOffset}, and its
 * sampler's type gives their sizes.
 */
final class GlslTextures {
    private final GlslCall call;
    private final TextureType type;
    private final List<Role> roles = new ArrayList<>();
    private final List<Expr> operands = new ArrayList<>();
    private int next = 1;

    /** The words of a lookup's name. */
    private record Lookup(
            boolean projective, boolean lod, boolean gradients, boolean offset, boolean clamp, boolean splats) {}

    private GlslTextures(GlslCall call, boolean filters) {
        this.call = call;
        Expr handle = call.argument(0);
        if (!(handle.type() instanceof TextureType texture)
                || texture.usage() == TextureType.Usage.STORAGE
                || (texture.usage() == TextureType.Usage.SUBPASS) != call.name().equals("subpassLoad")
                || (filters
                        && (texture.usage() != TextureType.Usage.COMBINED
                                || texture.multisampled()
                                || texture.dimension() == Dimension.BUFFER))) {
            throw call.mismatch();
        }
        this.type = texture;
        add(Role.TEXTURE, handle instanceof Expr.Construct pair ? pair.parts().get(0) : handle);
        if (filters && handle instanceof Expr.Construct pair) {
            add(Role.SAMPLER, pair.parts().get(1));
        }
    }

    /** The call, or null if no texture function has the name. */
    static @Nullable Expr call(GlslContext context, GlslCall call) {
        Expr result = byName(call);
        Expr offset = result instanceof Expr.Texture lookup && lookup.op() != TextureOp.GATHER
                ? lookup.operand(Role.OFFSET)
                : null;
        if (offset != null && readsVariable(offset) && !context.hasExtension("GL_EXT_texture_offset_non_const")) {
            throw GlslCheckProblem.NOT_CONSTANT.refuse(offset.origin(), "a texel offset");
        }
        return result;
    }

    /** A lookup of GL_ARB_sparse_texture2, which writes its texel to an argument and gives a residency code; or null. */
    static @Nullable Expr sparse(GlslContext context, GlslCall call) {
        String name = "t" + call.name().substring("sparseT".length());
        if (!name.endsWith("ARB") || name.contains("Proj") || name.contains("Offsets") || name.contains("Query")) {
            return null;
        }
        name = name.endsWith("ClampARB") ? name : name.substring(0, name.length() - "ARB".length());
        // Only a bias or a gathered component, which are scalars, can follow the texel.
        boolean compares = call.argument(0).type() instanceof TextureType texture && texture.shadow();
        int position = call.count() - 1;
        if (compares ? hasShadowBias(call, name) : call.argument(position).type() instanceof Type.Scalar) {
            position--;
        }
        List<Expr> arguments = new ArrayList<>(call.arguments());
        Expr texel = GlslPlaces.requireWritable(arguments.remove(Math.max(0, position)));
        if (!(call(context, new GlslCall(name, arguments, call.origin().derived())) instanceof Expr.Texture plain)) {
            return null;
        } else if (!plain.type().equals(texel.type())) {
            throw call.mismatch();
        }
        EvaluateOnce once = new EvaluateOnce();
        List<Role> roles = new ArrayList<>(plain.roles());
        List<Expr> operands = new ArrayList<>(plain.operands());
        if (EvaluateOnce.hasSideEffects(texel) || operands.stream().anyMatch(EvaluateOnce::hasSideEffects)) {
            boolean trails = position < call.count() - 1;
            for (int i = 0; i < operands.size() - (trails ? 1 : 0); i++) {
                operands.set(i, once.snapshot(operands.get(i), "argument"));
            }
            texel = once.place(texel, true);
        }
        Expr status = once.declare("status", Type.UINT, call.origin());
        roles.add(Role.STATUS);
        operands.add(status);
        Expr lookup = new Expr.Texture(plain.op(), List.copyOf(roles), operands, plain.type(), plain.origin());
        once.add(Exprs.assign(texel, lookup, call.origin()));
        return once.finish(Exprs.convert(status, Type.INT), call.origin());
    }

    /** A shadow lookup's texel is a scalar too, so only the count of arguments tells. */
    private static boolean hasShadowBias(GlslCall call, String name) {
        int required = 3
                + (((TextureType) call.argument(0).type()).coordinates() == 4 ? 1 : 0)
                + (name.contains("Offset") ? 1 : 0)
                + (name.contains("Clamp") ? 1 : 0);
        return !name.contains("Gather") && !name.contains("Lod") && !name.contains("Grad") && call.count() > required;
    }

    private static boolean readsVariable(Expr value) {
        return value instanceof Expr.Ref ref
                ? !ref.variable().has(Qualifier.CONST)
                : !(value instanceof Expr.Length)
                        && Trees.operands(value).stream().anyMatch(GlslTextures::readsVariable);
    }

    private static @Nullable Expr byName(GlslCall call) {
        return switch (call.name()) {
            case "textureSize" -> new GlslTextures(call, false).size();
            case "textureQueryLevels" -> new GlslTextures(call, false).finish(TextureOp.LEVELS, Type.INT);
            case "textureSamples" -> new GlslTextures(call, false).finish(TextureOp.SAMPLES, Type.INT);
            case "textureQueryLod", "textureQueryLOD" -> new GlslTextures(call, true).queryLod();
            case "texelFetch", "texelFetchOffset", "texelFetchBuffer", "texelFetch2D", "texelFetch3D" ->
                new GlslTextures(call, false).fetch();
            case "textureGather", "textureGatherOffset", "textureGatherOffsets" ->
                new GlslTextures(call, true).gather();
            case "subpassLoad" -> new GlslTextures(call, false).subpass();
            default -> {
                Lookup lookup = lookup(call.name());
                yield lookup == null ? null : new GlslTextures(call, true).sample(lookup);
            }
        };
    }

    /** Reads a name such as {@code textureLodOffset}, or an old one such as {@code shadow2DProjLod}. */
    private static @Nullable Lookup lookup(String name) {
        StringBuilder rest = new StringBuilder(name);
        boolean shadow = strip(rest, "shadow");
        if (!shadow && !strip(rest, "texture")) {
            return null;
        }
        boolean shaped = strip(rest, "1D") || strip(rest, "2D") || strip(rest, "3D") || strip(rest, "Cube");
        if (shaped && !strip(rest, "Rect")) {
            strip(rest, "Array");
        }
        boolean projective = strip(rest, "Proj");
        boolean lod = strip(rest, "Lod");
        boolean gradients = !lod && strip(rest, "Grad");
        boolean offset = strip(rest, "Offset");
        boolean clamp = strip(rest, "ClampARB");
        boolean es = shaped && strip(rest, "EXT");
        boolean known = (shaped || !shadow)
                && (rest.isEmpty() || (shaped && rest.toString().equals("ARB")));
        return known ? new Lookup(projective, lod, gradients, offset, clamp, shadow && !es) : null;
    }

    private static boolean strip(StringBuilder text, String word) {
        boolean found = text.indexOf(word) == 0;
        if (found) {
            text.delete(0, word.length());
        }
        return found;
    }

    private Expr sample(Lookup lookup) {
        if (lookup.projective()) {
            projectiveCoordinate();
        } else if (!type.shadow() || type.coordinates() == 4) {
            take(Role.COORDINATE, floats(type.coordinates()));
            takeIf(type.shadow(), Role.COMPARE, Type.FLOAT);
        } else if (type.coordinates() == 1) {
            Expr padded = call.argument(next++, floats(3));
            add(
                    Role.COORDINATE_AND_COMPARE,
                    new Expr.Swizzle(padded, "xz", padded.origin().derived()));
        } else {
            take(Role.COORDINATE_AND_COMPARE, floats(type.coordinates() + 1));
        }
        takeIf(lookup.lod(), Role.LOD, Type.FLOAT);
        takeIf(lookup.gradients(), Role.DDX, floats(type.dimension().axes()));
        takeIf(lookup.gradients(), Role.DDY, floats(type.dimension().axes()));
        takeIf(lookup.offset(), Role.OFFSET, offsetType(lookup.offset()));
        takeIf(lookup.clamp(), Role.MIN_LOD, Type.FLOAT);
        takeIf(!lookup.lod() && !lookup.gradients() && next < call.count(), Role.BIAS, Type.FLOAT);
        Expr result = finish(
                TextureOp.SAMPLE, type.shadow() ? new Type.Scalar(type.texel().kind()) : type.texel());
        return lookup.splats() ? Exprs.cast(result, type.texel()) : result;
    }

    private void projectiveCoordinate() {
        if (type.arrayed() || type.dimension() == Dimension.CUBE) {
            throw call.mismatch();
        }
        boolean four = type.shadow() || Types.components(call.argument(next).type()) == 4;
        take(Role.PROJECTIVE_COORDINATE, floats(four ? 4 : type.coordinates() + 1));
    }

    private Expr fetch() {
        if (type.dimension() == Dimension.CUBE || type.shadow()) {
            throw call.mismatch();
        }
        boolean offset = call.name().endsWith("Offset");
        take(Role.COORDINATE, Types.vector(ScalarKind.INT, type.coordinates()));
        takeIf(hasLevels(), Role.LOD, Type.INT);
        takeIf(type.multisampled(), Role.SAMPLE, Type.INT);
        takeIf(offset, Role.OFFSET, offsetType(offset));
        return finish(TextureOp.FETCH, type.texel());
    }

    private Expr gather() {
        if (type.dimension() == Dimension.D1 || type.dimension() == Dimension.D3) {
            throw call.mismatch();
        }
        take(Role.COORDINATE, floats(type.coordinates()));
        takeIf(type.shadow(), Role.COMPARE, Type.FLOAT);
        Type offset = offsetType(call.name().contains("Offset"));
        takeIf(call.name().endsWith("Offset"), Role.OFFSET, offset);
        takeIf(call.name().endsWith("Offsets"), Role.OFFSETS, new Type.Array(offset, 4));
        if (!type.shadow() && next < call.count()) {
            GlslConversions.constant(call.argument(next), "the gathered component", 0, 3);
            take(Role.COMPONENT, Type.INT);
        }
        return finish(TextureOp.GATHER, type.texel());
    }

    private Expr size() {
        takeIf(hasLevels(), Role.LOD, Type.INT);
        return finish(TextureOp.SIZE, Types.vector(ScalarKind.INT, type.sizeComponents()));
    }

    private Expr queryLod() {
        take(Role.COORDINATE, floats(type.dimension().axes()));
        return finish(TextureOp.QUERY_LOD, floats(2));
    }

    private Expr subpass() {
        takeIf(type.multisampled(), Role.SAMPLE, Type.INT);
        return finish(TextureOp.FETCH, type.texel());
    }

    private boolean hasLevels() {
        return !type.multisampled() && type.dimension() != Dimension.BUFFER && type.dimension() != Dimension.RECTANGLE;
    }

    private Type offsetType(boolean used) {
        if (used
                && (type.dimension() == Dimension.CUBE
                        || type.dimension() == Dimension.BUFFER
                        || type.multisampled())) {
            throw call.mismatch();
        }
        return Types.vector(ScalarKind.INT, type.dimension().axes());
    }

    private static Type floats(int components) {
        return Types.vector(ScalarKind.FLOAT, components);
    }

    private void takeIf(boolean wanted, Role role, Type parameter) {
        if (wanted) {
            take(role, parameter);
        }
    }

    private void take(Role role, Type parameter) {
        add(role, call.argument(next++, parameter));
    }

    private void add(Role role, Expr operand) {
        roles.add(role);
        operands.add(operand);
    }

    private Expr finish(TextureOp op, Type result) {
        call.requireCount(next);
        return new Expr.Texture(op, List.copyOf(roles), List.copyOf(operands), result, call.origin());
    }
}
