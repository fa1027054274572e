package dev.atomport.internal.compare;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.note;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.internal.diagnostic.Problem;

/** What verifying can find, beyond the emulator's own findings. */
interface CompareProblem {
    Problem INTERFACE_DIFFERS = error("interface-differs", "the interfaces differ: %s");
    Problem ORDERING_DIFFERS = error("ordering-differs", "%s");
    Problem NOT_PROVED = note("not-proved", "the port is not proved: %s");
    Problem PROOF_REQUIRED = error("proof-required", "a proof is required, and none was found: %s");
    Problem RESULTS_DIFFER = error("results-differ", "%s is %s in the source but %s in %s%s");
    Problem ORDERED_RESULTS_DIFFER = error(
            "ordered-results-differ",
            "%s is %s in the source but %s in %s, and no order of the source's invocations that was tried explains it");
    Problem TOO_LARGE_TO_COMPARE =
            error("too-large-to-compare", "the resources take %s bytes; the limit for comparing is %s");
    Problem NOT_CONFIRMED = warning(
            "not-confirmed",
            "the results differ on most inputs, but the source is undefined on each of those; verify with a job on which it is not");
    Problem DEVICE_NOT_USED =
            warning("device-not-used", "nothing ran on the device, because it takes only compute shaders in GLSL");
    Problem NO_INPUT_FOR_DEVICE = error(
            "no-input-for-device",
            "nothing ran on the device, because on every input the source has a fault, an undefined operation or an access out of bounds, or does not finish; 'atomport check' shows which, and --job can give other input");
    Problem NOTHING_COMPARED =
            warning("nothing-compared", "no results were compared, because %s; a job with real data would help");
    Problem NOT_RUN = warning("not-run", "the port is neither proved nor run, because %s");
    Problem UNDEFINED_RESULTS_DIFFER = note(
            "undefined-results-differ",
            "%s differs from the port's on %s, where the source's own behaviour is undefined");

    Problem ATOMIC_NOT_REACHED = warning("atomic-not-reached", "no run reached this atomic of the %s");
    Problem LINES_NOT_REACHED = note("lines-not-reached", "no run reached %s of this file");
    Problem COMPARE_ONE_SIDED = note("compare-one-sided", "this compare-exchange never %s in any run");
}
