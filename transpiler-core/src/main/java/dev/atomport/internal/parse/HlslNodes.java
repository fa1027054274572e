package dev.atomport.internal.parse;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;

/** Builds the syntax that only HLSL has from matched parts. */
final class HlslNodes {
    private HlslNodes() {}

    static Object unsigned(Parts parts) {
        String sized = parts.last().is("unsigned") ? "int" : parts.last().text();
        return ExpressionNodes.name("unsigned " + sized, parts.origin());
    }

    static Object operatorName(Parts parts) {
        Token last = parts.last();
        String symbol = last.is(")") ? "()" : last.is("]") ? "[]" : last.text();
        return new NameSyntax.Part("operator" + symbol, null, parts.origin());
    }

    static Object typeArgument(Parts parts) {
        return new ExprSyntax.TypeArgument(parts.take(TypeSyntax.class), parts.origin());
    }

    static Object cast(Parts parts) {
        return new ExprSyntax.Cast(parts.take(TypeSyntax.class), parts.take(ExprSyntax.class), parts.origin());
    }

    static Object enumeration(Parts parts) {
        Token marker = parts.optional(Token.class);
        boolean scoped = marker != null && !marker.is(":");
        NameSyntax name = marker == null || scoped ? parts.optional(NameSyntax.class) : null;
        parts.all(Token.class);
        NameSyntax underlying = parts.optional(NameSyntax.class);
        return new DeclSyntax.Enumeration(name, scoped, underlying, parts.all(DeclaratorSyntax.class), parts.origin());
    }

    /** {@code using A = B;} as {@code typedef B A;}. */
    static Object alias(Parts parts) {
        Token using = parts.take(Token.class);
        NameSyntax name = parts.take(NameSyntax.class);
        TypeSyntax type = parts.take(TypeSyntax.class);
        List<Token> qualifiers = new ArrayList<>(type.qualifiers());
        qualifiers.add(
                new Token(using.kind(), "typedef", using.index(), using.span(), 0, List.of(), using.expansion()));
        return new DeclSyntax.Variables(
                new TypeSyntax(
                        qualifiers,
                        type.attributes(),
                        type.name(),
                        type.definition(),
                        type.dimensions(),
                        type.origin()),
                List.of(new DeclaratorSyntax(name, List.of(), List.of(), null, null, name.origin())),
                parts.origin());
    }

    static Object using(Parts parts) {
        return new DeclSyntax.Using(parts.optional(Token.class) != null, parts.take(NameSyntax.class), parts.origin());
    }

    static Object conversion(Parts parts) {
        NameSyntax name = ExpressionNodes.name("operator", Origin.of(parts.take(Token.class)));
        return DeclarationNodes.function(parts.take(TypeSyntax.class), name, parts);
    }

    static Object namespace(Parts parts) {
        Token name = parts.optional(Token.class);
        return new DeclSyntax.Namespace(
                name, parts.take(DeclarationNodes.Members.class).declarations(), parts.origin());
    }

    static Object typeParameter(Parts parts) {
        Origin keyword = Origin.of(parts.first());
        TypeSyntax type = new TypeSyntax(
                List.of(), List.of(), ExpressionNodes.name("typename", keyword), null, List.of(), keyword);
        return new DeclSyntax.Parameter(type, (DeclaratorSyntax) DeclarationNodes.declarator(parts), parts.origin());
    }

    static Object template(Parts parts) {
        List<DeclSyntax.Parameter> parameters = parts.all(DeclSyntax.Parameter.class);
        if (!parts.has(DeclSyntax.class)) {
            throw ParseProblem.SYNTAX.refuse(Origin.of(parts.last()), "a struct or function", "'" + parts.last() + "'");
        }
        return new DeclSyntax.Template(parameters, parts.take(DeclSyntax.class), parts.origin());
    }
}
