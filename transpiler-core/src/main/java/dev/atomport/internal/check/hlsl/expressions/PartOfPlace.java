package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import java.util.List;

/** Something that HLSL can assign but that is no place in the tree: a bit field, or scattered parts of a matrix. */
interface PartOfPlace {
    /** Its value, given what holds it, which must be safe to repeat. */
    Expr read(Expr holder, Origin origin);

    /** The assignments that store a value. Both operands must be safe to repeat. */
    List<Expr> write(Expr holder, Expr value, Origin origin);
}
