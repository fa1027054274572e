package dev.atomport.internal.switches;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;
import java.util.List;

/** What can happen to switches and headers. */
public enum MergeProblem implements Problem {
    SWITCHES_DROPPED(
            Diagnostic.Severity.WARNING, "the port leaves out the other branches of %s; --keep-switch keeps a switch"),
    UNKNOWN_SWITCH(
            Diagnostic.Severity.WARNING,
            "no condition chooses code by '%s', so there is nothing to keep; if the code uses it, list its values"),
    SWITCH_DEFINED_IN_SOURCE(
            Diagnostic.Severity.ERROR,
            "'%s' cannot be kept as a switch while the source defines it; wrap this in #ifndef"),
    SWITCH_VALUE(
            Diagnostic.Severity.ERROR,
            "the switch '%s' cannot be kept: its ports for '%s' and '%s' differ, and an #if can tell only whole numbers and names apart"),
    SWITCH_UNCHECKED(
            Diagnostic.Severity.WARNING,
            "no #if can test the values of '%s', so the port cannot refuse those that were not ported"),
    TOO_MANY_CONFIGURATIONS(
            Diagnostic.Severity.ERROR,
            "the switches %s make more than %s configurations; keep fewer with --keep-switch, or fix some with -D"),
    CONFIGURATION_NOT_PORTED(Diagnostic.Severity.WARNING, "the port is an #error with %s, because: %s"),
    MERGE_DIFFERS(
            Diagnostic.Severity.ERROR,
            "the merged port would mean something else with %s; port that configuration on its own, with -D"),
    HEADER_INLINED(Diagnostic.Severity.WARNING, "%s is inlined here, because %s");

    private static final int MOST_NAMES = 24;

    private final Diagnostic.Severity severity;
    private final String template;

    MergeProblem(Diagnostic.Severity severity, String template) {
        this.severity = severity;
        this.template = template;
    }

    /** Names for a message, the last of a long list only counted. */
    public static String listed(List<String> names) {
        String more = names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "";
        return String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size()))) + more;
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
