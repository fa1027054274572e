package dev.atomport.internal.check.annotations;

import static dev.atomport.internal.diagnostic.Problem.note;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.internal.diagnostic.Problem;

/** What is said of a qualifier, attribute or pragma that the port does not have. */
interface AnnotationProblem {
    Problem ANNOTATION_DROPPED = warning(
            "annotation-dropped",
            "%s is left out of the port, since %s cannot say it; check that the shader does not rely on it");
    Problem ANNOTATION_IGNORED = note("annotation-ignored", "%s means nothing to %s here, and is left out of the port");
}
