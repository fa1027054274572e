package dev.atomport.internal.parse;

import static dev.atomport.internal.diagnostic.Problem.error;

import dev.atomport.internal.diagnostic.Problem;

/** What the parser reports. */
interface ParseProblem {
    Problem SYNTAX = error("syntax", "expected %s before %s");
    Problem NESTED_TOO_DEEPLY = error("nested-too-deeply", "this is nested more deeply than the limit of %s");
    Problem CHAIN_TOO_LONG = error("chain-too-long", "this chains more than the limit of %s operations");
    Problem TOO_AMBIGUOUS =
            error("too-ambiguous", "this takes too many attempts to parse; simplify its casts and template arguments");
}
