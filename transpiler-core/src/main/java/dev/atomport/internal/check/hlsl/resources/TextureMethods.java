package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.expressions.HlslOperators;
import dev.atomport.internal.check.hlsl.expressions.OverloadChoice;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One access to a texture, a typed buffer or a subpass input. */
public final class TextureMethods {
    private static final List<String> CHANNELS = List.of("Red", "Green", "Blue", "Alpha");
    private static final int MOST_OFFSET = 7;

    private final HlslUnit unit;
    private final Expr texture;
    private final TextureType type;
    private final Origin origin;
    private final List<TextureOp.Role> roles = new ArrayList<>();
    private final List<Expr> operands = new ArrayList<>();

    private String name = "[]";
    private List<Expr> arguments = List.of();
    private int next;

    public TextureMethods(HlslUnit unit, Expr texture, Origin origin) {
        this.unit = unit;
        this.texture = texture;
        this.type = (TextureType) texture.type();
        this.origin = origin;
        add(TextureOp.Role.TEXTURE, texture);
    }

    static boolean hasLevels(TextureType type) {
        return type.usage() == TextureType.Usage.SAMPLED
                && type.dimension() != TextureType.Dimension.BUFFER
                && !type.multisampled();
    }

    /** {@code texture[coordinate]}. */
    public Expr subscript(Expr coordinate) {
        return texel(position(coordinate), Exprs.integer(0, origin));
    }

    /** {@code texture.mips[level][coordinate]} or {@code texture.sample[sample][coordinate]}. */
    public Expr slice(NameSyntax member, Expr which, Expr coordinate) {
        if (!(member.text().equals("mips") ? hasLevels(type) : type.multisampled())) {
            throw HlslCheckProblem.NO_MEMBER.refuse(member.origin(), type, member.text());
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr converted = unit.conversions.implicit(which, Type.INT);
        boolean effects = EvaluateOnce.hasSideEffects(which) || EvaluateOnce.hasSideEffects(coordinate);
        Expr first = effects ? once.snapshot(converted, member.text()) : converted;
        return once.finish(texel(position(coordinate), first), origin.derived());
    }

    /** The call, or null if the texture has no such method. */
    public @Nullable Expr call(String method, List<Expr> given) {
        name = method;
        arguments = given;
        if (type.usage() == TextureType.Usage.SUBPASS) {
            return name.equals("SubpassLoad") ? subpassLoad() : null;
        } else if (name.equals("GetDimensions")) {
            return new DimensionQueries(unit, arguments, origin).ofTexture(texture);
        } else if (name.equals("Load")) {
            return load();
        } else if (name.equals("GetSamplePosition") && type.multisampled() && arguments.size() == 1) {
            return unit.samplePositions.of(texture, arguments.get(0), origin);
        } else if (name.equals("GatherRaw")) {
            throw HlslCheckProblem.NO_COUNTERPART.refuse(origin, "'" + name + "'");
        } else if (!hasLevels(type)) {
            return null;
        }
        return switch (name) {
            case "Sample",
                    "SampleBias",
                    "SampleLevel",
                    "SampleGrad",
                    "SampleCmp",
                    "SampleCmpBias",
                    "SampleCmpLevel",
                    "SampleCmpLevelZero",
                    "SampleCmpGrad" -> sample();
            case "CalculateLevelOfDetail", "CalculateLevelOfDetailUnclamped" -> levelOfDetail();
            default -> name.startsWith("Gather") ? gather() : null;
        };
    }

    /** Integer coordinates, which stay signed if they are. */
    private Expr position(Expr coordinate) {
        boolean signed = HlslOperators.numeric("[]", coordinate, false).kind().isSignedInteger();
        return unit.conversions.implicit(
                coordinate, Types.vector(signed ? ScalarKind.INT : ScalarKind.UINT, type.coordinates()));
    }

    /** The texel at a level, or at a sample, as far as the texture has those. */
    private Expr texel(Expr position, Expr which) {
        if (type.dimension() == TextureType.Dimension.CUBE || type.usage() == TextureType.Usage.SUBPASS) {
            throw HlslCheckProblem.BAD_OPERAND.refuse(origin, name, "a cube texture or subpass input");
        } else if (type.usage() == TextureType.Usage.STORAGE) {
            return flavoured(
                    new Expr.Texel(texture, position, type.multisampled() ? which : null, type.texel(), origin));
        }
        add(TextureOp.Role.COORDINATE, unit.conversions.toKind(position, ScalarKind.INT));
        if (type.dimension() != TextureType.Dimension.BUFFER) {
            add(type.multisampled() ? TextureOp.Role.SAMPLE : TextureOp.Role.LOD, which);
        }
        return flavoured(lookup(TextureOp.FETCH, type.texel()));
    }

    private Expr load() {
        if (type.usage() == TextureType.Usage.STORAGE
                || type.dimension() == TextureType.Dimension.BUFFER
                || type.dimension() == TextureType.Dimension.CUBE) {
            Expr position = position(take());
            Expr sample = type.multisampled() ? unit.conversions.implicit(take(), Type.INT) : Exprs.integer(0, origin);
            return finish(texel(position, sample));
        } else if (type.multisampled()) {
            take(TextureOp.Role.COORDINATE, ScalarKind.INT, type.coordinates());
            take(TextureOp.Role.SAMPLE, ScalarKind.INT, 1);
        } else {
            take(TextureOp.Role.COORDINATE_AND_LOD, ScalarKind.INT, type.coordinates() + 1);
        }
        offset();
        return finish(flavoured(lookup(TextureOp.FETCH, type.texel())));
    }

    private Expr subpassLoad() {
        if (type.multisampled()) {
            take(TextureOp.Role.SAMPLE, ScalarKind.INT, 1);
        }
        requireEnd();
        return flavoured(lookup(TextureOp.FETCH, type.texel()));
    }

    private Expr sample() {
        boolean compares = samplerAndCoordinate(type.coordinates());
        if (name.endsWith("Bias")) {
            take(TextureOp.Role.BIAS, ScalarKind.FLOAT, 1);
        } else if (name.endsWith("Level")) {
            take(TextureOp.Role.LOD, ScalarKind.FLOAT, 1);
        } else if (name.endsWith("LevelZero")) {
            add(TextureOp.Role.LOD, Exprs.real(ScalarKind.FLOAT, 0, origin));
        } else if (name.endsWith("Grad")) {
            take(TextureOp.Role.DDX, ScalarKind.FLOAT, type.dimension().axes());
            take(TextureOp.Role.DDY, ScalarKind.FLOAT, type.dimension().axes());
        }
        offset();
        if (!name.contains("Level") && next < arguments.size()) {
            take(TextureOp.Role.MIN_LOD, ScalarKind.FLOAT, 1);
        }
        return finish(
                compares ? lookup(TextureOp.SAMPLE, Type.FLOAT) : flavoured(lookup(TextureOp.SAMPLE, type.texel())));
    }

    private @Nullable Expr gather() {
        String colour = name.substring((name.startsWith("GatherCmp") ? "GatherCmp" : "Gather").length());
        int channel = colour.isEmpty() ? 0 : CHANNELS.indexOf(colour);
        if (channel < 0
                || (type.dimension() != TextureType.Dimension.D2 && type.dimension() != TextureType.Dimension.CUBE)) {
            return null;
        }
        boolean compares = samplerAndCoordinate(type.coordinates());
        if (compares && channel > 0) {
            throw HlslCheckProblem.NO_COUNTERPART.refuse(origin, "'" + name + "'");
        } else if (arguments.size() - next >= 4) {
            Type each = Types.vector(ScalarKind.INT, 2);
            List<Expr> offsets = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                offsets.add(unit.conversions.implicit(take(), each));
            }
            add(TextureOp.Role.OFFSETS, new Expr.Construct(new Type.Array(each, 4), offsets, true, origin.derived()));
        } else {
            offset();
        }
        if (channel > 0) {
            add(TextureOp.Role.COMPONENT, Exprs.integer(channel, origin));
        }
        return finish(
                flavoured(lookup(TextureOp.GATHER, Types.vector(type.texel().kind(), 4))));
    }

    private Expr levelOfDetail() {
        samplerAndCoordinate(type.dimension().axes());
        requireEnd();
        Expr both = new Expr.Texture(
                TextureOp.QUERY_LOD, roles, operands, Types.vector(ScalarKind.FLOAT, 2), origin.derived());
        return new Expr.Swizzle(both, name.endsWith("Unclamped") ? "y" : "x", origin);
    }

    /** Takes the arguments that every filtered lookup begins with, and says whether it compares. */
    private boolean samplerAndCoordinate(int components) {
        boolean compares = name.contains("Cmp");
        Expr sampler = take();
        if (!(sampler.type() instanceof Type.Sampler given)
                || (given.comparison() != compares && !name.startsWith("Calculate"))) {
            throw OverloadChoice.noOverload(name, arguments, origin);
        }
        add(TextureOp.Role.SAMPLER, sampler);
        take(TextureOp.Role.COORDINATE, ScalarKind.FLOAT, components);
        if (compares) {
            take(TextureOp.Role.COMPARE, ScalarKind.FLOAT, 1);
        }
        return compares;
    }

    private void offset() {
        if (next < arguments.size() && type.dimension() != TextureType.Dimension.CUBE) {
            take(TextureOp.Role.OFFSET, ScalarKind.INT, type.dimension().axes());
            Expr offset = operands.get(operands.size() - 1);
            Constant known = name.startsWith("Gather") ? null : Constants.evaluate(offset);
            for (int i = 0; known != null && i < known.size(); i++) {
                if (known.get(i) < -MOST_OFFSET - 1 || known.get(i) > MOST_OFFSET) {
                    unit.diagnostics.report(HlslCheckProblem.LARGE_OFFSET, offset.origin(), known.get(i));
                }
            }
        }
    }

    private Expr finish(Expr value) {
        int status = next++;
        requireEnd();
        return BufferMethods.withStatus(unit, value, arguments, status);
    }

    private void requireEnd() {
        if (next < arguments.size()) {
            throw OverloadChoice.noOverload(name, arguments, origin);
        }
    }

    private Expr take() {
        if (next >= arguments.size()) {
            throw OverloadChoice.noOverload(name, arguments, origin);
        }
        return arguments.get(next++);
    }

    private void take(TextureOp.Role role, ScalarKind kind, int components) {
        add(role, unit.conversions.implicit(take(), Types.vector(kind, components)));
    }

    private void add(TextureOp.Role role, Expr operand) {
        roles.add(role);
        operands.add(operand);
    }

    private Expr lookup(TextureOp op, Type result) {
        return new Expr.Texture(op, List.copyOf(roles), List.copyOf(operands), result, origin);
    }

    private Expr flavoured(Expr texel) {
        return unit.subtypes.mark(texel, unit.subtypes.of(texture).anonymous());
    }
}
