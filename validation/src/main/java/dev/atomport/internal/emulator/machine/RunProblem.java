package dev.atomport.internal.emulator.machine;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.internal.diagnostic.Problem;

/** What the emulator reports. */
public interface RunProblem {
    Problem DATA_RACE = error("data-race", "data race on '%s': this %s by %s is not ordered with the %s by %s%s");
    Problem DIVERGENT_BARRIER =
            error("divergent-barrier", "barrier in divergent control flow: %s waits here, but %s %s");
    Problem UNWRITTEN_SHARED = error("unwritten-shared", "%s reads shared '%s' before anything has written it");
    Problem OUT_OF_BOUNDS = warning("out-of-bounds", "out of bounds: %s %s");
    Problem UNDEFINED_RESULT = warning("undefined-result", "the result of %s is undefined; %s met it");
    Problem UNWRITTEN_OUTPUT = warning("unwritten-output", "%s %s");
    Problem DEADLOCK = error(
            "deadlock",
            "deadlock: %s repeats this loop for ever, since no invocation is left to change what it reads%s");
    Problem HANG = error("hang", "%s may repeat this loop for ever: %s");
    Problem STEP_BUDGET = error("step-budget", "%s; this may never end");
}
