package dev.atomport.internal.pipeline;

import static dev.atomport.internal.diagnostic.Problem.error;

import dev.atomport.internal.diagnostic.Problem;

/** What can go wrong with a run as a whole. */
interface PipelineProblem {
    Problem TOO_COMPLEX = error("too-complex", "this shader nests expressions or calls too deeply to be read");
    Problem TOO_MANY_DECLARATIONS =
            error("too-many-declarations", "this shader has more than %s declarations outside functions");
    Problem INTERNAL_ERROR = error(
            "internal-error", "atomport failed on this shader, which is a fault of its own; please report it (%s)");
}
