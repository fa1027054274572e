package dev.atomport.internal.parse;

import dev.atomport.internal.diagnostic.Problem;

/** What the parser reports. */
enum ParseProblem implements Problem {
    SYNTAX("expected %s before %s"),
    NESTED_TOO_DEEPLY("this is nested more deeply than the limit of %s"),
    CHAIN_TOO_LONG("this chains more than the limit of %s operations"),
    TOO_AMBIGUOUS("this takes too many attempts to parse; simplify its casts and template arguments");

    private final String template;

    ParseProblem(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
