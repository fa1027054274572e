package dev.atomport.internal.syntax;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement as written. Its origin includes its attributes and its semicolon. */
public sealed interface StmtSyntax {
    Origin origin();

    /** Statements in braces. */
    record Block(List<StmtSyntax> statements, Origin origin) implements StmtSyntax {}

    /** A local declaration. */
    record Declaration(DeclSyntax declaration, Origin origin) implements StmtSyntax {}

    /** An expression and a semicolon, or the semicolon alone. */
    record Expression(@Nullable ExprSyntax expression, Origin origin) implements StmtSyntax {}

    /** The condition of a branch or loop; where it declares a variable, {@code value} is that variable's name. */
    record Condition(DeclSyntax.@Nullable Variables declaration, ExprSyntax value) {}

    /** {@code if}, with or without {@code else}. */
    record If(
            List<AttributeSyntax> attributes,
            Condition condition,
            StmtSyntax then,
            @Nullable StmtSyntax otherwise,
            Origin origin)
            implements StmtSyntax {}

    /** {@code for}, whose initialiser is a {@link Declaration} or an {@link Expression}. */
    record For(
            List<AttributeSyntax> attributes,
            StmtSyntax initialiser,
            @Nullable Condition condition,
            @Nullable ExprSyntax step,
            StmtSyntax body,
            Origin origin)
            implements StmtSyntax {}

    /** {@code while}. */
    record While(List<AttributeSyntax> attributes, Condition condition, StmtSyntax body, Origin origin)
            implements StmtSyntax {}

    /** {@code do ... while}. */
    record DoWhile(List<AttributeSyntax> attributes, StmtSyntax body, ExprSyntax condition, Origin origin)
            implements StmtSyntax {}

    /** {@code switch}, whose body holds {@link Label}s among its statements. */
    record Switch(List<AttributeSyntax> attributes, ExprSyntax selector, Block body, Origin origin)
            implements StmtSyntax {}

    /** {@code case value:}, or {@code default:} without a value. The checker refuses one outside a switch's own block. */
    record Label(@Nullable ExprSyntax value, Origin origin) implements StmtSyntax {}

    /** {@code return}, {@code break}, {@code continue} or {@code discard}. GLSL's {@code demote} parses as a name. */
    record Jump(Token keyword, @Nullable ExprSyntax value, Origin origin) implements StmtSyntax {}
}
