package dev.atomport.internal.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parboiled.MatcherContext;
import org.parboiled.matchers.FirstOfMatcher;
import org.parboiled.matchers.Matcher;
import org.parboiled.matchers.OptionalMatcher;
import org.parboiled.matchers.TestMatcher;
import org.parboiled.matchers.TestNotMatcher;
import org.parboiled.matchers.ZeroOrMoreMatcher;

/**
 * A part of a sequence, with what the next letter alone says about it. Making a context for a matcher is Parboiled's main
 * cost. Most that a grammar tries would fail on their first letter or take just that, and a choice, a repetition or a look
 * ahead needs no context of its own.
 */
final class Branch {
    private final Matcher matcher;
    private final long tried;
    private final long taken;
    private final Branch[] inner;
    private final @Nullable PredictingSequence leaf;
    private final boolean optional;
    private final boolean repeats;
    private final boolean looksAhead;

    /**
     * Makes a branch for a matcher.
     *
     * @param tried the {@link Letters#bit}s of the letters on which it may match something, or note what is wanted
     * @param taken those that it matches alone, with no action
     * @param inner its own parts, if it {@link #needsNoContext}
     */
    Branch(Matcher matcher, long tried, long taken, List<Branch> inner) {
        this.matcher = matcher;
        this.tried = tried;
        this.taken = taken;
        this.inner = inner.toArray(new Branch[0]);
        this.leaf = matcher instanceof PredictingSequence sequence && sequence.makesLeaf() ? sequence : null;
        this.optional = passesUntried(matcher);
        this.repeats = matcher instanceof ZeroOrMoreMatcher;
        this.looksAhead = looksAhead(matcher);
    }

    static boolean isOptional(Matcher matcher) {
        return matcher instanceof OptionalMatcher || matcher instanceof ZeroOrMoreMatcher;
    }

    /** Whether it succeeds, taking nothing, where its one part cannot begin. */
    static boolean passesUntried(Matcher matcher) {
        return isOptional(matcher) || matcher instanceof TestNotMatcher;
    }

    static boolean needsNoContext(Matcher matcher) {
        return matcher instanceof FirstOfMatcher || isOptional(matcher) || looksAhead(matcher);
    }

    private static boolean looksAhead(Matcher matcher) {
        return matcher instanceof TestMatcher || matcher instanceof TestNotMatcher;
    }

    boolean run(MatcherContext<?> context) {
        return run(context, Letters.bit(context.getCurrentChar()));
    }

    private boolean run(MatcherContext<?> context, long letter) {
        if ((taken & letter) != 0) {
            context.advanceIndex(1);
            return true;
        }
        return (tried & letter) != 0 ? enter(context, letter) : optional;
    }

    private boolean enter(MatcherContext<?> context, long letter) {
        if (leaf != null) {
            return leaf.matchLeaf(context);
        } else if (matcher instanceof PredictingSequence sequence) {
            return sequence.makesNode() ? context.getSubContext(sequence).runMatcher() : sequence.match(context);
        } else if (inner.length == 0) {
            return matcher.getSubContext(context).runMatcher();
        } else if (looksAhead) {
            return wouldMatch(context, letter) != optional;
        }
        for (Branch alternative : inner) {
            if (alternative.run(context, letter)) {
                for (boolean more = repeats; more; ) {
                    int before = context.getCurrentIndex();
                    more = alternative.run(context) && context.getCurrentIndex() > before;
                }
                return true;
            }
        }
        return optional;
    }

    private boolean wouldMatch(MatcherContext<?> context, long letter) {
        int start = context.getCurrentIndex();
        Object stack = context.getValueStack().takeSnapshot();
        boolean matches = inner[0].run(context, letter);
        context.getValueStack().restoreSnapshot(stack);
        context.setCurrentIndex(start);
        return matches;
    }
}
