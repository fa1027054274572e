package dev.atomport.internal.parse;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.parboiled.Rule;
import org.parboiled.matchers.ActionMatcher;
import org.parboiled.matchers.AnyOfMatcher;
import org.parboiled.matchers.Matcher;
import org.parboiled.matchers.OptionalMatcher;
import org.parboiled.matchers.ProxyMatcher;
import org.parboiled.matchers.TestNotMatcher;
import org.parboiled.matchers.ZeroOrMoreMatcher;

/** Works out the first letters of a grammar's rules, and gives each sequence and choice its {@link Branch}es. */
final class Predictions {
    private final IdentityHashMap<Matcher, Opening> openings = new IdentityHashMap<>();
    private final Set<Matcher> linked = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The letters that a rule may begin with, and whether it may also match before any other. */
    private record Opening(LetterSet letters, boolean passes) {}

    private Predictions() {}

    /** Every forward rule must have been defined. */
    static Rule add(Rule grammar) {
        new Predictions().link((Matcher) grammar);
        return grammar;
    }

    private void link(Matcher rule) {
        Matcher matcher = ProxyMatcher.unwrap(rule);
        if (!linked.add(matcher)) {
            return;
        }
        List<Matcher> children = matcher.getChildren();
        if (matcher instanceof PredictingSequence sequence) {
            sequence.predict(branches(children));
        } else if (matcher instanceof PredictingChoice choice) {
            choice.predict(branches(children));
        }
        for (Matcher child : children) {
            link(child);
        }
    }

    private Branch[] branches(List<Matcher> rules) {
        Branch[] branches = new Branch[rules.size()];
        for (int i = 0; i < branches.length; i++) {
            Matcher matcher = ProxyMatcher.unwrap(rules.get(i));
            Opening opening = opening(matcher);
            boolean optional = isOptional(matcher)
                    && !opening(matcher.getChildren().get(0)).passes();
            LetterSet tried = opening.passes() && !optional ? LetterSet.ALL : opening.letters();
            branches[i] = new Branch(matcher, tried, taken(matcher), optional);
        }
        return branches;
    }

    private static boolean isOptional(Matcher matcher) {
        return matcher instanceof OptionalMatcher || matcher instanceof ZeroOrMoreMatcher;
    }

    private static LetterSet taken(Matcher matcher) {
        if (matcher instanceof PredictingChoice || matcher instanceof OptionalMatcher) {
            return taken(matcher.getChildren().get(0));
        }
        return matcher instanceof AnyOfMatcher one ? LetterSet.of(one.characters) : LetterSet.NONE;
    }

    private Opening opening(Matcher rule) {
        Matcher matcher = ProxyMatcher.unwrap(rule);
        Opening known = openings.get(matcher);
        if (known == null) {
            known = findOpening(matcher);
            openings.put(matcher, known);
        }
        return known;
    }

    private Opening findOpening(Matcher matcher) {
        if (matcher instanceof AnyOfMatcher one) {
            return new Opening(LetterSet.of(one.characters), false);
        } else if (matcher instanceof ActionMatcher) {
            return new Opening(LetterSet.ALL, true);
        } else if (matcher instanceof TestNotMatcher) {
            return new Opening(LetterSet.NONE, true);
        }
        boolean choice = matcher instanceof PredictingChoice;
        LetterSet letters = LetterSet.NONE;
        boolean passes = !choice;
        for (Matcher child : matcher.getChildren()) {
            if (choice || passes) {
                Opening part = opening(child);
                letters = letters.with(part.letters());
                passes = part.passes() || (choice && passes);
            }
        }
        return new Opening(letters, passes || isOptional(matcher));
    }
}
