package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.IdentityHashMap;
import java.util.List;

/** The flavours of expressions and variables. Nearly all are plain, and are not recorded. */
final class Flavours {
    private final IdentityHashMap<Expr, Flavour> expressions = new IdentityHashMap<>();
    private final IdentityHashMap<Variable, Flavour> variables = new IdentityHashMap<>();

    Flavour of(Expr expr) {
        Flavour flavour = expr instanceof Expr.Ref ref ? variables.get(ref.variable()) : expressions.get(expr);
        return flavour == null ? Flavour.PLAIN : flavour;
    }

    boolean isLiteral(Expr expr) {
        return of(expr).isLiteral();
    }

    /** Records the flavour of a new node. That of an array or resource is its elements'. */
    Expr mark(Expr expr, Flavour flavour) {
        if (!flavour.equals(Flavour.PLAIN)) {
            expressions.put(expr, flavour);
        }
        return expr;
    }

    Variable mark(Variable variable, Flavour flavour) {
        if (!flavour.equals(Flavour.PLAIN)) {
            variables.put(variable, flavour);
        }
        return variable;
    }

    /** The type that a template parameter or {@code auto} takes from a value. */
    HlslType typeOf(Expr expr) {
        if (isLiteral(expr)) {
            return HlslType.of(expr.type().equals(Type.UINT) ? Type.INT : expr.type());
        }
        return HlslType.of(expr.type(), of(expr));
    }

    /** The flavour of arithmetic in a kind. An integer makes {@code half} a float, but not {@code min16float}. */
    Flavour combine(ScalarKind kind, List<Expr> operands) {
        Flavour.Precision strongest = Flavour.Precision.LITERAL;
        boolean allLiteral = true;
        boolean mixed = false;
        for (Expr operand : operands) {
            Flavour.Precision precision = of(operand).precision();
            ScalarKind own = Types.kind(operand.type());
            allLiteral &= precision == Flavour.Precision.LITERAL;
            mixed |= own.isInteger() && precision != Flavour.Precision.LITERAL;
            if (own != ScalarKind.BOOL && own.isFloating() == kind.isFloating() && precision.compareTo(strongest) > 0) {
                strongest = precision;
            }
        }
        boolean full = strongest == Flavour.Precision.LITERAL
                ? !allLiteral
                : (strongest == Flavour.Precision.PARTIAL && mixed);
        return (full || kind == ScalarKind.BOOL) ? Flavour.PLAIN : new Flavour(strongest, null);
    }
}
