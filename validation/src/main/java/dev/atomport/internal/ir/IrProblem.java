package dev.atomport.internal.ir;

import dev.atomport.internal.diagnostic.Problem;

/** Why a shader has no IR, or cannot be run. */
public enum IrProblem implements Problem {
    EMULATOR_LIMIT("too large to emulate: more than %s %s"),
    NOT_EMULATED("the emulator cannot run %s");

    private final String template;

    IrProblem(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
