package dev.atomport.internal.check;

import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.Expr;

/** Told what each name, member and call means, even in a function that is then refused and leaves no tree. */
public interface CheckListener {
    /** A class, since a lambda would cost every port its bootstrap. */
    CheckListener NONE = new CheckListener() {
        @Override
        public Expr checked(ExprSyntax syntax, Expr meaning) {
            return meaning;
        }
    };

    /** Returns the meaning. */
    Expr checked(ExprSyntax syntax, Expr meaning);
}
