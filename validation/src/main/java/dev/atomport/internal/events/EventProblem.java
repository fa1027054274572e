package dev.atomport.internal.events;

import static dev.atomport.internal.diagnostic.Problem.error;

import dev.atomport.internal.diagnostic.Problem;

/** What can be wrong with a request to show a run. */
interface EventProblem {
    Problem NOTHING_TO_TRACE =
            error("nothing-to-trace", "there is no resource or shared variable '%s' to trace; the shader has: %s");
}
