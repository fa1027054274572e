package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constants;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a varying that an expression such as {@code patch[i].normal} names, with the variable it starts from. */
public record Selection(
        Variable interfaceVariable,
        Varying varying,
        @Nullable Expr vertex) {
    /** What an expression selects from the variables that stand for these varyings, or null. */
    public static @Nullable Selection of(Expr expr, Map<Variable, Selection> interfaceVariables) {
        if (expr instanceof Expr.Ref ref) {
            return interfaceVariables.get(ref.variable());
        } else if (expr instanceof Expr.Member member) {
            Selection base = of(member.base(), interfaceVariables);
            return base == null ? null : base.part(member.index());
        } else if (expr instanceof Expr.Index index) {
            Selection base = of(index.base(), interfaceVariables);
            if (base != null && base.varying instanceof Varying.Vertices vertices) {
                return new Selection(base.interfaceVariable, vertices.each(), index.index());
            }
            return base == null
                    ? null
                    : base.part(Constants.integer(index.index()).orElse(-1));
        }
        return null;
    }

    /** The leaf that an expression is one number of, if that number is an element of a system array; or null. */
    static @Nullable Selection ofElement(Expr expr, Map<Variable, Selection> interfaceVariables) {
        Expr base = expr;
        while (expr.type() instanceof Type.Scalar
                && (base instanceof Expr.Index
                        || (base instanceof Expr.Swizzle && base.type() instanceof Type.Scalar))) {
            base = Trees.operands(base).get(0);
            Selection selection = of(base, interfaceVariables);
            if (selection != null) {
                return selection.varying instanceof LeafVarying leaf && leaf.hasElementsOf(expr.type())
                        ? selection
                        : null;
            }
        }
        return null;
    }

    private @Nullable Selection part(long index) {
        return varying instanceof Varying.Aggregate bundle
                        && index >= 0
                        && index < bundle.parts().size()
                ? new Selection(interfaceVariable, bundle.parts().get((int) index), vertex)
                : null;
    }
}
