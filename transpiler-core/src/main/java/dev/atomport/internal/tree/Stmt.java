package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. Conditions are scalar bools. */
public sealed interface Stmt extends Node {
    Origin origin();

    /** Statements in braces, with a scope of their own. */
    record Block(List<Stmt> statements, Origin origin, long forms) implements Stmt {
        public Block(List<Stmt> statements, Origin origin) {
            this(List.copyOf(statements), origin, Forms.ofStatements(statements));
        }
    }

    /**
     * Several statements, or none, in the place of one, without a scope: the declarators of {@code int a, b;}, or what a
     * statement was lowered to. The printer adds braces where they are needed.
     */
    record Group(List<Stmt> statements, Origin origin, long forms) implements Stmt {
        public Group(List<Stmt> statements, Origin origin) {
            this(List.copyOf(statements), origin, Forms.ofStatements(statements));
        }
    }

    /** A local variable. */
    record Declare(Variable variable, @Nullable Expr initialiser, Origin origin, long forms) implements Stmt {
        public Declare(Variable variable, @Nullable Expr initialiser, Origin origin) {
            this(variable, initialiser, origin, variable.forms() | Forms.of(initialiser));
        }
    }

    /** An expression whose value is not used. */
    record Evaluate(Expr expression, Origin origin, long forms) implements Stmt {
        public Evaluate(Expr expression, Origin origin) {
            this(expression, origin, expression.forms());
        }
    }

    /** {@code if}. */
    record If(
            List<Attribute> attributes,
            Expr condition,
            Stmt then,
            @Nullable Stmt otherwise,
            Origin origin,
            long forms) implements Stmt {
        public If(List<Attribute> attributes, Expr condition, Stmt then, @Nullable Stmt otherwise, Origin origin) {
            this(
                    List.copyOf(attributes),
                    condition,
                    then,
                    otherwise,
                    origin,
                    Forms.ofAttributes(attributes) | condition.forms() | then.forms() | Forms.of(otherwise));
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
            long forms)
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
                    Form.LOOP.bits
                            | Forms.ofAttributes(attributes)
                            | Forms.of(initialiser)
                            | Forms.of(condition)
                            | Forms.of(step)
                            | body.forms());
        }
    }

    /** {@code while}. */
    record While(List<Attribute> attributes, Expr condition, Stmt body, Origin origin, long forms) implements Stmt {
        public While(List<Attribute> attributes, Expr condition, Stmt body, Origin origin) {
            this(
                    List.copyOf(attributes),
                    condition,
                    body,
                    origin,
                    Form.LOOP.bits | Forms.ofAttributes(attributes) | condition.forms() | body.forms());
        }
    }

    /** {@code do ... while}. */
    record DoWhile(List<Attribute> attributes, Stmt body, Expr condition, Origin origin, long forms) implements Stmt {
        public DoWhile(List<Attribute> attributes, Stmt body, Expr condition, Origin origin) {
            this(
                    List.copyOf(attributes),
                    body,
                    condition,
                    origin,
                    Form.LOOP.bits | Forms.ofAttributes(attributes) | body.forms() | condition.forms());
        }
    }

    /** {@code switch} on a scalar integer. The cases share one scope and fall through. */
    record Switch(List<Attribute> attributes, Expr selector, List<Case> cases, Origin origin, long forms)
            implements Stmt {
        public Switch(List<Attribute> attributes, Expr selector, List<Case> cases, Origin origin) {
            this(
                    List.copyOf(attributes),
                    selector,
                    List.copyOf(cases),
                    origin,
                    Form.SWITCH.bits | Forms.ofAttributes(attributes) | selector.forms() | Forms.ofCases(cases));
        }
    }

    /** One label, a constant of the selector's type or null for the default, and what follows it. Its origin is the label. */
    record Case(@Nullable Expr label, List<Stmt> statements, Origin origin) {}

    /** {@code return}. */
    record Return(@Nullable Expr value, Origin origin) implements Stmt {

        @Override
        public long forms() {
            return Form.RETURN.bits | Forms.of(value);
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
        public long forms() {
            return kind == Kind.DISCARD || kind == Kind.DEMOTE ? Forms.NODE | Form.DISCARD.bits : Forms.NODE;
        }
    }

    /**
     * Only in a lowered tree: a helper's body in the target's own words, indented by four blanks a level. It names
     * nothing but built-ins, the function's parameters and its own locals, and calls only those that it lists.
     */
    record Verbatim(String lines, List<String> calls, Origin origin) implements Stmt {
        @Override
        public long forms() {
            return Forms.NODE | Form.SPELLED.bits;
        }
    }
}
