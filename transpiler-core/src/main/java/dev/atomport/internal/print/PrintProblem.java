package dev.atomport.internal.print;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What printing reports: where a port's text departs from its source's. */
public enum PrintProblem implements Problem {
    RENAMED("'%s' is renamed '%s', since %s"),
    MACRO_EXPANDED("macro '%s' is expanded, since %s"),
    MACRO_REPEATS_ARGUMENT(
            "the port of macro '%s' repeats an argument, so new uses must give it none with side effects"),
    MACRO_VALUE_FIXED("the value of macro '%s' is built into the port; to change it, port the source again"),
    MACRO_VALUE_UNTRIED(
            "the value of macro '%s' may be built into the port, since no other could be tried; to change it, port the source again"),
    MACRO_LEFT_OUT("macro '%s' is left out, since the port does not use it, and only a use shows what its body means"),
    MACRO_EXPANDED_HERE("macro '%s' is kept, but expanded here, since its text is no whole piece of the port");

    private final String template;

    PrintProblem(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }

    @Override
    public Diagnostic.Severity severity() {
        return Diagnostic.Severity.NOTE;
    }
}
