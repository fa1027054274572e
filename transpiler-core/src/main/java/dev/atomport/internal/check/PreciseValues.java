package dev.atomport.internal.check;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import java.util.Set;

/** Keeps {@code precise} where the tree has no qualifier to hold it, as on a function's result. */
public final class PreciseValues {
    private PreciseValues() {}

    /** The value by way of a precise local: {@code a * b + c} becomes {@code precise float result = a * b + c; result}. */
    public static Expr hold(Expr value, String name) {
        boolean already = value instanceof Expr.Ref ref && ref.variable().has(Qualifier.PRECISE);
        if (already
                || !Types.contains(
                        value.type(),
                        part -> part instanceof Type.Numeric n && n.kind().isFloating())) {
            return value;
        }
        Variable local =
                Variable.temporary(name, value.type(), value.origin()).withQualifiers(Set.of(Qualifier.PRECISE));
        Origin cause = local.origin();
        return new Expr.Sequence(List.of(new Stmt.Declare(local, value, cause)), Exprs.ref(local, cause), cause);
    }
}
