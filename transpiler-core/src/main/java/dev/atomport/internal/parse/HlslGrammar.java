package dev.atomport.internal.parse;

import static dev.atomport.internal.parse.Letters.CBUFFER;
import static dev.atomport.internal.parse.Letters.ENUM;
import static dev.atomport.internal.parse.Letters.HALF_SHIFT;
import static dev.atomport.internal.parse.Letters.IDENTIFIER;
import static dev.atomport.internal.parse.Letters.INFIX;
import static dev.atomport.internal.parse.Letters.LITERAL;
import static dev.atomport.internal.parse.Letters.NAMESPACE;
import static dev.atomport.internal.parse.Letters.OPEN_ARGUMENTS;
import static dev.atomport.internal.parse.Letters.OPEN_OPERAND;
import static dev.atomport.internal.parse.Letters.OPERATOR;
import static dev.atomport.internal.parse.Letters.PREFIX;
import static dev.atomport.internal.parse.Letters.QUALIFIER;
import static dev.atomport.internal.parse.Letters.SCOPE;
import static dev.atomport.internal.parse.Letters.SIGN;
import static dev.atomport.internal.parse.Letters.SIZEOF;
import static dev.atomport.internal.parse.Letters.STATIC_ASSERT;
import static dev.atomport.internal.parse.Letters.STEP;
import static dev.atomport.internal.parse.Letters.STRUCT;
import static dev.atomport.internal.parse.Letters.TECHNIQUE;
import static dev.atomport.internal.parse.Letters.TEMPLATE;
import static dev.atomport.internal.parse.Letters.TYPENAME;
import static dev.atomport.internal.parse.Letters.TYPE_NAME;
import static dev.atomport.internal.parse.Letters.UNSIGNED;
import static dev.atomport.internal.parse.Letters.USING;
import static dev.atomport.internal.parse.Rules.ahead;
import static dev.atomport.internal.parse.Rules.anyOf;
import static dev.atomport.internal.parse.Rules.define;
import static dev.atomport.internal.parse.Rules.expect;
import static dev.atomport.internal.parse.Rules.extend;
import static dev.atomport.internal.parse.Rules.firstOf;
import static dev.atomport.internal.parse.Rules.forward;
import static dev.atomport.internal.parse.Rules.list;
import static dev.atomport.internal.parse.Rules.many;
import static dev.atomport.internal.parse.Rules.nested;
import static dev.atomport.internal.parse.Rules.node;
import static dev.atomport.internal.parse.Rules.not;
import static dev.atomport.internal.parse.Rules.optional;
import static dev.atomport.internal.parse.Rules.sequence;
import static dev.atomport.internal.parse.Rules.skipped;
import static dev.atomport.internal.parse.Rules.skippedAngles;
import static dev.atomport.internal.parse.Rules.skippedBraces;
import static dev.atomport.internal.parse.Rules.token;
import static dev.atomport.internal.parse.Rules.wanted;

import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import org.parboiled.Rule;
import org.parboiled.matchers.ProxyMatcher;

/** What HLSL adds to the core: attributes, semantics, casts, and its share of C++. */
final class HlslGrammar {
    static final Rule SHADER = new HlslGrammar().build();

    private final CoreGrammar core = new CoreGrammar();
    private final ProxyMatcher templateArgument = forward();
    private final ProxyMatcher type = forward();
    private final Rule attributes = firstOf(core.doubleBrackets, sequence('[', list(core.attribute), expect(']')));
    private final Rule closeAngle = firstOf(anyOf('>', HALF_SHIFT), wanted("'>'"));
    /** A semantic, a register or the like; or an effect's annotations, which DXC skips too. */
    private final Rule annotation = firstOf(sequence(':', core.attribute), skippedAngles());

    private final Rule unsignedName = node(HlslNodes::unsigned, UNSIGNED, optional(TYPE_NAME));

    /** Where only a type can stand, any {@code <} opens arguments. */
    private final Rule typeName = name(anyOf(OPEN_ARGUMENTS, '<'));

    private final Rule valueName = name(sequence(OPEN_ARGUMENTS));
    private final Rule declarator = declarator(
            firstOf(valueName, ahead(':', LITERAL), wanted("a name")),
            firstOf(effectValue(), sequence('=', core.initialiser)));

    /** A type where a value could stand too. */
    private final Rule evidentType = sequence(
            ahead(firstOf(
                    anyOf(TYPE_NAME, QUALIFIER, UNSIGNED, TYPENAME, STRUCT),
                    sequence(optional(SCOPE), many(IDENTIFIER, SCOPE), TYPE_NAME))),
            type);

    private HlslGrammar() {}

    private Rule build() {
        Rule typeArgument = node(HlslNodes::typeArgument, evidentType);
        define(
                templateArgument,
                nested(firstOf(
                        sequence(typeArgument, ahead(anyOf(',', '>', HALF_SHIFT))), core.chain(anyOf(INFIX, SIGN)))));
        defineType();
        Rule local = firstOf(
                using(),
                staticAssert(),
                sequence(type, ahead(anyOf(IDENTIFIER, TYPE_NAME)), variables()),
                definitionAlone());
        defineDeclaration();

        Rule sizeOf = node(
                ExpressionNodes::call,
                node(ExpressionNodes::reference, SIZEOF),
                firstOf(sequence('(', typeArgument, ')'), nested(core.unary)));
        Rule operand = firstOf(
                node(ExpressionNodes::reference, core.identifier, not(anyOf(SCOPE, OPEN_ARGUMENTS, OPEN_OPERAND))),
                node(ExpressionNodes::reference, firstOf(valueName, unsignedName)),
                sizeOf);
        Rule member = sequence(optional(TEMPLATE), firstOf(valueName, wanted("a member's name")));
        // Before an operand, even a name that is not known can only be meant as a type.
        Rule unknownType = sequence(ahead(IDENTIFIER, ')', anyOf(IDENTIFIER, TYPE_NAME, LITERAL, PREFIX)), type);
        Rule cast = node(HlslNodes::cast, '(', firstOf(evidentType, unknownType), ')', nested(core.unary));
        return core.complete(new CoreGrammar.Extras(operand, member, cast, attributes, local, type, declarator));
    }

    private Rule name(Rule open) {
        Rule arguments = node(
                parts -> new ExpressionNodes.Arguments(parts.all(ExprSyntax.class)),
                open,
                optional(list(templateArgument)),
                closeAngle);
        Rule operand = node(
                parts -> new ExpressionNodes.Arguments(parts.all(ExprSyntax.class)),
                OPEN_OPERAND,
                nested(core.expression),
                expect(')'));
        Rule operator = firstOf(
                sequence('(', ')'),
                sequence('[', ']'),
                sequence(HALF_SHIFT, '>'),
                anyOf(INFIX, SIGN, PREFIX, STEP, '=', '<', '>'));
        Rule part = firstOf(
                node(ExpressionNodes::namePart, token(core.identifier), optional(firstOf(arguments, operand))),
                node(HlslNodes::operatorName, OPERATOR, operator));
        return node(ExpressionNodes::qualifiedName, optional(SCOPE), part, many(SCOPE, optional(TEMPLATE), part));
    }

    /** What an effect gives a variable, and DXC skips too: a state block, or {@code = compile vs_2_0 main()}. */
    private Rule effectValue() {
        return firstOf(
                sequence(optional('=', IDENTIFIER), skippedBraces()),
                sequence('=', IDENTIFIER, IDENTIFIER, IDENTIFIER, skipped('(', ')')));
    }

    private Rule declarator(Rule name, Rule value) {
        Rule width = node(parts -> new DeclarationNodes.BitWidth(parts.take(ExprSyntax.class)), ':', core.unary);

        return node(
                DeclarationNodes::declarator,
                name,
                many(core.dimension),
                many(annotation),
                optional(width),
                optional(value));
    }

    private void defineType() {
        Rule bases = sequence(token(':'), list(sequence(optional(IDENTIFIER, ahead(core.identifier)), typeName)));
        Rule struct = node(
                DeclarationNodes::struct,
                STRUCT,
                many('[', IDENTIFIER, ']'), // [raypayload] and its kin, which mean nothing to the other stages
                optional(typeName),
                firstOf(sequence(optional(bases), core.members), ahead(';')));
        Rule enumerator = node(DeclarationNodes::declarator, core.simpleName, optional('=', core.value));
        Rule enumeration = node(
                HlslNodes::enumeration,
                ENUM,
                optional(token(STRUCT)),
                optional(core.simpleName),
                optional(token(':'), firstOf(typeName, unsignedName)),
                '{',
                optional(list(enumerator), optional(',')),
                expect('}'));
        Rule named = sequence(optional(anyOf(STRUCT, ENUM, TYPENAME)), not(OPERATOR), typeName);
        define(
                type,
                node(
                        DeclarationNodes::type,
                        many(firstOf(token(QUALIFIER), attributes)),
                        firstOf(struct, enumeration, named, unsignedName, wanted("a type")),
                        many(token(QUALIFIER)),
                        many(core.dimension)));
    }

    private Rule variables() {
        return extend(DeclarationNodes::variables, optional(list(declarator)), expect(';'));
    }

    /** A local struct or enum with no variable. */
    private Rule definitionAlone() {
        return sequence(ahead(anyOf(STRUCT, ENUM)), type, variables());
    }

    private Rule using() {
        return firstOf(
                node(HlslNodes::alias, token(USING), core.simpleName, '=', type, expect(';')),
                node(HlslNodes::using, USING, optional(token(NAMESPACE)), valueName, expect(';')));
    }

    private Rule staticAssert() {
        return node(
                parts -> new DeclSyntax.StaticAssert(parts.all(ExprSyntax.class), parts.origin()),
                STATIC_ASSERT,
                core.arguments,
                expect(';'));
    }

    private void defineDeclaration() {
        Rule parameter = declarator(firstOf(core.simpleName, ahead(anyOf('=', ':'))), sequence('=', core.initialiser));
        Rule signature = sequence(
                core.parameters(type, parameter),
                many(core.dimension),
                optional(token(QUALIFIER)),
                many(annotation),
                firstOf(core.block, expect(';')));
        Rule function = extend(DeclarationNodes::function, valueName, signature);
        Rule conversion = node(HlslNodes::conversion, many(QUALIFIER), token(OPERATOR), type, signature);
        Rule header = node(DeclarationNodes::type, many(attributes), token(CBUFFER), core.simpleName);
        Rule constants = node(DeclarationNodes::block, header, many(annotation), core.members, optional(';'));
        Rule namespace = node(HlslNodes::namespace, NAMESPACE, optional(token(core.identifier)), core.members);
        Rule typeParameter = node(
                HlslNodes::typeParameter,
                anyOf(TYPENAME, STRUCT),
                optional(core.simpleName),
                optional('=', node(HlslNodes::typeArgument, type)));
        Rule valueParameter = node(
                DeclarationNodes::parameter,
                type,
                optional(node(DeclarationNodes::declarator, core.simpleName, optional('=', templateArgument))));
        Rule template = node(
                HlslNodes::template,
                TEMPLATE,
                '<',
                optional(list(firstOf(typeParameter, valueParameter))),
                closeAngle,
                nested(core.declaration));
        Rule technique = sequence(TECHNIQUE, optional(core.identifier), optional(skippedAngles()), skippedBraces());
        define(
                core.declaration,
                firstOf(
                        constants,
                        namespace,
                        template,
                        using(),
                        staticAssert(),
                        technique,
                        conversion,
                        sequence(type, firstOf(function, variables()))));
    }
}
