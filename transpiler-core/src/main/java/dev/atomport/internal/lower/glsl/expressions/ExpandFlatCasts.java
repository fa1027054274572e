package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * Spells out casts that regroup components, since a GLSL constructor takes exactly its type's parts.
 *
 * <pre>{@code (Tile) 0   ->   Tile(0u, uvec4(0u))}</pre>
 */
public final class ExpandFlatCasts extends Rewriter {
    private final Budget spelled = Budget.ofSpelledParts();

    public ExpandFlatCasts() {
        super(Form.CONVERSION);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Convert convert)) {
            return rewritten;
        }
        Type from = convert.operand().type();
        Type to = convert.type();
        if (to instanceof Type.None
                || (Types.isHandle(from) && Types.isHandle(to))
                || (from.equals(to) && !(to instanceof Type.Numeric))) {
            return convert.operand();
        } else if (keepsGrouping(from, to)) {
            return convert;
        }
        GlslExprs.checkSpellable(to, convert.origin());
        spelled.spend(Types.components(to), convert.origin());
        EvaluateOnce once = new EvaluateOnce();
        Expr value = GlslExprs.divisible(convert.operand(), "source", once);
        Expr result = from instanceof Type.Numeric && Types.components(from) == 1
                ? fill(to, Exprs.convert(value, new Type.Scalar(Types.kind(from))))
                : new ComponentQueue(List.of(value), convert.origin()).take(to);
        return GlslExprs.finish(once, result, convert);
    }

    private static boolean keepsGrouping(Type from, Type to) {
        if (!(from instanceof Type.Numeric source) || !(to instanceof Type.Numeric target)) {
            return false;
        } else if (source instanceof Type.Matrix whole && target instanceof Type.Matrix part) {
            if (part.vectors() <= whole.vectors() && part.size() <= whole.size()) {
                return true;
            }
        }
        return source.components() == 1 || (!MatrixShapes.isGrid(source) && !MatrixShapes.isGrid(target));
    }

    /** A value with this scalar in every component. */
    public static Expr fill(Type type, Expr scalar) {
        if (type instanceof Type.Numeric || Types.isHandle(type)) {
            return Exprs.convert(scalar, type);
        }
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < Types.partCount(type); i++) {
            parts.add(fill(GlslExprs.partType(type, i), scalar));
        }
        return GlslExprs.construct(type, parts, scalar.origin());
    }
}
