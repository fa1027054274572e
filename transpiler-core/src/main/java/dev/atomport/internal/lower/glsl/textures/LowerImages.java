package dev.atomport.internal.lower.glsl.textures;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.buffers.SimplifyWrites;
import dev.atomport.internal.lower.glsl.expressions.SpellAtomics;
import dev.atomport.internal.print.glsl.GlslSpelling;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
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
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Effect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Turns the texels of storage images into calls, which take signed coordinates and four channels.
 *
 * <pre>{@code t[p] = t[q];   ->   imageStore(t, ivec2(p), vec4(imageLoad(t, ivec2(q)).x));}</pre>
 */
@Contract(adds = Form.SPELLED)
public final class LowerImages extends Rewriter {
    private LowerImages() {
        super(Form.TEXTURE);
    }

    public static Shader run(Shader shader) {
        return GlslExprs.declares(shader, GlslExprs::isImage)
                ? new LowerImages().rewrite(SimplifyWrites.run(shader, LowerImages::isInTexel))
                : shader;
    }

    private static boolean isInTexel(Expr place) {
        return Exprs.root(place) instanceof Expr.Texel;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Assign assign && isInTexel(assign.target())) {
            return assign.target() instanceof Expr.Texel texel ? store(texel, assign) : expression(storePart(assign));
        } else if (expr instanceof Expr.Atomic atomic && Exprs.root(atomic.place()) instanceof Expr.Texel texel) {
            return atomic(atomic, texel);
        } else if (expr instanceof Expr.Texel texel) {
            Type channels = Types.vector(channelKind(texel), 4);
            Expr all = GlslExprs.memoryCall(
                    "imageLoad",
                    address(texel),
                    Effect.READS,
                    channels,
                    expr.origin().derived());
            Expr declared = Exprs.components(all, 0, texel.type().components());
            Expr value = holdsBits(texel)
                    ? GlslExprs.intrinsic(Builtin.UINT_BITS_TO_FLOAT, texel.type(), declared)
                    : Exprs.convert(declared, texel.type());
            return GlslExprs.standIn(value, expr);
        }
        return super.expression(expr);
    }

    private Expr store(Expr.Texel texel, Expr.Assign assign) {
        ScalarKind kind = channelKind(texel);
        Type channels = Types.vector(kind, 4);
        Expr value = toChannels(texel, expression(assign.value()));
        int given = texel.type().components();
        if (given == 2 || given == 3) {
            List<Expr> parts = new ArrayList<>(List.of(value));
            parts.addAll(Collections.nCopies(4 - given, Exprs.number(kind, 0, assign.origin())));
            value = GlslExprs.construct(channels, parts, value.origin());
        }
        List<Expr> arguments = address(texel);
        arguments.add(Exprs.convert(value, channels));
        return GlslExprs.memoryCall("imageStore", arguments, Effect.WRITES, Type.VOID, assign.origin());
    }

    /** Some channels are written by reading the texel, changing them and writing it back. */
    private static Expr storePart(Expr.Assign assign) {
        EvaluateOnce once = new EvaluateOnce();
        Expr value = once.value(assign.value(), "value");
        Expr place = once.place(assign.target(), false);
        Expr texel = Exprs.root(place);
        Expr copy = once.hold(texel, "channels");
        once.add(Exprs.assign(rerooted(place, copy), value, assign.origin()));
        once.add(Exprs.assign(texel, copy, assign.origin()));
        return once.finish(null, assign.origin());
    }

    private static Expr rerooted(Expr place, Expr root) {
        if (place instanceof Expr.Texel) {
            return root;
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(place));
        operands.set(0, rerooted(operands.get(0), root));
        return Trees.withOperands(place, operands);
    }

    private Expr atomic(Expr.Atomic atomic, Expr.Texel texel) {
        List<Expr> arguments = address(texel);
        for (Expr operand : atomic.operands()) {
            arguments.add(toChannels(texel, expression(operand)));
        }
        Type type = new Type.Scalar(channelKind(texel));
        Expr call = SpellAtomics.call("imageAtomic", atomic, arguments, Set.of(), type);
        return holdsBits(texel) ? GlslExprs.intrinsic(Builtin.UINT_BITS_TO_FLOAT, Type.FLOAT, call) : call;
    }

    private List<Expr> address(Expr.Texel texel) {
        List<Expr> arguments = new ArrayList<>(List.of(expression(texel.image())));
        arguments.add(GlslExprs.toKind(expression(texel.coordinate()), ScalarKind.INT));
        if (texel.sample() != null) {
            arguments.add(Exprs.convert(expression(texel.sample()), Type.INT));
        }
        return arguments;
    }

    private static Expr toChannels(Expr.Texel texel, Expr value) {
        return holdsBits(texel)
                ? GlslExprs.intrinsic(Builtin.FLOAT_BITS_TO_UINT, Type.UINT, value)
                : GlslExprs.toKind(value, channelKind(texel));
    }

    private static boolean holdsBits(Expr.Texel texel) {
        return texel.type().kind().isFloating() && !channelKind(texel).isFloating();
    }

    private static ScalarKind channelKind(Expr.Texel texel) {
        return GlslSpelling.channelKind((TextureType) texel.image().type());
    }
}
