package dev.atomport.internal.parse;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.StmtSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Builds the syntax of the declarations that both languages have from matched parts. */
final class DeclarationNodes {
    private DeclarationNodes() {}

    /** The width of a bit field. */
    record BitWidth(ExprSyntax value) {}

    /** What stands between a struct's or block's braces, which may be nothing. */
    record Members(List<DeclSyntax> declarations) {}

    static Object dimension(Parts parts) {
        return new TypeSyntax.Dimension(parts.optional(ExprSyntax.class), parts.origin());
    }

    /** Words joined by {@code ::}, then arguments. */
    static Object attribute(Parts parts) {
        String name = parts.take(Token.class).text();
        if (parts.has(Token.class)) {
            StringJoiner words = new StringJoiner("::").add(name);
            for (Token word : parts.all(Token.class)) {
                words.add(word.text());
            }
            name = words.toString();
        }
        return new AttributeSyntax(name, parts.all(ExprSyntax.class), parts.origin());
    }

    static TypeSyntax type(Parts parts) {
        List<Token> qualifiers = new ArrayList<>();
        List<AttributeSyntax> attributes = new ArrayList<>();
        while (parts.has(Token.class) || parts.has(AttributeSyntax.class)) {
            if (parts.has(Token.class)) {
                qualifiers.add(parts.take(Token.class));
            } else {
                attributes.add(parts.take(AttributeSyntax.class));
            }
        }
        NameSyntax name = parts.optional(NameSyntax.class);
        DeclSyntax definition = parts.optional(DeclSyntax.class);
        while (parts.has(Token.class)) {
            qualifiers.add(parts.take(Token.class));
        }
        return new TypeSyntax(
                qualifiers, attributes, name, definition, parts.all(TypeSyntax.Dimension.class), parts.origin());
    }

    static Object declarator(Parts parts) {
        NameSyntax name = parts.has(NameSyntax.class)
                ? parts.take(NameSyntax.class)
                : ExpressionNodes.name("", Origin.of(parts.first()).derived());
        List<TypeSyntax.Dimension> dimensions = parts.all(TypeSyntax.Dimension.class);
        List<AttributeSyntax> annotations = parts.all(AttributeSyntax.class);
        BitWidth width = parts.optional(BitWidth.class);
        ExprSyntax initialiser = parts.optional(ExprSyntax.class);
        return new DeclaratorSyntax(
                name, dimensions, annotations, width == null ? null : width.value(), initialiser, parts.origin());
    }

    static Object parameter(Parts parts) {
        TypeSyntax type = parts.take(TypeSyntax.class);
        DeclaratorSyntax declarator = parts.optional(DeclaratorSyntax.class);
        if (declarator == null) {
            Origin end = Origin.of(parts.last()).derived();
            declarator = new DeclaratorSyntax(ExpressionNodes.name("", end), List.of(), List.of(), null, null, end);
        }
        return new DeclSyntax.Parameter(type, declarator, parts.origin());
    }

    static Object variables(Parts parts) {
        return new DeclSyntax.Variables(
                parts.take(TypeSyntax.class), parts.all(DeclaratorSyntax.class), parts.origin());
    }

    static Object function(Parts parts) {
        return function(parts.take(TypeSyntax.class), parts.take(NameSyntax.class), parts);
    }

    static DeclSyntax function(TypeSyntax result, NameSyntax name, Parts parts) {
        List<DeclSyntax.Parameter> parameters = parts.all(DeclSyntax.Parameter.class);
        if (parameters.size() == 1 && isVoid(parameters.get(0))) {
            parameters = List.of();
        }
        List<TypeSyntax.Dimension> dimensions = new ArrayList<>(parts.all(TypeSyntax.Dimension.class));
        dimensions.addAll(result.dimensions());
        TypeSyntax whole = new TypeSyntax(
                result.qualifiers(),
                result.attributes(),
                result.name(),
                result.definition(),
                dimensions,
                result.origin());
        boolean isConst = parts.optional(Token.class) != null;
        List<AttributeSyntax> annotations = parts.all(AttributeSyntax.class);
        StmtSyntax.Block body = parts.optional(StmtSyntax.Block.class);
        return new DeclSyntax.Function(whole, name, parameters, annotations, isConst, body, parts.origin());
    }

    private static boolean isVoid(DeclSyntax.Parameter parameter) {
        NameSyntax type = parameter.type().name();
        return type != null
                && type.text().equals("void")
                && parameter.declarator().name().text().isEmpty();
    }

    static Object members(Parts parts) {
        return new Members(parts.all(DeclSyntax.class));
    }

    /** A struct's name and bases, which are told apart by a colon, and its members. */
    static Object struct(Parts parts) {
        NameSyntax name = parts.optional(NameSyntax.class);
        parts.all(Token.class);
        List<NameSyntax> bases = parts.all(NameSyntax.class);
        Members members = parts.optional(Members.class);
        return new DeclSyntax.Struct(name, bases, members == null ? null : members.declarations(), parts.origin());
    }

    static Object block(Parts parts) {
        return new DeclSyntax.Block(
                parts.take(TypeSyntax.class),
                parts.all(AttributeSyntax.class),
                parts.take(Members.class).declarations(),
                parts.optional(DeclaratorSyntax.class),
                parts.origin());
    }
}
