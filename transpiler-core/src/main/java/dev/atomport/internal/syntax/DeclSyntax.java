package dev.atomport.internal.syntax;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declaration as written. Its origin runs from its first attribute through its semicolon or brace. */
public sealed interface DeclSyntax {
    Origin origin();

    /**
     * Variables or fields; none where a struct or enum is only defined. With the qualifier {@code typedef}, aliases,
     * as which {@code using A = B;} is given too.
     */
    record Variables(TypeSyntax type, List<DeclaratorSyntax> declarators, Origin origin) implements DeclSyntax {}

    /**
     * A function, method or prototype. The result carries the function's attributes and qualifiers.
     *
     * @param name of the form {@code operator+}, {@code operator[]}, {@code operator()} or, converting to the result
     *     type, plain {@code operator}
     * @param annotations the result's semantic
     */
    record Function(
            TypeSyntax result,
            NameSyntax name,
            List<Parameter> parameters,
            List<AttributeSyntax> annotations,
            boolean isConst,
            StmtSyntax.@Nullable Block body,
            Origin origin)
            implements DeclSyntax {}

    /** A function's parameter; or a template's, whose type is then named {@code typename} unless it takes a value. */
    record Parameter(TypeSyntax type, DeclaratorSyntax declarator, Origin origin) {}

    /**
     * A struct or class, always as the definition of a {@link TypeSyntax}.
     *
     * @param name null if it has none; with arguments for a template's specialisation
     * @param members null in a forward declaration
     */
    record Struct(
            @Nullable NameSyntax name,
            List<NameSyntax> bases,
            @Nullable List<DeclSyntax> members,
            Origin origin) implements DeclSyntax {}

    /** An HLSL enum, always as the definition of a {@link TypeSyntax}. */
    record Enumeration(
            @Nullable NameSyntax name,
            boolean scoped,
            @Nullable NameSyntax underlying,
            List<DeclaratorSyntax> enumerators,
            Origin origin)
            implements DeclSyntax {}

    /**
     * A GLSL interface block; or HLSL's {@code cbuffer} or {@code tbuffer}, with that word among its qualifiers.
     *
     * @param header its qualifiers and layout, and the block's name as the type's
     * @param annotations HLSL's register
     * @param instance GLSL's instance name
     */
    record Block(
            TypeSyntax header,
            List<AttributeSyntax> annotations,
            List<DeclSyntax> members,
            @Nullable DeclaratorSyntax instance,
            Origin origin)
            implements DeclSyntax {}

    /**
     * GLSL qualifiers with no type: {@code layout(local_size_x = 8) in;}, {@code invariant gl_Position;}, and
     * {@code precision highp float;}, whose type is then the one name.
     */
    record Qualifiers(List<Token> qualifiers, List<AttributeSyntax> attributes, List<Token> names, Origin origin)
            implements DeclSyntax {}

    /** An HLSL namespace, unnamed if the name is null. */
    record Namespace(@Nullable Token name, List<DeclSyntax> members, Origin origin) implements DeclSyntax {}

    /** {@code using namespace name;} or {@code using name;}. */
    record Using(boolean namespace, NameSyntax name, Origin origin) implements DeclSyntax {}

    /** An HLSL template; a type parameter's default is a {@link ExprSyntax.TypeArgument}. */
    record Template(List<Parameter> parameters, DeclSyntax declaration, Origin origin) implements DeclSyntax {}

    /** {@code _Static_assert(condition, message);}. */
    record StaticAssert(List<ExprSyntax> arguments, Origin origin) implements DeclSyntax {}
}
