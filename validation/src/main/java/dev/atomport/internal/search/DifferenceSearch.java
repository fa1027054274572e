package dev.atomport.internal.search;

import dev.atomport.Location;
import dev.atomport.internal.emulator.Probe;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.WorkloadRunner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an input on which a source and its port differ, near the lines that a proof could not match. It shares its work among
 * a few settings of the specialization constants, by how far each has got.
 */
public final class DifferenceSearch {
    /** Steps of all runs together. Counting steps, unlike time, gives the same inputs everywhere. */
    static final long WORK = 1_000_000_000;

    private static final int MOST_TRIALS = 8000;

    /** A shader whose runs are so long that the work allows fewer gets half as much again. */
    private static final int FEW_TRIALS = 200;

    /** The work of one setting before the next gets a turn. */
    private static final long TURN = WORK / 64;

    /** What the search asks of the comparison that it serves. */
    public interface Judge {
        /** Whether two runs in order have results that are not plainly the same. */
        boolean mismatch(Workload workload, RunRecord source, RunRecord port);

        /** Whether much of a mismatch lies in results that depend on unwritten variables of the source, which no finding tells. */
        boolean comesOfUnwritten(Workload workload, RunRecord source, RunRecord port);

        /** The findings of the source's run for which a mismatch may be excused. */
        List<Finding> excuses(RunRecord source);

        /** Compares the shaders on an input with all care, and says whether they differ. */
        boolean differs(Workload workload);

        /** The steps that this has taken so far. */
        long work();
    }

    /**
     * One of the two shaders.
     *
     * @param watched gives its runner with a probe, and with values for its specialization constants
     * @param places the lines that may be at fault
     */
    public record Side(
            IrShader shader, BiFunction<Probe, Map<Integer, Long>, WorkloadRunner> watched, List<Location> places) {
        /** Whether code is on any of the lines. */
        public boolean hasCodeThere() {
            return shader.instructions()
                    .anyMatch(instruction -> places.stream().anyMatch(place -> Target.isOn(place, instruction)));
        }
    }

    private DifferenceSearch() {}

    /**
     * Ends when the judge has found a difference, or the work is spent.
     *
     * @param groups null if they may vary
     * @return how many inputs were tried
     */
    public static int run(Side source, Side port, @Nullable Extent groups, long seed, Judge judge) {
        SplitMix random = new SplitMix(SplitMix.mix(seed + 1));
        List<Map<Integer, Long>> settings = new ArrayList<>(Specializations.of(source.shader(), port.shader(), random));
        List<Campaign> campaigns = new ArrayList<>();
        int trials = 0;
        for (long work = 0; work < (trials < FEW_TRIALS ? WORK * 3 / 2 : WORK) && trials < MOST_TRIALS; ) {
            if (!settings.isEmpty()) {
                campaigns.add(new Campaign(source, port, settings.remove(0), groups, seed, judge, random));
            }
            Campaign next = campaigns.stream()
                    .filter(each -> !each.isStuck())
                    .min(Comparator.comparingDouble(Campaign::workForPromise))
                    .orElse(null);
            if (next == null) {
                break;
            }
            long before = next.work();
            for (int i = 0; next.work() < before + TURN && i < MOST_TRIALS / 64; i++) {
                if (next.tryInput(++trials)) {
                    return trials;
                }
            }
            work += next.work() - before;
        }
        return trials;
    }
}
