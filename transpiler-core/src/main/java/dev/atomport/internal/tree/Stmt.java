package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Conditions are scalar bools. */
public sealed interface Stmt {
    Origin origin();

    /** Its {@link Traits}, which the shorter constructor of each record works out. */
    long traits();

    /** Statements in braces, with a scope of their own. */
    record Block(List<Stmt> statements, Origin origin, long traits) implements Stmt {
        public Block(List<Stmt> statements, Origin origin) {
            this(List.copyOf(statements), origin, Traits.ofStatements(statements));
        }
    }

    /**
     * Several statements, or none, in the place of one, without a scope: the declarators of {@code int a, b;}, or what a
     * statement was lowered to. The printer adds braces where they are needed.
     */
    record Group(List<Stmt> statements, Origin origin, long traits) implements Stmt {
        public Group(List<Stmt> statements, Origin origin) {
            this(List.copyOf(statements), origin, Traits.ofStatements(statements));
        }
    }

    /** A local variable. */
    record Declare(Variable variable, @Nullable Expr initialiser, Origin origin, long traits) implements Stmt {
        public Declare(Variable variable, @Nullable Expr initialiser, Origin origin) {
            this(variable, initialiser, origin, variable.traits() | Traits.of(initialiser));
        }
    }

    /** An expression whose value is not used. */
    record Evaluate(Expr expression, Origin origin, long traits) implements Stmt {
        public Evaluate(Expr expression, Origin origin) {
            this(expression, origin, expression.traits());
        }
    }

    /** {@code if}. */
    record If(
            List<Attribute> attributes,
            Expr condition,
            Stmt then,
            @Nullable Stmt otherwise,
            Origin origin,
            long traits) implements Stmt {
        public If(List<Attribute> attributes, Expr condition, Stmt then, @Nullable Stmt otherwise, Origin origin) {
            this(
                    List.copyOf(attributes),
                    condition,
                    then,
                    otherwise,
                    origin,
                    Traits.ofAttributes(attributes) | condition.traits() | then.traits() | Traits.of(otherwise));
        }
    }

    /** {@code for}, whose initialiser is a {@link Declare}, an {@link Evaluate} or a {@link Group} of them. */
    record For(
            List<Attribute> attributes,
            @Nullable Stmt initialiser,
            @Nullable Expr condition,
            @Nullable Expr step,
            Stmt body,
            Origin origin,
            long traits)
            implements Stmt {
        public For(
                List<Attribute> attributes,
                @Nullable Stmt initialiser,
                @Nullable Expr condition,
                @Nullable Expr step,
                Stmt body,
                Origin origin) {
            this(
                    List.copyOf(attributes),
                    initialiser,
                    condition,
                    step,
                    body,
                    origin,
                    Traits.LOOP
                            | Traits.ofAttributes(attributes)
                            | Traits.of(initialiser)
                            | Traits.of(condition)
                            | Traits.of(step)
                            | body.traits());
        }
    }

    /** {@code while}. */
    record While(List<Attribute> attributes, Expr condition, Stmt body, Origin origin, long traits) implements Stmt {
        public While(List<Attribute> attributes, Expr condition, Stmt body, Origin origin) {
            this(
                    List.copyOf(attributes),
                    condition,
                    body,
                    origin,
                    Traits.LOOP | Traits.ofAttributes(attributes) | condition.traits() | body.traits());
        }
    }

    /** {@code do ... while}. */
    record DoWhile(List<Attribute> attributes, Stmt body, Expr condition, Origin origin, long traits) implements Stmt {
        public DoWhile(List<Attribute> attributes, Stmt body, Expr condition, Origin origin) {
            this(
                    List.copyOf(attributes),
                    body,
                    condition,
                    origin,
                    Traits.LOOP | Traits.ofAttributes(attributes) | body.traits() | condition.traits());
        }
    }

    /** {@code switch} on a scalar integer. The cases share one scope and fall through. */
    record Switch(List<Attribute> attributes, Expr selector, List<Case> cases, Origin origin, long traits)
            implements Stmt {
        public Switch(List<Attribute> attributes, Expr selector, List<Case> cases, Origin origin) {
            this(
                    List.copyOf(attributes),
                    selector,
                    List.copyOf(cases),
                    origin,
                    Traits.SWITCH | Traits.ofAttributes(attributes) | selector.traits() | Traits.ofCases(cases));
        }
    }

    /** One label, a constant of the selector's type or null for the default, and what follows it. Its origin is the label. */
    record Case(@Nullable Expr label, List<Stmt> statements, Origin origin) {}

    /** {@code return}. */
    record Return(@Nullable Expr value, Origin origin) implements Stmt {

        @Override
        public long traits() {
            return Traits.RETURN | Traits.of(value);
        }
    }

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

        @Override
        public long traits() {
            return kind == Kind.DISCARD || kind == Kind.DEMOTE ? Traits.NODE | Traits.DISCARD : Traits.NODE;
        }
    }

    /**
     * Only in a lowered tree: a helper's body in the target's own words, indented by four blanks a level. It names
     * nothing but built-ins, the function's parameters and its own locals.
     */
    record Verbatim(String lines, Origin origin) implements Stmt {
        @Override
        public long traits() {
            return Traits.NODE | Traits.SPELLED;
        }
    }
}
