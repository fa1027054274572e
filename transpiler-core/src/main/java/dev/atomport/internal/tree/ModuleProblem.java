package dev.atomport.internal.tree;

import static dev.atomport.internal.diagnostic.Problem.error;

import dev.atomport.internal.diagnostic.Problem;

/** What a module cannot do by itself. */
interface ModuleProblem {
    Problem NEEDS_ENTRY_POINT = error(
            "needs-entry-point",
            "%s cannot be ported without an entry point; port a shader that has one and includes this code");
}
