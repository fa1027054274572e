package dev.atomport.internal.print;

import static dev.atomport.internal.diagnostic.Problem.note;

import dev.atomport.internal.diagnostic.Problem;

/** What printing reports: where a port's text departs from its source's. */
public interface PrintProblem {
    Problem RENAMED = note("renamed", "'%s' is renamed '%s', since %s");
    Problem MACRO_EXPANDED = note("macro-expanded", "macro '%s' is expanded, since %s");
    Problem MACRO_REPEATS_ARGUMENT = note(
            "macro-repeats-argument",
            "the port of macro '%s' repeats an argument, so new uses must give it none with side effects");
    Problem MACRO_VALUE_FIXED = note(
            "macro-value-fixed", "the value of macro '%s' is built into the port; to change it, port the source again");
    Problem MACRO_VALUE_UNTRIED = note(
            "macro-value-untried",
            "the value of macro '%s' may be built into the port, since no other could be tried; to change it, port the source again");
    Problem MACRO_LEFT_OUT = note(
            "macro-left-out",
            "macro '%s' is left out, since the port does not use it, and only a use shows what its body means");
    Problem MACRO_EXPANDED_HERE = note(
            "macro-expanded-here",
            "macro '%s' is kept, but expanded here, since its text is no whole piece of the port");
}
