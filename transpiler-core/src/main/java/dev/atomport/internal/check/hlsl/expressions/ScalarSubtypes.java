package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.ScalarSubtype;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.IdentityHashMap;
import java.util.List;

/** The subtypes of expressions and variables. Nearly all are plain, and are not recorded. */
public final class ScalarSubtypes {
    private final IdentityHashMap<Expr, ScalarSubtype> expressions = new IdentityHashMap<>();
    private final IdentityHashMap<Variable, ScalarSubtype> variables = new IdentityHashMap<>();

    public ScalarSubtype of(Expr expr) {
        ScalarSubtype subtype = expr instanceof Expr.Ref ref ? variables.get(ref.variable()) : expressions.get(expr);
        return subtype == null ? ScalarSubtype.PLAIN : subtype;
    }

    public boolean isLiteral(Expr expr) {
        return of(expr).isLiteral();
    }

    /** Records the subtype of a new node. That of an array or resource is its elements'. */
    public Expr mark(Expr expr, ScalarSubtype subtype) {
        if (!subtype.equals(ScalarSubtype.PLAIN)) {
            expressions.put(expr, subtype);
        }
        return expr;
    }

    public Variable mark(Variable variable, ScalarSubtype subtype) {
        if (!subtype.equals(ScalarSubtype.PLAIN)) {
            variables.put(variable, subtype);
        }
        return variable;
    }

    /** The type that a template parameter or {@code auto} takes from a value. */
    public HlslType typeOf(Expr expr) {
        if (isLiteral(expr)) {
            return HlslType.of(expr.type().equals(Type.UINT) ? Type.INT : expr.type());
        }
        return HlslType.of(expr.type(), of(expr));
    }

    /** The subtype of arithmetic in a kind. An integer makes {@code half} a float, but not {@code min16float}. */
    ScalarSubtype combine(ScalarKind kind, List<Expr> operands) {
        ScalarSubtype.Precision strongest = ScalarSubtype.Precision.LITERAL;
        boolean allLiteral = true;
        boolean mixed = false;
        for (Expr operand : operands) {
            ScalarSubtype.Precision precision = of(operand).precision();
            ScalarKind own = Types.kind(operand.type());
            allLiteral &= precision == ScalarSubtype.Precision.LITERAL;
            mixed |= own.isInteger() && precision != ScalarSubtype.Precision.LITERAL;
            if (own != ScalarKind.BOOL && own.isFloating() == kind.isFloating() && precision.compareTo(strongest) > 0) {
                strongest = precision;
            }
        }
        boolean full = strongest == ScalarSubtype.Precision.LITERAL
                ? !allLiteral
                : (strongest == ScalarSubtype.Precision.PARTIAL && mixed);
        return (full || kind == ScalarKind.BOOL) ? ScalarSubtype.PLAIN : new ScalarSubtype(strongest, null);
    }
}
