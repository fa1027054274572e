package dev.atomport.internal.parse;

import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import org.parboiled.Action;
import org.parboiled.Context;
import org.parboiled.MatcherContext;
import org.parboiled.Rule;
import org.parboiled.matchers.ActionMatcher;
import org.parboiled.matchers.AnyOfMatcher;
import org.parboiled.matchers.FirstOfMatcher;
import org.parboiled.matchers.Matcher;
import org.parboiled.matchers.OptionalMatcher;
import org.parboiled.matchers.ProxyMatcher;
import org.parboiled.matchers.TestMatcher;
import org.parboiled.matchers.TestNotMatcher;
import org.parboiled.matchers.ZeroOrMoreMatcher;
import org.parboiled.support.Characters;
import org.parboiled.support.Chars;

/** The vocabulary that the grammars are written in. Wherever a rule is expected, a letter will do. */
final class Rules {
    /** Nodes within one another: enough for {@link Limits#CHAIN_LENGTH} branches of {@code else if}. */
    private static final int DEEPEST_LEVEL = Limits.CHAIN_LENGTH + 4 * Limits.NESTING;

    private Rules() {}

    /** A node on the stack, with the position at which its text starts. */
    record Entry(int start, Object node) {}

    /** Makes a node of a rule's parts. */
    interface Builder {
        Object build(Parts parts);
    }

    /** An action, which counts towards the budget of its parse. */
    private abstract static class Step implements Action<Entry> {
        @Override
        public final boolean run(Context<Entry> context) {
            TokenBuffer buffer = (TokenBuffer) context.getInputBuffer();
            return buffer.step(context.getCurrentIndex()) && run((MatcherContext<Entry>) context, buffer);
        }

        abstract boolean run(MatcherContext<Entry> context, TokenBuffer buffer);

        final Rule rule() {
            return new ActionMatcher(this);
        }
    }

    static Rule sequence(Object... parts) {
        return parts.length == 1 ? rule(parts[0]) : new PredictingSequence(rules(parts), null, false);
    }

    static Rule firstOf(Object... choices) {
        return new FirstOfMatcher(rules(choices));
    }

    static Rule anyOf(char... letters) {
        return new AnyOfMatcher(Characters.of(letters));
    }

    static Rule optional(Object... parts) {
        return new OptionalMatcher(sequence(parts));
    }

    static Rule many(Object... parts) {
        return new ZeroOrMoreMatcher(sequence(parts));
    }

    static Rule some(Object... parts) {
        Rule item = sequence(parts);
        return sequence(item, new ZeroOrMoreMatcher(item));
    }

    static Rule ahead(Object... parts) {
        return new TestMatcher(sequence(parts));
    }

    static Rule not(Object... parts) {
        return new TestNotMatcher(sequence(parts));
    }

    /** One or more, between commas. */
    static Rule list(Rule item) {
        return sequence(item, many(',', item));
    }

    /** A rule that is given later, through {@link #define}, so that rules can be recursive. */
    static ProxyMatcher forward() {
        return new ProxyMatcher();
    }

    static void define(ProxyMatcher forward, Rule rule) {
        forward.arm((Matcher) rule);
    }

    /** Matches a rule, and replaces the nodes of its parts by one. */
    static Rule node(Builder builder, Object... parts) {
        return new PredictingSequence(rules(parts), builder, false);
    }

    /** Like {@link #node}, with the node before the rule as its first part. */
    static Rule extend(Builder builder, Object... parts) {
        return new PredictingSequence(rules(parts), builder, true);
    }

    /** Matches a rule, and leaves its first token as a node. */
    static Rule token(Object... parts) {
        return node(Parts::first, parts);
    }

    /** Punctuation whose absence is worth a message. */
    static Rule expect(char letter) {
        return firstOf(letter, wanted("'" + letter + "'"));
    }

    /** Fails, noting what should have stood here. */
    static Rule wanted(String description) {
        return new Step() {
            @Override
            boolean run(MatcherContext<Entry> context, TokenBuffer buffer) {
                buffer.want(description, context.getCurrentIndex());
                return false;
            }
        }.rule();
    }

    /** A rule that recurs without brackets, whose depth nothing else limits. */
    static Rule nested(Rule rule) {
        Step guard = new Step() {
            @Override
            boolean run(MatcherContext<Entry> context, TokenBuffer buffer) {
                if (context.getLevel() > DEEPEST_LEVEL) {
                    Origin here = Origin.of(buffer.token(context.getCurrentIndex()));
                    buffer.abandon(ParseProblem.CHAIN_TOO_LONG.at(here, Limits.CHAIN_LENGTH));
                }
                return context.getLevel() <= DEEPEST_LEVEL;
            }
        };
        return sequence(guard.rule(), rule);
    }

    /** Any number of items up to a closing letter. One that does not parse is reported and skipped. */
    static Rule itemsUntil(char closing, Rule item, String description) {
        Step skip = new Step() {
            @Override
            boolean run(MatcherContext<Entry> context, TokenBuffer buffer) {
                context.setCurrentIndex(buffer.recover(context.getCurrentIndex(), description));
                return true;
            }
        };
        return many(not(anyOf(closing, Chars.EOI)), firstOf(item, sequence(not(Chars.EOI), skip.rule())));
    }

    /** Braces with whatever they hold, which leaves no node. */
    static Rule skippedBraces() {
        return skipped('{', Characters.allBut('{', '}', Chars.EOI), expect('}'));
    }

    /** Angle brackets round declarations, which leave no node. As in DXC, they close only where a declaration could begin. */
    static Rule skippedAngles() {
        Rule plain = new AnyOfMatcher(Characters.allBut(';', '{', '}', Chars.EOI));
        Rule beforeClosing = new AnyOfMatcher(Characters.allBut(';', '{', '}', '>', Chars.EOI));
        return firstOf(
                sequence(
                        '<',
                        many(firstOf(beforeClosing, skippedBraces())),
                        '>',
                        ahead(anyOf(';', '=', ',', ')', '{', ':'))),
                sequence('<', many(not('>'), many(firstOf(plain, skippedBraces())), ';'), expect('>')));
    }

    /** Brackets within one statement, with whatever they hold: for a look ahead that builds nothing and reports nothing. */
    static Rule skipped(char opening, char closing) {
        return skipped(opening, Characters.allBut(opening, closing, ';', Chars.EOI), anyOf(closing));
    }

    private static Rule skipped(char opening, Characters plain, Rule closing) {
        ProxyMatcher brackets = forward();
        define(brackets, sequence(opening, many(firstOf(new AnyOfMatcher(plain), brackets)), closing));
        return brackets;
    }

    private static Rule[] rules(Object[] parts) {
        Rule[] rules = new Rule[parts.length];
        for (int i = 0; i < parts.length; i++) {
            rules[i] = rule(parts[i]);
        }
        return rules;
    }

    private static Rule rule(Object part) {
        // CharMatcher would do, but linking the concatenation in its constructor costs a cold start milliseconds.
        return part instanceof Character letter ? anyOf(letter) : (Rule) part;
    }
}
