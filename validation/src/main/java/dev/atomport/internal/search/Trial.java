package dev.atomport.internal.search;

import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.job.Workload;
import java.util.List;
import java.util.Map;

/**
 * An input that was run, with what is needed to change it further.
 *
 * @param reads what each site of the source read
 * @param findings of the source's run
 * @param cost how many times it passed a site
 * @param breadth how many sites it reached
 * @param invocations how many were run
 * @param steps about the step budget that the source needed; 0 unless it finished
 * @param infected the sites whose values the port did not have
 * @param witness the index of an invocation that passed the target, if any did
 */
record Trial(
        Workload workload,
        Sample sample,
        Map<Site, List<Site.Access>> reads,
        List<Finding> findings,
        long cost,
        int breadth,
        int invocations,
        long steps,
        List<Site> infected,
        int witness) {
    /** By the passes of one invocation. */
    boolean isMuchLongerThan(Trial other) {
        return cost * other.invocations > 2 * other.cost * invocations;
    }

    /** Whether it reaches as much with fewer findings, or nearly as much in far fewer steps. */
    boolean improvesOn(Trial other) {
        return (findings.size() < other.findings.size() && breadth >= other.breadth)
                || (steps > 0 && other.isMuchLongerThan(this) && 10 * breadth >= 9 * other.breadth);
    }

    /** A run that is far shorter may have a few sites fewer infected. */
    boolean spreadsAsFarAs(Trial other) {
        return other.isMuchLongerThan(this)
                ? 10 * infected.size() >= 9 * other.infected.size()
                : infected.size() >= other.infected.size() && !isMuchLongerThan(other);
    }
}
