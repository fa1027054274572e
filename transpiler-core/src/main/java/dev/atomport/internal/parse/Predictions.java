package dev.atomport.internal.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.parboiled.Rule;
import org.parboiled.matchers.ActionMatcher;
import org.parboiled.matchers.AnyOfMatcher;
import org.parboiled.matchers.FirstOfMatcher;
import org.parboiled.matchers.Matcher;
import org.parboiled.matchers.OptionalMatcher;
import org.parboiled.matchers.ProxyMatcher;
import org.parboiled.matchers.TestNotMatcher;

/** Works out the first letters of a grammar's rules, and gives each sequence its {@link Branch}es. */
final class Predictions {
    private final IdentityHashMap<Matcher, Opening> openings = new IdentityHashMap<>();
    private final IdentityHashMap<Matcher, Branch> branches = new IdentityHashMap<>();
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
        }
        for (Matcher child : children) {
            link(child);
        }
    }

    private List<Branch> branches(List<Matcher> rules) {
        List<Branch> branches = new ArrayList<>();
        for (Matcher rule : rules) {
            branches.add(branch(ProxyMatcher.unwrap(rule)));
        }
        return branches;
    }

    private Branch branch(Matcher matcher) {
        Branch known = branches.get(matcher);
        if (known == null) {
            Opening opening =
                    opening(Branch.isOptional(matcher) ? matcher.getChildren().get(0) : matcher);
            List<Branch> inner = Branch.needsNoContext(matcher) ? branches(matcher.getChildren()) : List.of();
            known = new Branch(matcher, opening.passes() ? LetterSet.ALL : opening.letters(), taken(matcher), inner);
            branches.put(matcher, known);
        }
        return known;
    }

    private static LetterSet taken(Matcher matcher) {
        if (matcher instanceof FirstOfMatcher || matcher instanceof OptionalMatcher) {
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
        boolean choice = matcher instanceof FirstOfMatcher;
        LetterSet letters = LetterSet.NONE;
        boolean passes = !choice;
        for (Matcher child : matcher.getChildren()) {
            if (choice || passes) {
                Opening part = opening(child);
                letters = letters.with(part.letters());
                passes = part.passes() || (choice && passes);
            }
        }
        return new Opening(letters, passes || Branch.isOptional(matcher));
    }
}
