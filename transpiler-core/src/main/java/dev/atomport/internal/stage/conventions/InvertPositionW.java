package dev.atomport.internal.stage.conventions;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fragment's {@code SV_Position.w} is the clip-space w, and {@code gl_FragCoord.w} its reciprocal, so
 * {@code position.w} and {@code 1.0 / gl_FragCoord.w} become each other. A read of x, y and z alone is left as it is.
 */
@Contract(accepts = Form.SPELLED)
final class InvertPositionW extends Rewriter {
    InvertPositionW() {
        super(Form.SYSTEM_VALUE);
    }

    @Override
    protected Expr expression(Expr expr) {
        Origin at = expr.origin().derived();
        Expr inverted = invertedW(expr);
        if (inverted != null) {
            return Trees.withOrigin(inverted, expr.origin());
        } else if (expr instanceof Expr.Construct construct
                && construct.parts().size() == 2
                && construct.parts().get(0) instanceof Expr.Swizzle xyz
                && xyz.letters().equals("xyz")
                && isPosition(xyz.base())
                && invertedW(construct.parts().get(1)) != null) {
            return Trees.withOrigin(xyz.base(), expr.origin());
        } else if (isW(expr)) {
            return reciprocal(Trees.withOrigin(expr, at), expr.origin());
        } else if (isPosition(expr)) {
            Expr position = Trees.withOrigin(expr, at);
            List<Expr> parts =
                    List.of(Exprs.components(position, 0, 3), reciprocal(Exprs.components(position, 3, 1), at));
            return new Expr.Construct(expr.type(), parts, false, expr.origin());
        }
        return avoidsW(expr) ? expr : super.expression(expr);
    }

    private static boolean avoidsW(Expr expr) {
        if (expr instanceof Expr.Swizzle swizzle && isPosition(swizzle.base())) {
            return swizzle.letters().chars().noneMatch(letter -> "waq".indexOf(letter) >= 0);
        } else if (expr instanceof Expr.Index index && isPosition(index.base())) {
            return Constants.integer(index.index()).orElse(3) < 3;
        }
        return expr instanceof Expr.Convert convert
                && isPosition(convert.operand())
                && Types.components(convert.type()) < 4;
    }

    /** The w in {@code 1.0 / w}, if that is what this is. */
    private static @Nullable Expr invertedW(Expr expr) {
        if (expr instanceof Expr.Binary binary && binary.op() == BinaryOp.DIVIDE && isW(binary.right())) {
            Constant one =
                    Exprs.unconverted(binary.left()) instanceof Expr.Literal ? Constants.evaluate(binary.left()) : null;
            return one != null && one.scalar() == ScalarKind.FLOAT.encode(1) ? binary.right() : null;
        }
        return null;
    }

    private static Expr reciprocal(Expr w, Origin origin) {
        return Exprs.binary(BinaryOp.DIVIDE, Exprs.real(ScalarKind.FLOAT, 1, origin), w, origin);
    }

    private static boolean isW(Expr expr) {
        return expr instanceof Expr.Swizzle swizzle
                && swizzle.letters().length() == 1
                && swizzle.component(0) == 3
                && isPosition(swizzle.base());
    }

    private static boolean isPosition(Expr expr) {
        return expr instanceof Expr.SystemRef system && system.value() == SystemValue.FRAG_COORD;
    }
}
