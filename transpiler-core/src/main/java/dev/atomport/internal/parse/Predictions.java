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
import org.parboiled.support.Characters;

/** Works out the first letters of a grammar's rules, and gives each sequence its {@link Branch}es. */
final class Predictions {
    private static final long ALL = -1;

    private final IdentityHashMap<Matcher, Opening> openings = new IdentityHashMap<>();
    private final IdentityHashMap<Matcher, Branch> branches = new IdentityHashMap<>();
    private final Set<Matcher> linked = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The {@link Letters#bit}s of the letters that a rule may begin with, and whether it may also match before any other. */
    private record Opening(long letters, boolean passes) {}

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
        if (matcher instanceof PredictingSequence sequence) {
            sequence.predict(branches(partsOf(sequence)));
        }
        for (Matcher child : matcher.getChildren()) {
            link(child);
        }
    }

    /** A sequence within a sequence, or a choice within a choice, adds nothing to its parts. */
    private static List<Matcher> partsOf(Matcher whole) {
        List<Matcher> parts = new ArrayList<>();
        for (Matcher child : whole.getChildren()) {
            Matcher part = ProxyMatcher.unwrap(child);
            boolean opens = whole instanceof PredictingSequence
                    ? part instanceof PredictingSequence inner && !inner.makesNode()
                    : whole instanceof FirstOfMatcher && part instanceof FirstOfMatcher;
            parts.addAll(opens ? partsOf(part) : List.of(part));
        }
        return parts;
    }

    private List<Branch> branches(List<Matcher> rules) {
        List<Branch> branches = new ArrayList<>();
        for (Matcher rule : rules) {
            branches.add(branch(rule));
        }
        return branches;
    }

    private Branch branch(Matcher matcher) {
        Branch known = branches.get(matcher);
        if (known == null) {
            Opening opening = opening(
                    Branch.passesUntried(matcher) ? matcher.getChildren().get(0) : matcher);
            List<Branch> inner = Branch.needsNoContext(matcher) ? branches(partsOf(matcher)) : List.of();
            known = new Branch(matcher, opening.passes() ? ALL : opening.letters(), taken(matcher), inner);
            branches.put(matcher, known);
        }
        return known;
    }

    private static long taken(Matcher matcher) {
        if (matcher instanceof FirstOfMatcher || matcher instanceof OptionalMatcher) {
            return taken(matcher.getChildren().get(0));
        }
        return matcher instanceof AnyOfMatcher one ? bits(one.characters) : 0;
    }

    private static long bits(Characters letters) {
        long bits = 0;
        for (char letter : letters.getChars()) {
            if (Letters.bit(letter) == 0) {
                throw new IllegalArgumentException("'" + letter + "' is not in the alphabet");
            }
            bits |= Letters.bit(letter);
        }
        return letters.isSubtractive() ? ~bits : bits;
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
            return new Opening(bits(one.characters), false);
        } else if (matcher instanceof ActionMatcher) {
            return new Opening(ALL, true);
        } else if (matcher instanceof TestNotMatcher) {
            return new Opening(0, true);
        }
        boolean choice = matcher instanceof FirstOfMatcher;
        long letters = 0;
        boolean passes = !choice;
        for (Matcher child : matcher.getChildren()) {
            if (choice || passes) {
                Opening part = opening(child);
                letters |= part.letters();
                passes = part.passes() || (choice && passes);
            }
        }
        return new Opening(letters, passes || Branch.isOptional(matcher));
    }
}
