package dev.atomport.internal.merge;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What can happen to switches and headers. */
enum MergeProblem implements Problem {
    SWITCHES_DROPPED(
            Diagnostic.Severity.WARNING,
            "the port is of one configuration, and leaves out the other branches of %s; --keep-switch keeps a switch"),
    UNKNOWN_SWITCH(Diagnostic.Severity.WARNING, "no condition tests '%s', so there is nothing to keep"),
    SWITCH_DEFINED_IN_SOURCE(
            Diagnostic.Severity.ERROR,
            "'%s' cannot be kept as a switch while the source defines it; wrap this in #ifndef"),
    SWITCH_VALUE(
            Diagnostic.Severity.ERROR, "the switch '%s' cannot be kept for '%s': its values must be whole numbers"),
    TOO_MANY_CONFIGURATIONS(
            Diagnostic.Severity.ERROR,
            "the switches %s make more than %s configurations; keep fewer with --keep-switch, or fix some with -D"),
    CONFIGURATION_NOT_PORTED(Diagnostic.Severity.WARNING, "the port is an #error with %s, because: %s"),
    MERGE_DIFFERS(
            Diagnostic.Severity.ERROR,
            "the merged port would mean something else with %s; port that configuration on its own, with -D"),
    HEADER_INLINED(Diagnostic.Severity.WARNING, "the port of '%s' is inlined here, because %s");

    private final Diagnostic.Severity severity;
    private final String template;

    MergeProblem(Diagnostic.Severity severity, String template) {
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
}
