package dev.atomport.internal.parse;

import static dev.atomport.internal.parse.Letters.IDENTIFIER;
import static dev.atomport.internal.parse.Letters.LAYOUT;
import static dev.atomport.internal.parse.Letters.QUALIFIER;
import static dev.atomport.internal.parse.Letters.STRUCT;
import static dev.atomport.internal.parse.Rules.ahead;
import static dev.atomport.internal.parse.Rules.anyOf;
import static dev.atomport.internal.parse.Rules.define;
import static dev.atomport.internal.parse.Rules.expect;
import static dev.atomport.internal.parse.Rules.extend;
import static dev.atomport.internal.parse.Rules.firstOf;
import static dev.atomport.internal.parse.Rules.list;
import static dev.atomport.internal.parse.Rules.many;
import static dev.atomport.internal.parse.Rules.node;
import static dev.atomport.internal.parse.Rules.not;
import static dev.atomport.internal.parse.Rules.optional;
import static dev.atomport.internal.parse.Rules.sequence;
import static dev.atomport.internal.parse.Rules.skipped;
import static dev.atomport.internal.parse.Rules.some;
import static dev.atomport.internal.parse.Rules.token;
import static dev.atomport.internal.parse.Rules.wanted;

import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.parboiled.Rule;

/** What GLSL adds to the core: layouts, interface blocks, and qualifiers that stand alone (GLSL 4.60, chapter 9). */
final class GlslGrammar {
    static final Rule SHADER = build(new CoreGrammar());

    private GlslGrammar() {}

    private static Rule build(CoreGrammar core) {
        Rule setting = node(DeclarationNodes::attribute, core.word, optional('=', core.value));
        // Only qualifiers that are refused, those of subroutines and inline SPIR-V, have arguments.
        Rule qualifier = firstOf(
                sequence(token(QUALIFIER), optional(skipped('(', ')'))),
                sequence(LAYOUT, '(', list(setting), expect(')')));
        Rule struct = node(DeclarationNodes::struct, STRUCT, optional(core.simpleName), core.members);
        Rule typeName = firstOf(node(ExpressionNodes::simpleName, core.identifier), struct, wanted("a type"));
        // So it is with types: those of inline SPIR-V, and cooperative matrices, vectors and tensors.
        Rule typeArguments = optional(firstOf(skipped('(', ')'), skipped('<', '>')), ahead(IDENTIFIER));
        Rule type = node(DeclarationNodes::type, many(qualifier), typeName, typeArguments, many(core.dimension));
        Rule declarator = node(
                DeclarationNodes::declarator, core.simpleName, many(core.dimension), optional('=', core.initialiser));

        Rule function = extend(
                DeclarationNodes::function,
                core.simpleName,
                core.parameters(type, declarator),
                many(core.doubleBrackets),
                firstOf(core.block, expect(';')));
        Rule block = extend(DeclarationNodes::block, core.members, optional(declarator), expect(';'));
        Rule variables = extend(DeclarationNodes::variables, optional(list(declarator)), expect(';'));
        Rule alone = sequence(
                ahead(some(anyOf(QUALIFIER, LAYOUT), optional(skipped('(', ')'))), many(anyOf(IDENTIFIER, ',')), ';'),
                node(GlslGrammar::qualifiers, some(qualifier), optional(list(core.simpleName)), ';'));
        define(core.declaration, firstOf(alone, sequence(type, firstOf(function, block, variables))));

        Rule local = firstOf(alone, sequence(type, firstOf(function, variables)));
        return core.complete(new CoreGrammar.Extras(
                node(ExpressionNodes::reference, core.identifier),
                core.simpleName,
                null,
                core.doubleBrackets,
                sequence(not(core.identifier, some(skipped('[', ']')), not(core.identifier)), local),
                type,
                declarator));
    }

    private static Object qualifiers(Parts parts) {
        TypeSyntax leading = DeclarationNodes.type(parts);
        List<Token> names = new ArrayList<>();
        if (leading.name() != null) {
            names.add(leading.name().origin().first());
        }
        for (NameSyntax name : parts.all(NameSyntax.class)) {
            names.add(name.origin().first());
        }
        return new DeclSyntax.Qualifiers(leading.qualifiers(), leading.attributes(), names, parts.origin());
    }
}
