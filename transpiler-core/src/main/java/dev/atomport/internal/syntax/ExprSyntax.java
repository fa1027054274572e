package dev.atomport.internal.syntax;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as written. Parentheses are part of its {@link Origin}. */
public sealed interface ExprSyntax {
    Origin origin();

    /** A number, {@code true}, {@code false}, a character, or a string (adjacent strings are joined in {@code text}). */
    record Literal(TokenKind kind, String text, Origin origin) implements ExprSyntax {}

    /**
     * A variable, function or type by name, {@code this} included. A constructor is a {@link Call} of one; GLSL's
     * {@code float[2](a, b)} is a call of an {@link Index}.
     */
    record Name(NameSyntax name, Origin origin) implements ExprSyntax {}

    /** {@code base.name}, or {@code base.name<arguments>}. */
    record Member(ExprSyntax base, NameSyntax name, Origin origin) implements ExprSyntax {}

    /** {@code base[index]}; the index is missing only in GLSL's {@code float[](a, b)}. */
    record Index(ExprSyntax base, @Nullable ExprSyntax index, Origin origin) implements ExprSyntax {}

    /** {@code callee(arguments)}. */
    record Call(ExprSyntax callee, List<ExprSyntax> arguments, Origin origin) implements ExprSyntax {}

    /** {@code + - ! ~ ++ --} before an operand, or {@code ++ --} after it. */
    record Unary(Token operator, boolean postfix, ExprSyntax operand, Origin origin) implements ExprSyntax {}

    /** Any infix operator: assignments and the comma too. */
    record Binary(Token operator, ExprSyntax left, ExprSyntax right, Origin origin) implements ExprSyntax {}

    /** {@code condition ? whenTrue : whenFalse}. */
    record Ternary(ExprSyntax condition, ExprSyntax whenTrue, ExprSyntax whenFalse, Origin origin)
            implements ExprSyntax {}

    /** HLSL's {@code (type) operand}. */
    record Cast(TypeSyntax type, ExprSyntax operand, Origin origin) implements ExprSyntax {}

    /** A type where a value could stand: a template's argument, or that of HLSL's {@code sizeof}, which is a call. */
    record TypeArgument(TypeSyntax type, Origin origin) implements ExprSyntax {}

    /** An initialiser in braces. */
    record Braces(List<ExprSyntax> elements, Origin origin) implements ExprSyntax {}
}
