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
 */
record Trial(Workload workload, Map<Site, List<Site.Access>> reads, List<Finding> findings, long cost, int breadth) {}
