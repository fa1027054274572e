package dev.atomport.internal.lower.glsl.textures;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.print.glsl.GlslSpelling;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Spells texture lookups and queries. GLSL joins texture and sampler on the spot, takes the reference of a comparison as
 * part of the coordinate, and always gives four channels.
 *
 * <pre>{@code t.SampleLevel(s, uv, 0)   ->   textureLod(sampler2D(t, s), uv, 0.0).x}</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA},
        rejects = Form.SEQUENCE)
public final class SpellLookups extends Rewriter {
    private final Stage stage;

    private SpellLookups(Stage stage) {
        super(Form.TEXTURE);

        this.stage = stage;
    }

    public static Shader run(Shader shader) {
        return new SpellLookups(shader.stage()).rewrite(shader);
    }

    /** Whether a lookup needs a sampler that compares. */
    static boolean compares(Expr.Texture lookup) {
        return lookup.operand(TextureOp.Role.COMPARE) != null;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Texture lookup)) {
            return rewritten;
        }
        TextureType texture = (TextureType) lookup.texture().type();
        boolean image = texture.usage() == TextureType.Usage.STORAGE;
        List<Expr> arguments = new ArrayList<>(List.of(handle(lookup, texture)));
        String name =
                switch (lookup.op()) {
                    case SAMPLE -> sample(lookup, texture, arguments);
                    case FETCH -> fetch(lookup, texture, arguments);
                    case GATHER -> gather(lookup, arguments);
                    case SIZE -> {
                        if (!image && hasLevels(texture)) {
                            arguments.add(level(lookup));
                        }
                        yield image ? "imageSize" : "textureSize";
                    }
                    case LEVELS -> "textureQueryLevels";
                    case SAMPLES -> image ? "imageSamples" : "textureSamples";
                    case QUERY_LOD -> {
                        add(lookup, TextureOp.Role.COORDINATE, arguments);
                        yield "textureQueryLod";
                    }
                };
        Type type = givenType(lookup, texture);
        Effect effect =
                lookup.op() == TextureOp.SAMPLE || lookup.op() == TextureOp.QUERY_LOD ? Effect.READS : Effect.NONE;
        Expr call = GlslExprs.memoryCall(
                name, arguments, effect, type, lookup.origin().derived());
        return GlslExprs.standIn(Exprs.convert(call, lookup.type()), lookup);
    }

    private static Type givenType(Expr.Texture lookup, TextureType texture) {
        return switch (lookup.op()) {
            case SAMPLE, FETCH, GATHER ->
                Types.vector(
                        compares(lookup) ? ScalarKind.FLOAT : GlslSpelling.channelKind(texture),
                        compares(lookup) && lookup.op() == TextureOp.SAMPLE ? 1 : 4);
            default -> lookup.type();
        };
    }

    private static Expr handle(Expr.Texture lookup, TextureType texture) {
        Expr sampler = lookup.operand(TextureOp.Role.SAMPLER);
        if (sampler == null) {
            return lookup.texture();
        }
        Type combined = texture.withUsage(TextureType.Usage.COMBINED, compares(lookup));
        Origin origin = lookup.origin().derived();
        Expr joined = Exprs.spelled(GlslSpelling.of(combined), List.of(lookup.texture(), sampler), combined, origin);
        // It is the operand of the sampling instruction that must be marked (GL_EXT_nonuniform_qualifier).
        return GlslExprs.mentions(joined, node -> Exprs.isCallOf(node, Builtin.NON_UNIFORM))
                ? Exprs.spelled(Builtin.NON_UNIFORM.spelling(Language.GLSL), List.of(joined), combined, origin)
                : joined;
    }

    private String sample(Expr.Texture lookup, TextureType texture, List<Expr> arguments) {
        Expr coordinate = Objects.requireNonNull(lookup.operand(TextureOp.Role.COORDINATE));
        Expr reference = lookup.operand(TextureOp.Role.COMPARE);
        Origin origin = lookup.origin();
        if (reference == null || texture.coordinates() == 4) {
            arguments.add(coordinate);
            add(lookup, TextureOp.Role.COMPARE, arguments);
        } else {
            List<Expr> parts = new ArrayList<>(List.of(coordinate, reference));
            if (texture.coordinates() == 1) {
                parts.add(1, Exprs.number(ScalarKind.FLOAT, 0, origin));
            }
            arguments.add(GlslExprs.construct(
                    Types.vector(ScalarKind.FLOAT, Math.max(3, texture.coordinates() + 1)), parts, origin));
        }
        String name = "texture";
        Expr level = lookup.operand(TextureOp.Role.LOD);
        if (level != null && reference != null && lacksShadowLod(texture) && isZero(level)) {
            // Outside fragment shaders, and with no gradient, it is the first level that is sampled.
            if (texture.coordinates() < 4) {
                Expr none = GlslExprs.filled(
                        Types.vector(ScalarKind.FLOAT, texture.dimension().axes()), 0, origin);
                arguments.addAll(List.of(none, none));
                name += "Grad";
            } else if (StageProperty.DERIVATIVES.holdsFor(stage)) {
                arguments.add(level);
                name += "Lod";
            }
        } else if (add(lookup, TextureOp.Role.LOD, arguments)) {
            name += "Lod";
        } else if (add(lookup, TextureOp.Role.DDX, arguments) && add(lookup, TextureOp.Role.DDY, arguments)) {
            if (reference != null && texture.coordinates() == 4) {
                throw GlslPortProblem.NOT_IN_GLSL.refuse(origin, "a comparison with gradients on an array of cubes");
            }
            name += "Grad";
        }
        name += offset(lookup, arguments) ? "Offset" : "";
        name += add(lookup, TextureOp.Role.MIN_LOD, arguments) ? "ClampARB" : "";
        add(lookup, TextureOp.Role.BIAS, arguments);
        return name;
    }

    /** Whether comparing at a level needs {@code GL_EXT_texture_shadow_lod}. */
    public static boolean lacksShadowLod(TextureType texture) {
        return texture.dimension() == TextureType.Dimension.CUBE
                || (texture.dimension() == TextureType.Dimension.D2 && texture.arrayed());
    }

    private static String fetch(Expr.Texture lookup, TextureType texture, List<Expr> arguments) {
        add(lookup, TextureOp.Role.COORDINATE, arguments);
        add(lookup, TextureOp.Role.SAMPLE, arguments);
        if (texture.usage() == TextureType.Usage.SUBPASS) {
            return "subpassLoad";
        }
        arguments.set(1, GlslExprs.toKind(arguments.get(1), ScalarKind.INT));
        if (hasLevels(texture)) {
            arguments.add(level(lookup));
        }
        Expr offset = lookup.operand(TextureOp.Role.OFFSET);
        if (offset != null && (!hasLevels(texture) || Constants.evaluate(offset) == null)) {
            Expr shift = texture.arrayed()
                    ? GlslExprs.construct(
                            arguments.get(1).type(),
                            List.of(offset, Exprs.integer(0, offset.origin())),
                            offset.origin())
                    : offset;
            arguments.set(1, GlslExprs.operator(BinaryOp.ADD, arguments.get(1), shift));
            return "texelFetch";
        }
        return offset(lookup, arguments) ? "texelFetchOffset" : "texelFetch";
    }

    private static String gather(Expr.Texture lookup, List<Expr> arguments) {
        add(lookup, TextureOp.Role.COORDINATE, arguments);
        add(lookup, TextureOp.Role.COMPARE, arguments);
        String name = add(lookup, TextureOp.Role.OFFSET, arguments) ? "textureGatherOffset" : "textureGather";
        Expr channel = lookup.operand(TextureOp.Role.COMPONENT);
        if (channel != null && !isZero(channel)) {
            if (compares(lookup)) {
                throw GlslPortProblem.NOT_IN_GLSL.refuse(
                        lookup.origin(), "a gather that compares any channel but the first");
            }
            arguments.add(channel);
        }
        return name;
    }

    private static boolean offset(Expr.Texture lookup, List<Expr> arguments) {
        Expr offset = lookup.operand(TextureOp.Role.OFFSET);
        if (offset != null && Constants.evaluate(offset) == null) {
            throw GlslPortProblem.NOT_IN_GLSL.refuse(
                    offset.origin(),
                    "a texel offset that varies widely, except on the first level; add it to the coordinate");
        }
        return add(lookup, TextureOp.Role.OFFSET, arguments);
    }

    private static boolean hasLevels(TextureType texture) {
        return !texture.multisampled() && texture.dimension() != TextureType.Dimension.BUFFER;
    }

    private static Expr level(Expr.Texture lookup) {
        Expr level = lookup.operand(TextureOp.Role.LOD);
        return level == null ? Exprs.integer(0, lookup.origin()) : Exprs.convert(level, Type.INT);
    }

    static boolean isZero(Expr expr) {
        Constant value = Constants.evaluate(expr);
        return value != null && value.scalar() == 0;
    }

    private static boolean add(Expr.Texture lookup, TextureOp.Role role, List<Expr> arguments) {
        Expr operand = lookup.operand(role);
        if (operand != null) {
            arguments.add(role == TextureOp.Role.SAMPLE ? Exprs.convert(operand, Type.INT) : operand);
        }
        return operand != null;
    }
}
