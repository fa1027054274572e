package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What verifying can find, beyond the emulator's own findings. */
enum CompareProblem implements Problem {
    INTERFACE_DIFFERS(Diagnostic.Severity.ERROR, "the interfaces differ: %s"),
    RESULTS_DIFFER(Diagnostic.Severity.ERROR, "%s is %s in the source but %s in %s%s"),
    ORDERED_RESULTS_DIFFER(
            Diagnostic.Severity.ERROR,
            "%s is %s in the source but %s in %s, and no order of the source's invocations that was tried explains it"),
    TOO_LARGE_TO_COMPARE(Diagnostic.Severity.ERROR, "the resources take %s bytes; the limit for comparing is %s"),
    NOT_CONFIRMED(
            Diagnostic.Severity.WARNING,
            "the results differ on most inputs, but the source is undefined on each of those; verify with a job on which it is not"),
    DEVICE_NOT_USED(
            Diagnostic.Severity.WARNING, "nothing ran on the device, because it takes only compute shaders in GLSL"),
    NO_INPUT_FOR_DEVICE(
            Diagnostic.Severity.ERROR,
            "nothing ran on the device, because on every input the source has a fault, an undefined operation or an access out of bounds, or does not finish; 'atomport check' shows which, and --job can give other input"),
    NOTHING_COMPARED(
            Diagnostic.Severity.WARNING, "no results were compared, because %s; a job with real data would help"),
    UNDEFINED_RESULTS_DIFFER(
            Diagnostic.Severity.NOTE,
            "%s differs from the port's on %s, where the source's own behaviour is undefined"),

    ATOMIC_NOT_REACHED(Diagnostic.Severity.WARNING, "no run reached this atomic of the %s"),
    COMPARE_ONE_SIDED(Diagnostic.Severity.NOTE, "this compare-exchange never %s in any run");

    private final Diagnostic.Severity severity;
    private final String template;

    CompareProblem(Diagnostic.Severity severity, String template) {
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
