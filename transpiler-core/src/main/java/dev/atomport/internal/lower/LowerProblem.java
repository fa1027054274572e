package dev.atomport.internal.lower;

import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.internal.diagnostic.Problem;

/** What the shared lowerings report. */
interface LowerProblem {
    Problem LEFT_OUT =
            warning("left-out", "'%s' is left out, since the entry point does not use it and it cannot be ported: %s");
    Problem EVALUATION_ORDER = warning(
            "evaluation-order",
            "one operand may change what another reads, and DXC evaluates them in one order for Direct3D and in"
                    + " another for Vulkan; the port follows Direct3D. Compute them in statements of their own");
}
