package dev.atomport.internal.parse;

import org.parboiled.MatcherContext;
import org.parboiled.matchers.Matcher;

/**
 * A part of a sequence or a choice, with what the next letter alone says about it. Entering a matcher is Parboiled's main
 * cost, and most that a grammar tries would fail on their first letter or take just that.
 *
 * @param tried the letters on which it may match something, or note what is wanted
 * @param taken those that it matches alone, with no action
 * @param optional whether it matches nothing on the letters that are not tried, rather than fail
 */
record Branch(Matcher matcher, LetterSet tried, LetterSet taken, boolean optional) {
    boolean run(MatcherContext<?> context) {
        char letter = context.getCurrentChar();
        if (taken.has(letter)) {
            context.advanceIndex(1);
            return true;
        }
        return tried.has(letter) ? matcher.getSubContext(context).runMatcher() : optional;
    }
}
