package dev.atomport.internal.check.entry;

import dev.atomport.internal.tree.Constants;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a wire that an expression such as {@code patch[i].normal} names, with the variable it starts from. */
public record Selection(
        Variable holder, Wire wire, @Nullable Expr vertex) {
    /** What an expression selects from the variables that stand for these wires, or null. */
    public static @Nullable Selection of(Expr expr, Map<Variable, Selection> holders) {
        if (expr instanceof Expr.Ref ref) {
            return holders.get(ref.variable());
        } else if (expr instanceof Expr.Member member) {
            Selection base = of(member.base(), holders);
            return base == null ? null : base.part(member.index());
        } else if (expr instanceof Expr.Index index) {
            Selection base = of(index.base(), holders);
            if (base != null && base.wire instanceof Wire.Vertices vertices) {
                return new Selection(base.holder, vertices.each(), index.index());
            }
            return base == null
                    ? null
                    : base.part(Constants.integer(index.index()).orElse(-1));
        }
        return null;
    }

    /** The terminal that an expression is one number of, if that number is an element of a system array; or null. */
    static @Nullable Selection ofElement(Expr expr, Map<Variable, Selection> holders) {
        Expr base = expr;
        while (expr.type() instanceof Type.Scalar
                && (base instanceof Expr.Index
                        || (base instanceof Expr.Swizzle && base.type() instanceof Type.Scalar))) {
            base = Trees.operands(base).get(0);
            Selection selection = of(base, holders);
            if (selection != null) {
                return selection.wire instanceof Terminal terminal && terminal.hasElementsOf(expr.type())
                        ? selection
                        : null;
            }
        }
        return null;
    }

    private @Nullable Selection part(long index) {
        return wire instanceof Wire.Bundle bundle
                        && index >= 0
                        && index < bundle.parts().size()
                ? new Selection(holder, bundle.parts().get((int) index), vertex)
                : null;
    }
}
