package dev.atomport.internal.emulator.machine;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What the emulator reports. */
public enum RunProblem implements Problem {
    DATA_RACE("data race on '%s': this %s by %s is not ordered with the %s by %s%s"),
    DIVERGENT_BARRIER("barrier in divergent control flow: %s waits here, but %s %s"),
    UNWRITTEN_SHARED("%s reads shared '%s' before anything has written it"),
    OUT_OF_BOUNDS("out of bounds: %s %s"),
    UNDEFINED_RESULT("the result of %s is undefined; %s met it"),
    DEADLOCK("deadlock: %s repeats this loop for ever, since no invocation is left to change what it reads%s"),
    STEP_BUDGET("%s; this may never end");

    private final String template;

    RunProblem(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }

    @Override
    public Diagnostic.Severity severity() {
        return this == OUT_OF_BOUNDS || this == UNDEFINED_RESULT
                ? Diagnostic.Severity.WARNING
                : Diagnostic.Severity.ERROR;
    }
}
