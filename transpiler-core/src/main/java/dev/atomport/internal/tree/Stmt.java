package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Conditions are scalar bools. */
public sealed interface Stmt {
    Origin origin();

    /** Statements in braces, with a scope of their own. */
    record Block(List<Stmt> statements, Origin origin) implements Stmt {}

    /**
     * Several statements, or none, in the place of one, without a scope: the declarators of {@code int a, b;}, or what a
     * statement was lowered to. The printer adds braces where they are needed.
     */
    record Group(List<Stmt> statements, Origin origin) implements Stmt {}

    /** A local variable. */
    record Declare(Variable variable, @Nullable Expr initialiser, Origin origin) implements Stmt {}

    /** An expression whose value is not used. */
    record Evaluate(Expr expression, Origin origin) implements Stmt {}

    /** {@code if}. */
    record If(
            List<Attribute> attributes,
            Expr condition,
            Stmt then,
            @Nullable Stmt otherwise,
            Origin origin) implements Stmt {}

    /** {@code for}, whose initialiser is a {@link Declare}, an {@link Evaluate} or a {@link Group} of them. */
    record For(
            List<Attribute> attributes,
            @Nullable Stmt initialiser,
            @Nullable Expr condition,
            @Nullable Expr step,
            Stmt body,
            Origin origin)
            implements Stmt {}

    /** {@code while}. */
    record While(List<Attribute> attributes, Expr condition, Stmt body, Origin origin) implements Stmt {}

    /** {@code do ... while}. */
    record DoWhile(List<Attribute> attributes, Stmt body, Expr condition, Origin origin) implements Stmt {}

    /** {@code switch} on a scalar integer. The cases share one scope and fall through. */
    record Switch(List<Attribute> attributes, Expr selector, List<Case> cases, Origin origin) implements Stmt {}

    /** One label, a constant of the selector's type or null for the default, and what follows it. Its origin is the label. */
    record Case(@Nullable Expr label, List<Stmt> statements, Origin origin) {}

    /** {@code return}. */
    record Return(@Nullable Expr value, Origin origin) implements Stmt {}

    /** Any other statement that is a single word. */
    record Jump(Kind kind, Origin origin) implements Stmt {
        /** Where a jump goes. */
        public enum Kind {
            BREAK,
            CONTINUE,
            /** {@code discard} in either language. */
            DISCARD,
            /** GLSL's {@code demote}, after which the invocation goes on as a helper. */
            DEMOTE
        }
    }

    /**
     * Only in a lowered tree: a helper's body in the target's own words, indented by four blanks a level. It names
     * nothing but built-ins, the function's parameters and its own locals.
     */
    record Verbatim(String lines, Origin origin) implements Stmt {}
}
