package dev.atomport.internal.parse;

import org.parboiled.MatcherContext;
import org.parboiled.Rule;
import org.parboiled.matchers.FirstOfMatcher;

/** Parboiled's ordered choice, which enters only the alternatives that the next letter allows. */
final class PredictingChoice extends FirstOfMatcher {
    private Branch[] alternatives = {};

    PredictingChoice(Rule[] alternatives) {
        super(alternatives);
    }

    void predict(Branch[] branches) {
        alternatives = branches;
    }

    @Override
    @SuppressWarnings("rawtypes") // as Parboiled declares it
    public boolean match(MatcherContext context) {
        for (Branch alternative : alternatives) {
            if (alternative.run(context)) {
                return true;
            }
        }
        return false;
    }
}
