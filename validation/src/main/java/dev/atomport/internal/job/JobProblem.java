package dev.atomport.internal.job;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.internal.diagnostic.Problem;

/** What can be wrong with a job, or with the results that it expects. */
interface JobProblem {
    Problem JOB_SYNTAX = error("job-syntax", "this is not JSON: %s");
    Problem JOB_VERSION = error(
            "job-version", "this job has version %s, and this atomport reads versions 1 and 2; use a newer atomport");
    Problem JOB_UNKNOWN_KEY = error("job-unknown-key", "unknown key '%s'; %s");
    Problem JOB_REPEATED_KEY = error("job-repeated-key", "the key '%s' is given twice");
    Problem JOB_MISSING_KEY = error("job-missing-key", "%s needs %s");
    Problem JOB_CONFLICT = error("job-conflict", "'%s' and '%s' cannot be given together");
    Problem JOB_WRONG_VALUE = error("job-wrong-value", "expected %s");
    Problem JOB_UNKNOWN_WORD = error("job-unknown-word", "unknown %s '%s'; %s");
    Problem JOB_TOO_LARGE = error("job-too-large", "%s; the limit is %s");
    Problem JOB_NO_SUCH_RESOURCE = error("job-no-such-resource", "the shader has no resource '%s'; %s");
    Problem JOB_NO_SUCH_BUFFER = error("job-no-such-buffer", "the job gives no buffer '%s' to take the address of");
    Problem JOB_NO_SUCH_BLOCK = error("job-no-such-block", "no pointer of the shader leads to a '%s'; %s");
    Problem JOB_REPEATED_RESOURCE = error("job-repeated-resource", "'%s' is given twice");
    Problem JOB_RESOURCE_MISMATCH = error("job-resource-mismatch", "%s");
    Problem JOB_NO_SUCH_MEMBER = error("job-no-such-member", "there is no member '%s'; %s");
    Problem JOB_TOO_MUCH_DATA = error("job-too-much-data", "%s given, but there is room for %s");
    Problem JOB_VALUE_RANGE = error("job-value-range", "%s is not a value of type %s");
    Problem JOB_CONSTANTS_ON_DEVICE = error(
            "job-constants-on-device",
            "only the emulator sets specialization constants; leave out 'constants' or --device");
    Problem JOB_RESOURCE_OMITTED = warning("job-resource-omitted", "the job does not give '%s', so it holds zeros");
    Problem EXPECTATION_FAILED = error("expectation-failed", "%s");
}
