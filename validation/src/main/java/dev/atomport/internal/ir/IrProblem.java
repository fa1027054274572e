package dev.atomport.internal.ir;

import static dev.atomport.internal.diagnostic.Problem.error;

import dev.atomport.internal.diagnostic.Problem;

/** Why a shader has no IR, or cannot be run. */
public interface IrProblem {
    Problem EMULATOR_LIMIT = error("emulator-limit", "too large to emulate: more than %s %s");
    Problem NOT_EMULATED = error("not-emulated", "the emulator cannot run %s");
}
