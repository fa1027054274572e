package dev.atomport.internal.check.entry;

import dev.atomport.Diagnostic;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Problem;
import java.util.Locale;

/** What can be wrong with an entry point, or worth knowing about it. */
enum EntryProblem implements Problem {
    NO_ENTRY_POINT("there is no entry point: no function is called 'main'%s"),
    UNKNOWN_ENTRY_POINT("no function '%s' is defined%s"),
    SEVERAL_ENTRY_POINTS("there are several entry points; choose one with -E: %s"),
    UNKNOWN_STAGE(
            "cannot tell which stage '%s' runs in; give --stage compute, vertex, hull, domain, geometry or fragment"),
    STAGE_MISMATCH("'%s' is a %s shader, but the stage asked for is %s"),
    UNSUPPORTED_STAGE(
            "%s shaders cannot be ported; the stages are compute, vertex, hull, domain, geometry and fragment"),
    MISSING_ENTRY_ATTRIBUTE("a %s shader needs the attribute [%s]"),
    BAD_ENTRY_ATTRIBUTE("[%s] takes %s"),
    MISSING_SEMANTIC("'%s' needs a semantic; if the host sets it, make it a global or put it in a cbuffer"),
    MISPLACED_SEMANTIC("'%s' cannot be ported as an %s of a %s shader");

    private final String template;
    private final Diagnostic.Severity severity;

    EntryProblem(String template) {
        this(Diagnostic.Severity.ERROR, template);
    }

    EntryProblem(Diagnostic.Severity severity, String template) {
        this.severity = severity;
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }

    @Override
    public Diagnostic.Severity severity() {
        return severity;
    }

    static String nameOf(Stage stage) {
        return stage.name().toLowerCase(Locale.ROOT);
    }
}
