package dev.atomport.internal.compare;

import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Tolerance;
import dev.atomport.internal.job.Workload;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the source's results on one input vary with the schedule, as far as its runs so far show. */
final class ScheduleVariance {
    private final Workload workload;
    private final RunRecord first;
    private final List<BitSet> varying = new ArrayList<>();
    private final Set<Long> outcomes = new HashSet<>();
    private final Map<ResultDigests.Multiset, Long> invariants;

    ScheduleVariance(Workload workload, RunRecord first) {
        this.workload = workload;
        this.first = first;
        workload.memories().forEach(memory -> varying.add(new BitSet()));
        invariants = ResultDigests.of(workload, first);
        outcomes.add(fingerprint(first));
    }

    void add(RunRecord run) {
        if (!outcomes.add(fingerprint(run))) {
            return;
        }
        for (Mismatch moved : Mismatch.between(workload, first, run, Tolerance.EXACT)) {
            varying.get(moved.memory()).set(moved.offset());
        }
        invariants.entrySet().retainAll(ResultDigests.of(workload, run).entrySet());
    }

    /** Whether any two schedules gave different results. */
    boolean varies() {
        return outcomes.size() > 1;
    }

    boolean varies(Mismatch mismatch) {
        return varying.get(mismatch.memory()).get(mismatch.offset());
    }

    /** Whether some schedule gave just these results. */
    boolean hasGiven(RunRecord run) {
        return outcomes.contains(fingerprint(run));
    }

    /** Whether some digest that every schedule keeps includes a scalar. */
    boolean constrains(Mismatch mismatch) {
        return ResultDigests.multisetsOf(workload, mismatch).stream().anyMatch(invariants::containsKey);
    }

    /**
     * Those of a run's mismatches that count in a digest which every schedule of the source keeps, and the run does not.
     *
     * @param agreeing a run of the port that agreed with the source, whose digests serve too, as it rounds alike
     */
    List<Mismatch> breaking(List<Mismatch> mismatches, RunRecord run, @Nullable RunRecord agreeing) {
        Map<ResultDigests.Multiset, Long> broken = ResultDigests.of(workload, run);
        broken.keySet().retainAll(invariants.keySet());
        broken.entrySet().removeAll(invariants.entrySet());
        if (agreeing != null) {
            broken.entrySet().removeAll(ResultDigests.of(workload, agreeing).entrySet());
        }
        return mismatches.stream()
                .filter(mismatch ->
                        ResultDigests.multisetsOf(workload, mismatch).stream().anyMatch(broken::containsKey))
                .toList();
    }

    private long fingerprint(RunRecord run) {
        long[] print = {0};
        for (int i = 0; i < varying.size(); i++) {
            byte[] bytes = run.bytes(i);
            if (workload.memories().get(i).isResult()) {
                workload.memories()
                        .get(i)
                        .forEachCell(
                                (offset, cell) -> print[0] = SplitMix.mix(print[0] + 1) ^ cell.read(bytes, offset));
            }
        }
        return print[0];
    }
}
