package dev.atomport.internal.job;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What can be wrong with a job, or with the results that it expects. */
enum JobProblem implements Problem {
    JOB_SYNTAX("this is not JSON: %s"),
    JOB_VERSION("this job has version %s, and this atomport reads version 1; use a newer atomport"),
    JOB_UNKNOWN_KEY("unknown key '%s'; %s"),
    JOB_REPEATED_KEY("the key '%s' is given twice"),
    JOB_MISSING_KEY("%s needs %s"),
    JOB_CONFLICT("'%s' and '%s' cannot be given together"),
    JOB_WRONG_VALUE("expected %s"),
    JOB_UNKNOWN_WORD("unknown %s '%s'; %s"),
    JOB_TOO_LARGE("%s; the limit is %s"),
    JOB_NO_SUCH_RESOURCE("the shader has no resource '%s'; %s"),
    JOB_REPEATED_RESOURCE("'%s' is given twice"),
    JOB_RESOURCE_MISMATCH("%s"),
    JOB_NO_SUCH_MEMBER("there is no member '%s'; %s"),
    JOB_TOO_MUCH_DATA("%s given, but there is room for %s"),
    JOB_VALUE_RANGE("%s is not a value of type %s"),
    JOB_CONSTANTS_ON_DEVICE("only the emulator sets specialization constants; leave out 'constants' or --device"),
    JOB_RESOURCE_OMITTED("the job does not give '%s', so it holds zeros") {
        @Override
        public Diagnostic.Severity severity() {
            return Diagnostic.Severity.WARNING;
        }
    },
    EXPECTATION_FAILED("%s");

    private final String template;

    JobProblem(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
