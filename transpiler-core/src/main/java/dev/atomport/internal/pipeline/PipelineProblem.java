package dev.atomport.internal.pipeline;

import dev.atomport.internal.diagnostic.Problem;

/** What can go wrong with a run as a whole. */
enum PipelineProblem implements Problem {
    TOO_COMPLEX("this shader nests expressions or calls too deeply to be read"),
    TOO_MANY_DECLARATIONS("this shader has more than %s declarations outside functions"),
    INTERNAL_ERROR("atomport failed on this shader, which is a fault of its own; please report it (%s)");

    private final String template;

    PipelineProblem(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
