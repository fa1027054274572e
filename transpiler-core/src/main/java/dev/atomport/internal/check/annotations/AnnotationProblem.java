package dev.atomport.internal.check.annotations;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What is said of a qualifier, attribute or pragma that the port does not have. */
enum AnnotationProblem implements Problem {
    ANNOTATION_DROPPED("%s is left out of the port, since %s cannot say it; check that the shader does not rely on it"),
    ANNOTATION_IGNORED("%s means nothing to %s here, and is left out of the port");

    private final String template;

    AnnotationProblem(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }

    @Override
    public Diagnostic.Severity severity() {
        return this == ANNOTATION_DROPPED ? Diagnostic.Severity.WARNING : Diagnostic.Severity.NOTE;
    }
}
