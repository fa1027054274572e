package dev.atomport.internal.lower;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What the shared lowerings report. */
enum LowerProblem implements Problem {
    LEFT_OUT("'%s' is left out, since the entry point does not use it and it cannot be ported: %s"),
    EVALUATION_ORDER(
            "one operand may change what another reads, and DXC evaluates them in one order for Direct3D and in"
                    + " another for Vulkan; the port follows Direct3D. Compute them in statements of their own");

    private final String template;

    LowerProblem(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }

    @Override
    public Diagnostic.Severity severity() {
        return Diagnostic.Severity.WARNING;
    }
}
