package dev.atomport.internal.lower.glsl.textures;

import dev.atomport.GlslTarget;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.expressions.Reordering;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.normalise.GroupIntoQuads;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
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
import dev.atomport.internal.tree.builtins.TextureOp;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes apart the operands of texture lookups that GLSL wants apart, and holds in temporaries those whose order of
 * evaluation it would change.
 *
 * <pre>{@code t.Load(int3(p, 0))   ->   t.Load(p, level 0)}</pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class ArrangeLookups extends Rewriter {
    private final Reordering reordering;
    private final GlslTarget target;

    public ArrangeLookups(Shader shader, GlslTarget target) {
        super(Form.TEXTURE);
        this.target = target;

        reordering = new Reordering(shader);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Texture lookup)) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        List<TextureOp.Role> roles = new ArrayList<>(lookup.roles());
        List<Expr> operands = new ArrayList<>(reordering.reorderable(lookup.operands(), "operand", once));
        int packed = roles.indexOf(TextureOp.Role.COORDINATE_AND_LOD);
        if (packed >= 0) {
            List<Expr> parts = split(operands.get(packed), once);
            roles.set(packed, TextureOp.Role.COORDINATE);
            operands.set(packed, parts.get(0));
            roles.add(TextureOp.Role.LOD);
            operands.add(parts.get(1));
        }
        if (lookup.op() == TextureOp.SAMPLE) {
            foldOffset(lookup, roles, operands, once);
            stateGradients(lookup, roles, operands, once);
        }
        int offsets = roles.indexOf(TextureOp.Role.OFFSETS);
        Expr result = new Expr.Texture(lookup.op(), roles, operands, lookup.type(), lookup.origin());
        if (offsets >= 0) {
            result = gatherApart(lookup, roles, operands, once);
        }
        return GlslExprs.finish(once, result, lookup);
    }

    /** A coordinate and the level in its last component. */
    private static List<Expr> split(Expr both, EvaluateOnce once) {
        int size = ((Type.Numeric) both.type()).components() - 1;
        Type coordinate = Types.vector(ScalarKind.INT, size);
        if (Exprs.unconverted(both) instanceof Expr.Construct whole && Types.components(whole.type()) == size + 1) {
            List<Expr> parts = whole.parts();
            Expr level = parts.get(parts.size() - 1);
            if (level.type() instanceof Type.Scalar) {
                Type leading = Types.vector(Types.kind(whole.type()), size);
                Expr position = parts.size() == 2
                        ? parts.get(0)
                        : GlslExprs.construct(leading, parts.subList(0, parts.size() - 1), both.origin());
                return List.of(Exprs.convert(position, coordinate), Exprs.convert(level, Type.INT));
            }
        }
        Expr source = Exprs.unconverted(both);
        Expr held = once.value(source.type() instanceof Type.Vector ? source : both, "location");
        return List.of(
                Exprs.convert(GlslExprs.components(held, 0, size), coordinate),
                Exprs.convert(GlslExprs.components(held, size, 1), Type.INT));
    }

    /**
     * An offset that is constant only once DXC has unrolled and inlined is not one in GLSL. On the first level, where the size
     * of a texel is known, it can go into the coordinate.
     */
    private static void foldOffset(
            Expr.Texture lookup, List<TextureOp.Role> roles, List<Expr> operands, EvaluateOnce once) {
        int position = roles.indexOf(TextureOp.Role.OFFSET);
        Expr level = lookup.operand(TextureOp.Role.LOD);
        if (position < 0
                || Constants.evaluate(operands.get(position)) != null
                || level == null
                || !SpellLookups.isZero(level)) {
            return;
        }
        roles.remove(position);
        Expr offset = GlslExprs.toKind(operands.remove(position), ScalarKind.FLOAT);
        int handle = roles.indexOf(TextureOp.Role.TEXTURE);
        operands.set(handle, once.place(operands.get(handle), false));
        TextureType texture = (TextureType) lookup.texture().type();
        Origin origin = offset.origin().derived();
        Type sizes = Types.vector(ScalarKind.INT, texture.sizeComponents());
        Expr size = new Expr.Texture(
                TextureOp.SIZE, List.of(TextureOp.Role.TEXTURE), List.of(operands.get(handle)), sizes, origin);
        Expr shift = GlslExprs.operator(BinaryOp.DIVIDE, offset, Exprs.convert(size, offset.type()));
        int coordinate = roles.indexOf(TextureOp.Role.COORDINATE);
        if (texture.arrayed()) {
            shift = GlslExprs.construct(
                    operands.get(coordinate).type(), List.of(shift, Exprs.number(ScalarKind.FLOAT, 0, origin)), origin);
        }
        operands.set(coordinate, GlslExprs.operator(BinaryOp.ADD, operands.get(coordinate), shift));
    }

    /**
     * Some comparisons on an array of 2D textures exist only with gradients: one with a bias, and in OpenGL ES one with an
     * offset. A bias scales them by a power of two.
     */
    private void stateGradients(
            Expr.Texture lookup, List<TextureOp.Role> roles, List<Expr> operands, EvaluateOnce once) {
        TextureType texture = (TextureType) lookup.texture().type();
        int bias = roles.indexOf(TextureOp.Role.BIAS);
        boolean lacking = bias >= 0 || (target == GlslTarget.ES && roles.contains(TextureOp.Role.OFFSET));
        if (!lacking
                || !SpellLookups.compares(lookup)
                || !GroupIntoQuads.takesDerivatives(lookup)
                || !texture.arrayed()
                || texture.dimension() != TextureType.Dimension.D2) {
            return;
        }
        int position = roles.indexOf(TextureOp.Role.COORDINATE);
        operands.set(position, once.value(operands.get(position), "coordinate"));
        Expr plane = GlslExprs.components(operands.get(position), 0, 2);
        Expr scale = null;
        if (bias >= 0) {
            roles.remove(bias);
            scale = once.hold(GlslExprs.intrinsic(Builtin.EXP2, Type.FLOAT, operands.remove(bias)), "scale");
        }
        roles.addAll(List.of(TextureOp.Role.DDX, TextureOp.Role.DDY));
        for (Builtin derivative : List.of(Builtin.DDX, Builtin.DDY)) {
            Expr gradient = GlslExprs.intrinsic(derivative, plane.type(), plane);
            operands.add(
                    scale == null
                            ? gradient
                            : GlslExprs.operator(BinaryOp.MULTIPLY, gradient, Exprs.convert(scale, plane.type())));
        }
    }

    /** Direct3D takes component i of the gather at offset i, where {@code textureGatherOffsets} takes the last of each. */
    private static Expr gatherApart(
            Expr.Texture gather, List<TextureOp.Role> roles, List<Expr> operands, EvaluateOnce once) {
        int position = roles.indexOf(TextureOp.Role.OFFSETS);
        List<Expr> held = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = operands.get(i);
            if (Types.isHandle(operand.type())) {
                held.add(once.place(operand, false));
            } else if (i == position ? GlslExprs.isMadeOfParts(operand) : Constants.evaluate(operand) != null) {
                held.add(operand); // each offset is used once
            } else {
                held.add(once.value(operand, roles.get(i) == TextureOp.Role.COORDINATE ? "coordinate" : "operand"));
            }
        }
        List<TextureOp.Role> single = new ArrayList<>(roles);
        single.set(position, TextureOp.Role.OFFSET);
        List<Expr> texels = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            List<Expr> own = new ArrayList<>(held);
            own.set(position, GlslExprs.part(held.get(position), i));
            texels.add(Exprs.components(
                    new Expr.Texture(
                            gather.op(),
                            single,
                            own,
                            gather.type(),
                            gather.origin().derived()),
                    i,
                    1));
        }
        return GlslExprs.construct(gather.type(), texels, gather.origin());
    }
}
