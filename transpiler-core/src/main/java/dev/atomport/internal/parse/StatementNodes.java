package dev.atomport.internal.parse;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.StmtSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import java.util.List;

/** Builds the syntax of statements from matched parts. */
final class StatementNodes {
    private StatementNodes() {}

    static Object block(Parts parts) {
        return new StmtSyntax.Block(parts.all(StmtSyntax.class), parts.origin());
    }

    static Object expression(Parts parts) {
        return new StmtSyntax.Expression(parts.optional(ExprSyntax.class), parts.origin());
    }

    static Object declaration(Parts parts) {
        return new StmtSyntax.Declaration(parts.take(DeclSyntax.class), parts.origin());
    }

    static Object label(Parts parts) {
        return new StmtSyntax.Label(parts.optional(ExprSyntax.class), parts.origin());
    }

    static Object jump(Parts parts) {
        return new StmtSyntax.Jump(parts.first(), parts.optional(ExprSyntax.class), parts.origin());
    }

    static Object condition(Parts parts) {
        if (parts.has(ExprSyntax.class)) {
            return new StmtSyntax.Condition(null, parts.take(ExprSyntax.class));
        }
        TypeSyntax type = parts.take(TypeSyntax.class);
        DeclaratorSyntax declarator = parts.take(DeclaratorSyntax.class);
        return new StmtSyntax.Condition(
                new DeclSyntax.Variables(type, List.of(declarator), parts.origin()),
                new ExprSyntax.Name(
                        declarator.name(), declarator.name().origin().derived()));
    }

    /** A branch or loop: its attributes, its keyword, and the rest. */
    static Object control(Parts parts) {
        List<AttributeSyntax> attributes = parts.all(AttributeSyntax.class);
        Origin origin = parts.origin();
        return switch (parts.take(Token.class).text()) {
            case "if" ->
                new StmtSyntax.If(
                        attributes,
                        parts.take(StmtSyntax.Condition.class),
                        parts.take(StmtSyntax.class),
                        parts.optional(StmtSyntax.class),
                        origin);
            case "for" ->
                new StmtSyntax.For(
                        attributes,
                        parts.take(StmtSyntax.class),
                        parts.optional(StmtSyntax.Condition.class),
                        parts.optional(ExprSyntax.class),
                        parts.take(StmtSyntax.class),
                        origin);
            case "while" ->
                new StmtSyntax.While(
                        attributes, parts.take(StmtSyntax.Condition.class), parts.take(StmtSyntax.class), origin);
            case "do" ->
                new StmtSyntax.DoWhile(attributes, parts.take(StmtSyntax.class), parts.take(ExprSyntax.class), origin);
            default ->
                new StmtSyntax.Switch(
                        attributes, parts.take(ExprSyntax.class), parts.take(StmtSyntax.Block.class), origin);
        };
    }

    /** A statement after attributes that mean nothing to it. */
    static Object withoutAttributes(Parts parts) {
        parts.all(AttributeSyntax.class);
        return parts.take(StmtSyntax.class);
    }
}
