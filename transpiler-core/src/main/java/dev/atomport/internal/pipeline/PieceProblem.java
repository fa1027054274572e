package dev.atomport.internal.pipeline;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.note;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What a piece of a shader leaves open. */
interface PieceProblem {
    Problem TYPE_ASSUMED = warning(
            "type-assumed",
            "the port depends on types that are not declared, and assumes: %s If yours differ, put their declarations in front");
    Problem NAME_UNDECLARED = note(
            "name-undeclared",
            "the port is the same for every type that was tried for what is not declared, such as: %s");
    Problem NO_TYPE_FITS = note(
            "no-type-fits",
            "no plain type fits what is not declared here; put the declarations in front, or port the whole file with --lines");
    Problem STAGE_ASSUMED =
            note("stage-assumed", "the port depends on the stage, and is for a %s shader; --stage names another");
    Problem ENTRY_POINT_ADDED = note(
            "entry-point-added",
            "these statements use what HLSL only has in an entry point, so the port has one; merge it with yours");
    Problem TEMPLATE_LEFT_OUT = warning(
            "template-left-out",
            "this template is left out, since GLSL has only its instances and nothing here uses one");
    Problem LINES_OF_SWITCHES = error(
            "lines-of-switches",
            "some lines cannot be cut from a port that keeps switches; choose their values with -D");
    Problem NO_SUCH_LINES = error("no-such-lines", "nothing in the port comes from lines %s to %s");

    /** Whether a diagnostic is about the whole piece, wherever it points. */
    static boolean isAssumption(Diagnostic diagnostic) {
        return diagnostic.code().equals(TYPE_ASSUMED.code())
                || diagnostic.code().equals(STAGE_ASSUMED.code());
    }
}
