package dev.atomport.internal.lower.hlsl.textures;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.print.hlsl.SubpassMacros;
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
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Turns GLSL's texture functions into the methods of HLSL's textures.
 *
 * <pre>{@code
 * textureLod(t, uv, 2.0)  =>  t.SampleLevel(tSampler, uv, 2.0)
 * textureSize(t, 0)       =>  uint2 tSize; t.GetDimensions(tSize.x, tSize.y); ... int2(tSize)
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class SpellTextures extends Rewriter {
    private static final TextureOp.Role SAMPLER = TextureOp.Role.SAMPLER;
    private static final TextureOp.Role COORDINATE = TextureOp.Role.COORDINATE;
    private static final TextureOp.Role COMPARE = TextureOp.Role.COMPARE;
    private static final TextureOp.Role LOD = TextureOp.Role.LOD;
    private static final TextureOp.Role BIAS = TextureOp.Role.BIAS;
    private static final TextureOp.Role OFFSET = TextureOp.Role.OFFSET;
    private static final List<String> CHANNELS = List.of("Red", "Green", "Blue", "Alpha");

    private final Stage stage;
    private final boolean hasEntry;
    private final boolean hasDerivatives;
    private final ShaderModel model;
    private final Diagnostics diagnostics;

    public SpellTextures(Shader shader, ShaderModel model, Diagnostics diagnostics) {
        super(Form.TEXTURE);
        this.stage = shader.stage();
        this.hasEntry = shader.hasEntry();
        this.model = model;
        this.diagnostics = diagnostics;
        hasDerivatives = shader.stage() == Stage.FRAGMENT || shader.groupsDerivatives();
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Swizzle one
                && one.letters().length() == 1
                && one.base() instanceof Expr.Texture query
                && query.op() == TextureOp.QUERY_LOD
                && !query.origin().isWholeMacro()) {
            TextureLookup lookup =
                    new TextureLookup((Expr.Texture) Trees.withOrigin(super.expression(query), expr.origin()));
            checkModel(lookup, query.op());
            return lookup.finish(level(lookup, one.component(0) == 0));
        }
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Texture texture)) {
            return rewritten;
        }
        TextureLookup lookup = new TextureLookup(texture);
        checkModel(lookup, texture.op());
        if (lookup.type().dimension() == TextureType.Dimension.RECTANGLE
                && lookup.has(SAMPLER)
                && texture.op() != TextureOp.FETCH) {
            normalise(lookup);
        }
        return lookup.finish(
                switch (texture.op()) {
                    case SAMPLE ->
                        lookup.type().texel().kind().isFloating() || model.has(67) ? sample(lookup) : nearest(lookup);
                    case FETCH -> fetch(lookup);
                    case GATHER -> gather(lookup);
                    case QUERY_LOD -> queryLod(lookup);
                    case SIZE -> size(lookup);
                    case LEVELS, SAMPLES -> Exprs.convert(TextureDimensions.count(lookup), Type.INT);
                });
    }

    /** A rectangle texture is addressed in texels. */
    private static void normalise(TextureLookup lookup) {
        if (lookup.has(COORDINATE)) {
            lookup.makeRepeatable();
            Expr size = TextureDimensions.query(lookup, null).size();
            for (TextureOp.Role role : List.of(COORDINATE, TextureOp.Role.DDX, TextureOp.Role.DDY)) {
                if (lookup.has(role)) {
                    lookup.set(role, PortNodes.binary(BinaryOp.DIVIDE, lookup.get(role), size));
                }
            }
        }
    }

    private Expr sample(TextureLookup lookup) {
        Origin origin = lookup.origin();
        boolean compares = lookup.has(COMPARE);
        boolean gradients = lookup.has(TextureOp.Role.DDX);
        if (!hasDerivatives && !gradients && !lookup.has(LOD)) {
            // Without derivatives GLSL reads the first level, so a bias or a least level is the level itself.
            List<Expr> level = lookup.present(TextureOp.Role.MIN_LOD, BIAS);
            lookup.set(LOD, level.isEmpty() ? PortNodes.number(0, Type.FLOAT, origin) : level.get(0));
        }
        List<Expr> arguments = lookup.present(SAMPLER, COORDINATE, COMPARE);
        String variant = "";
        if (compares && isAtLevelZero(lookup)) {
            variant = "LevelZero";
        } else if (lookup.has(LOD)) {
            variant = "Level";
            arguments.add(lookup.get(LOD));
        } else if (gradients || (lookup.has(BIAS) && !(compares && isZero(lookup.get(BIAS))))) {
            variant = gradients ? "Grad" : "Bias";
            arguments.addAll(lookup.present(TextureOp.Role.DDX, TextureOp.Role.DDY, BIAS));
        }
        String method = (compares ? "SampleCmp" : "Sample") + variant;
        if (compares && !variant.isEmpty() && !variant.equals("LevelZero")) {
            model.requireForDirect3d(variant.equals("Level") ? 67 : 68, method, origin, diagnostics);
        }
        arguments.addAll(lookup.present(OFFSET));
        if (lookup.has(TextureOp.Role.MIN_LOD) && !variant.startsWith("Level")) {
            if (!lookup.has(OFFSET) && lookup.type().dimension() != TextureType.Dimension.CUBE) {
                arguments.add(Exprs.integer(0, origin));
            }
            arguments.add(lookup.get(TextureOp.Role.MIN_LOD));
        }
        return lookup.callWithStatus(method, arguments, !variant.startsWith("Level"));
    }

    /** Whether a lookup reads the first level, which gradients of zero do too. */
    private static boolean isAtLevelZero(TextureLookup lookup) {
        List<Expr> levels = lookup.has(LOD)
                ? lookup.present(LOD)
                : lookup.present(TextureOp.Role.DDX, TextureOp.Role.DDY, TextureOp.Role.MIN_LOD);
        return (lookup.has(LOD) || lookup.has(TextureOp.Role.DDX))
                && levels.stream().allMatch(SpellTextures::isZero);
    }

    /** What Direct3D has only from some Shader Model on. */
    private void checkModel(TextureLookup lookup, TextureOp op) {
        boolean derives = op == TextureOp.QUERY_LOD
                || (op == TextureOp.SAMPLE && !lookup.has(LOD) && !lookup.has(TextureOp.Role.DDX));
        if (derives && hasDerivatives && StageProperty.WORKGROUP.holdsFor(stage)) {
            model.requireForDirect3d(66, "a derivative in a compute shader", lookup.origin(), diagnostics);
        }
        if (op == TextureOp.QUERY_LOD
                && lookup.get(SAMPLER).type() instanceof Type.Sampler sampler
                && sampler.comparison()
                && !model.has(68)) {
            String feature = "textureQueryLod with a sampler that compares";
            if (model.isLegacy()) {
                model.require(68, feature, lookup.origin());
            }
            diagnostics.report(HlslWriterProblem.NEWER_PROFILE, lookup.origin(), feature, "6.8");
        }
        Constant offset = op != TextureOp.GATHER && lookup.has(OFFSET) ? Constants.evaluate(lookup.get(OFFSET)) : null;
        for (int i = 0; offset != null && i < offset.size(); i++) {
            if (offset.get(i) < -8 || offset.get(i) > 7) {
                model.requireForDirect3d(67, "a texel offset outside -8 to 7", lookup.origin(), diagnostics);
            }
        }
    }

    private static boolean isZero(Expr expr) {
        if (expr instanceof Expr.Convert || expr instanceof Expr.Construct) {
            return Trees.operands(expr).stream().allMatch(SpellTextures::isZero);
        }
        return expr instanceof Expr.Ref ref
                ? ref.variable().storage() != Variable.Storage.SPECIALIZATION
                        && new Constant(new long[(int) Types.components(ref.type())])
                                .equals(ref.variable().constant())
                : expr instanceof Expr.Literal literal && literal.value() == 0;
    }

    /**
     * Integer textures are never filtered, and cannot be sampled before Shader Model 6.7. A gather round a texel's far
     * corner has that texel last, and applies the sampler's addressing to it.
     */
    private Expr nearest(TextureLookup lookup) {
        Origin origin = lookup.origin().derived();
        boolean flat = lookup.type().dimension().axes() == 2;
        if (!flat || lookup.has(TextureOp.Role.STATUS) || (lookup.has(LOD) && !isZero(lookup.get(LOD)))) {
            model.require(67, "sampling an integer texture", origin);
        }
        if (!lookup.has(LOD) && (hasDerivatives || lookup.has(TextureOp.Role.DDX))) {
            diagnostics.report(HlslWriterProblem.INTEGER_LOOKUP_AT_BASE_LEVEL, origin);
        }
        lookup.makeRepeatable();
        Expr size = Exprs.components(TextureDimensions.query(lookup, null).size(), 0, 2);
        Expr coordinate = lookup.get(COORDINATE);
        Expr scaled = PortNodes.binary(BinaryOp.MULTIPLY, Exprs.components(coordinate, 0, 2), size);
        Expr texel = PortNodes.intrinsic(Builtin.FLOOR, scaled.type(), origin, scaled);
        Expr corner = PortNodes.binary(BinaryOp.DIVIDE, PortNodes.binary(BinaryOp.ADD, texel, 1), size);
        if (lookup.type().arrayed()) {
            corner =
                    PortNodes.construct(coordinate.type(), List.of(corner, Exprs.components(coordinate, 2, 1)), origin);
        }
        lookup.set(COORDINATE, lookup.once().hold(corner, "corner"));
        List<Expr> channels = new ArrayList<>();
        for (String channel : CHANNELS) {
            Expr four =
                    lookup.call("Gather" + channel, lookup.present(SAMPLER, COORDINATE, OFFSET), lookup.resultType());
            channels.add(Exprs.components(four, 3, 1));
        }
        return PortNodes.construct(lookup.resultType(), channels, origin);
    }

    /** A module without an entry point has no pixel to pass, so its port serves Vulkan alone. */
    private Expr subpassLoad(TextureLookup lookup) {
        List<Expr> sample = lookup.present(TextureOp.Role.SAMPLE);
        if (!hasEntry) {
            return lookup.call("SubpassLoad", sample, lookup.resultType());
        }
        Origin cause = lookup.origin().derived();
        Expr input = lookup.get(TextureOp.Role.TEXTURE);
        Variable declared = Objects.requireNonNull(PortNodes.rootVariable(input));
        if (declared.storage() == Variable.Storage.RESOURCE) {
            diagnostics.report(HlslWriterProblem.SUBPASS_AS_TEXTURE, declared.origin(), declared.name());
        }
        Expr position = new Expr.SystemRef(SystemValue.FRAG_COORD, false, null, SystemValue.FRAG_COORD.type(), cause);
        List<Expr> arguments = new ArrayList<>(List.of(input, Exprs.components(position, 0, 2)));
        arguments.addAll(sample);
        return Exprs.spelled(
                sample.isEmpty() ? SubpassMacros.LOAD : SubpassMacros.LOAD_SAMPLE,
                arguments,
                lookup.resultType(),
                cause);
    }

    private Expr fetch(TextureLookup lookup) {
        TextureType type = lookup.type();
        if (type.usage() == TextureType.Usage.SUBPASS) {
            return subpassLoad(lookup);
        }
        if (!type.multisampled() && type.dimension() != TextureType.Dimension.BUFFER) {
            Expr coordinate = lookup.get(COORDINATE);
            List<Expr> parts = new ArrayList<>(
                    coordinate instanceof Expr.Construct spelled
                                    && !coordinate.origin().isWholeMacro()
                            ? spelled.parts()
                            : List.of(coordinate));
            parts.add(lookup.has(LOD) ? lookup.get(LOD) : Exprs.integer(0, lookup.origin()));
            Type located = Types.vector(ScalarKind.INT, type.coordinates() + 1);
            lookup.set(
                    COORDINATE,
                    PortNodes.construct(located, parts, coordinate.origin().derived()));
        }
        return lookup.callWithStatus("Load", lookup.present(COORDINATE, TextureOp.Role.SAMPLE, OFFSET), false);
    }

    private static Expr gather(TextureLookup lookup) {
        long channel = lookup.has(TextureOp.Role.COMPONENT)
                ? Constants.integer(lookup.get(TextureOp.Role.COMPONENT)).orElse(0)
                : 0;
        String method =
                lookup.has(COMPARE) ? "GatherCmp" : channel == 0 ? "Gather" : "Gather" + CHANNELS.get((int) channel);
        if (!lookup.has(TextureOp.Role.OFFSETS)) {
            return lookup.callWithStatus(method, lookup.present(SAMPLER, COORDINATE, COMPARE, OFFSET), false);
        }
        // GLSL takes the last texel of each offset's four; Direct3D's four-offset method takes others.
        lookup.makeRepeatable();
        Expr offsets = lookup.get(TextureOp.Role.OFFSETS);
        List<Expr> texels = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            lookup.set(
                    OFFSET,
                    offsets instanceof Expr.Construct list ? list.parts().get(i) : Exprs.index(offsets, i));
            Expr four = lookup.call(method, lookup.present(SAMPLER, COORDINATE, COMPARE, OFFSET), lookup.resultType());
            texels.add(Exprs.components(four, 3, 1));
        }
        return PortNodes.construct(lookup.resultType(), texels, lookup.origin());
    }

    private static Expr queryLod(TextureLookup lookup) {
        lookup.makeRepeatable();
        return PortNodes.construct(
                lookup.resultType(), List.of(level(lookup, true), level(lookup, false)), lookup.origin());
    }

    private static Expr level(TextureLookup lookup, boolean clamped) {
        String method = clamped ? "CalculateLevelOfDetail" : "CalculateLevelOfDetailUnclamped";
        return lookup.call(method, lookup.present(SAMPLER, COORDINATE), Type.FLOAT);
    }

    private static Expr size(TextureLookup lookup) {
        Expr level = lookup.has(LOD) && !isZero(lookup.get(LOD)) ? lookup.get(LOD) : null;
        return Exprs.convert(TextureDimensions.query(lookup, level).size(), lookup.resultType());
    }
}
