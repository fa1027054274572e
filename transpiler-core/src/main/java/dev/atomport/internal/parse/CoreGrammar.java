package dev.atomport.internal.parse;

import static dev.atomport.internal.parse.Letters.CASE;
import static dev.atomport.internal.parse.Letters.DEFAULT;
import static dev.atomport.internal.parse.Letters.DO;
import static dev.atomport.internal.parse.Letters.ELSE;
import static dev.atomport.internal.parse.Letters.FOR;
import static dev.atomport.internal.parse.Letters.HALF_SHIFT;
import static dev.atomport.internal.parse.Letters.IDENTIFIER;
import static dev.atomport.internal.parse.Letters.IF;
import static dev.atomport.internal.parse.Letters.INFIX;
import static dev.atomport.internal.parse.Letters.JUMP;
import static dev.atomport.internal.parse.Letters.LITERAL;
import static dev.atomport.internal.parse.Letters.OPEN_ARGUMENTS;
import static dev.atomport.internal.parse.Letters.PREFIX;
import static dev.atomport.internal.parse.Letters.QUALIFIER;
import static dev.atomport.internal.parse.Letters.SCOPE;
import static dev.atomport.internal.parse.Letters.SIGN;
import static dev.atomport.internal.parse.Letters.STEP;
import static dev.atomport.internal.parse.Letters.STRING;
import static dev.atomport.internal.parse.Letters.SWITCH;
import static dev.atomport.internal.parse.Letters.TYPE_NAME;
import static dev.atomport.internal.parse.Letters.WHILE;
import static dev.atomport.internal.parse.Rules.ahead;
import static dev.atomport.internal.parse.Rules.anyOf;
import static dev.atomport.internal.parse.Rules.define;
import static dev.atomport.internal.parse.Rules.expect;
import static dev.atomport.internal.parse.Rules.extend;
import static dev.atomport.internal.parse.Rules.firstOf;
import static dev.atomport.internal.parse.Rules.forward;
import static dev.atomport.internal.parse.Rules.itemsUntil;
import static dev.atomport.internal.parse.Rules.list;
import static dev.atomport.internal.parse.Rules.many;
import static dev.atomport.internal.parse.Rules.nested;
import static dev.atomport.internal.parse.Rules.node;
import static dev.atomport.internal.parse.Rules.not;
import static dev.atomport.internal.parse.Rules.optional;
import static dev.atomport.internal.parse.Rules.sequence;
import static dev.atomport.internal.parse.Rules.some;
import static dev.atomport.internal.parse.Rules.token;
import static dev.atomport.internal.parse.Rules.wanted;

import dev.atomport.internal.syntax.ExprSyntax;
import org.jspecify.annotations.Nullable;
import org.parboiled.Rule;
import org.parboiled.matchers.ProxyMatcher;
import org.parboiled.support.Chars;

/** The C that both languages share. A dialect builds on these rules, and supplies the rest through {@link #complete}. */
final class CoreGrammar {
    /** An expression without a comma operator. */
    final ProxyMatcher value = forward();

    final ProxyMatcher expression = forward();
    final ProxyMatcher unary = forward();
    final ProxyMatcher declaration = forward();
    final ProxyMatcher initialiser = forward();
    private final ProxyMatcher statement = forward();

    final Rule identifier = anyOf(IDENTIFIER, TYPE_NAME);
    final Rule simpleName = firstOf(node(ExpressionNodes::simpleName, identifier), wanted("a name"));
    final Rule arguments = sequence('(', firstOf(')', sequence(list(value), expect(')'))));
    final Rule dimension = node(DeclarationNodes::dimension, '[', firstOf(']', sequence(expression, expect(']'))));
    final Rule block = node(StatementNodes::block, '{', itemsUntil('}', statement, "a statement"), expect('}'));
    final Rule members = node(
            DeclarationNodes::members, '{', itemsUntil('}', firstOf(';', declaration), "a declaration"), expect('}'));

    /** Any word at all, since attributes may be named like keywords. */
    final Rule word = token(anyOf(IDENTIFIER, TYPE_NAME, QUALIFIER));

    final Rule attribute = node(DeclarationNodes::attribute, word, many(SCOPE, word), optional(arguments));
    final Rule doubleBrackets = sequence('[', '[', list(attribute), expect(']'), expect(']'));

    /**
     * What a dialect supplies.
     *
     * @param operand an expression that begins with a name or a keyword
     * @param cast or null if the dialect has none
     * @param local a declaration that may stand in a function
     * @param type what begins a variable's declaration
     */
    record Extras(
            Rule operand,
            Rule memberName,
            @Nullable Rule cast,
            Rule attributes,
            Rule local,
            Rule type,
            Rule declarator) {}

    /** Closes the grammar, and returns the rule for a whole shader. */
    Rule complete(Extras extras) {
        defineExpressions(extras);
        defineStatements(extras);
        // The actions build the syntax, so Parboiled's own parse tree is not wanted.
        return Predictions.add(itemsUntil(Chars.EOI, firstOf(';', declaration), "a declaration")
                .suppressNode());
    }

    /** Operands joined by any of these operators, and by the conditional operator. */
    Rule chain(Rule operators) {
        Rule choice = node(
                parts -> new OperatorChain.Choice(parts.take(ExprSyntax.class)), '?', nested(expression), expect(':'));
        Rule operator = firstOf(token(operators), choice);
        return sequence(unary, optional(extend(OperatorChain::fold, operator, unary, many(operator, unary))));
    }

    Rule parameters(Rule type, Rule declarator) {
        Rule parameter = node(DeclarationNodes::parameter, type, optional(declarator));
        return sequence('(', firstOf(')', sequence(list(parameter), expect(')'))));
    }

    private void defineExpressions(Extras extras) {
        Rule primary = firstOf(
                extras.operand(),
                node(ExpressionNodes::literal, LITERAL),
                node(ExpressionNodes::parenthesised, '(', expression, expect(')')),
                node(ExpressionNodes::strings, some(token(STRING))));
        Rule suffix = firstOf(
                extend(ExpressionNodes::member, '.', extras.memberName()),
                extend(ExpressionNodes::call, arguments),
                extend(ExpressionNodes::index, '[', firstOf(']', sequence(expression, expect(']')))),
                extend(ExpressionNodes::postfix, STEP));
        Rule postfix = sequence(primary, many(suffix));
        Rule prefix = node(ExpressionNodes::prefix, anyOf(SIGN, PREFIX, STEP), nested(unary));
        Rule operand = extras.cast() == null ? postfix : firstOf(extras.cast(), postfix);
        define(unary, firstOf(operand, prefix, wanted("an expression")));

        Rule shift = sequence(HALF_SHIFT, '>');
        define(value, chain(firstOf(anyOf(INFIX, SIGN, '=', '<', '>', OPEN_ARGUMENTS), shift)));
        define(expression, chain(firstOf(anyOf(INFIX, SIGN, '=', '<', '>', OPEN_ARGUMENTS, ','), shift)));
        Rule braces = node(
                parts -> new ExprSyntax.Braces(parts.all(ExprSyntax.class), parts.origin()),
                '{',
                optional(list(initialiser), optional(',')),
                expect('}'));
        define(initialiser, firstOf(braces, value));
    }

    private void defineStatements(Extras extras) {
        Rule evaluation = node(StatementNodes::expression, firstOf(';', sequence(expression, expect(';'))));
        // A name before one of these cannot begin a declaration, which spares most statements a second reading.
        Rule plainly = ahead(identifier, anyOf('=', '.', '(', INFIX, STEP, SIGN, ';', ')'));
        Rule simple = firstOf(sequence(not(plainly), node(StatementNodes::declaration, extras.local())), evaluation);
        Rule declaring = sequence(
                not(plainly),
                not(IDENTIFIER, anyOf('<', '>')),
                extras.type(),
                ahead(identifier, '='),
                extras.declarator());
        Rule condition = node(StatementNodes::condition, firstOf(declaring, expression));
        Rule body = nested(statement);
        Rule control = firstOf(
                sequence(token(IF), expect('('), condition, expect(')'), body, optional(ELSE, body)),
                sequence(
                        token(FOR),
                        expect('('),
                        simple,
                        optional(condition),
                        expect(';'),
                        optional(expression),
                        expect(')'),
                        body),
                sequence(token(WHILE), expect('('), condition, expect(')'), body),
                sequence(
                        token(DO),
                        body,
                        firstOf(WHILE, wanted("'while'")),
                        expect('('),
                        expression,
                        expect(')'),
                        expect(';')),
                sequence(token(SWITCH), expect('('), expression, expect(')'), firstOf(block, wanted("'{'"))));
        define(
                statement,
                firstOf(
                        block,
                        node(StatementNodes::control, many(extras.attributes()), control),
                        node(StatementNodes::jump, JUMP, firstOf(';', sequence(expression, expect(';')))),
                        node(StatementNodes::label, firstOf(sequence(CASE, value), DEFAULT), expect(':')),
                        simple,
                        node(
                                StatementNodes::withoutAttributes,
                                some(extras.attributes()),
                                firstOf(block, evaluation))));
    }
}
