package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Nondeterminism;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.ShaderParameter;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.job.inputs.InputHints;
import dev.atomport.internal.vulkan.VulkanDevice;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares a source and its port on one input.
 *
 * <p>Under the two serial schedules both shaders take their invocations in the same order, so their results should be
 * equal. Under the others they may interleave differently, so a mismatch counts only if many more runs of the source
 * show that order does not account for it. docs/verification.md gives the rules in full.
 */
final class InputComparison {
    /** Further schedules of the source that are tried before a mismatch is believed; the first few clear most. */
    private static final List<Integer> ROUNDS = List.of(6, 18, 104);

    /** Steps after which a round is cut short. */
    private static final long ROUND_WORK = 100_000_000;

    /** The port runs with its undefined values scrambled, so that relying on one shows. */
    static final Nondeterminism SCRAMBLED = new Nondeterminism(-1, 0);

    private final ShaderUnderTest source;
    private final ShaderUnderTest port;
    private final InterfacePairing pairing;
    private final Workload workload;
    private final RunRecord inOrder;
    private final Set<List<Object>> sourceFaults = new HashSet<>();
    private final List<Diagnostic> remarks = new ArrayList<>();
    private final ScheduleVariance variance;
    private @Nullable RunRecord agreeing;
    private boolean reorders;
    private boolean inconclusive;
    private int rounds;
    private long nextSeed = Schedule.LOCKSTEP.seed() + 1;

    /** A difference, and the workload that shows it. */
    record Difference(Diagnostic diagnostic, Workload workload) {}

    /** Begins with a finished run of the source in order, which looked for races. */
    InputComparison(
            ShaderUnderTest source,
            ShaderUnderTest port,
            InterfacePairing pairing,
            Workload workload,
            RunRecord inOrder) {
        this.source = source;
        this.port = port;
        this.pairing = pairing;
        this.workload = workload.withSeed(Schedule.IN_ORDER.seed());
        this.inOrder = inOrder;
        variance = new ScheduleVariance(workload, inOrder);
        learn(inOrder);
    }

    /** Runs both shaders in order, reversed, and under these other schedules. See {@link #portReorders} for the flag. */
    @Nullable
    Difference compare(List<Long> seeds, boolean knownToReorder) {
        reorders = knownToReorder;
        Difference difference = compare(workload, inOrder, true, SCRAMBLED);
        List<Long> all = new ArrayList<>(List.of(Schedule.REVERSED.seed()));
        all.addAll(seeds);
        for (int i = 0; i < all.size() && difference == null; i++) {
            Workload scheduled = workload.withSeed(all.get(i));
            RunRecord expected = learn(source.run(scheduled, Dispatch::checkingRaces));
            difference = expected.finished() ? compare(scheduled, expected, false, SCRAMBLED) : null;
        }
        return difference;
    }

    /** Whether one more run shows that an undefined operation decides results of the source, which would excuse any mismatch. */
    boolean restsOnUndefined() {
        if (!has(inOrder, Finding.Kind.UNDEFINED)) {
            return false;
        }
        RunRecord scrambled = source.run(workload, SCRAMBLED);
        return !scrambled.finished() || Mismatch.any(workload, inOrder, scrambled);
    }

    /** Runs the port in order without scrambling. Noise in a variable that only the port leaves unwritten may do less harm than zero. */
    @Nullable
    Difference compareUnscrambled() {
        if (agreeing == null) {
            return null;
        }
        RunRecord usual = port.run(workload, Nondeterminism.NONE);
        boolean alike = usual.finished() && !Mismatch.any(workload, agreeing, usual);
        return alike ? null : compare(workload, inOrder, true, Nondeterminism.NONE);
    }

    /** Holds a run on a device, whose schedule is its own, against the source's on the emulator. */
    @Nullable
    Difference compareDevice(RunRecord onDevice, String who) {
        List<Mismatch> left = Mismatch.between(workload, inOrder, onDevice, Mismatch.DEVICE);
        left.removeIf(Mismatch::isAllowedOfADevice);
        if (!left.isEmpty()) {
            left = new ToleranceAnalysis(source, port, workload, inOrder, left).unexplained(false);
        }
        left = unexplainedByOrder(left, onDevice, false);
        if (left.isEmpty()) {
            return null;
        }
        Diagnostic difference = describe(workload, left).on(who);
        String excuse = excuseOnDevice(left);
        if (!excuse.isEmpty()) {
            remarks.add(Findings.reworded(difference, Diagnostic.Severity.WARNING, "", excuse));
            return null;
        }
        return new Difference(difference, workload);
    }

    private String excuseOnDevice(List<Mismatch> mismatches) {
        if (new InputHints(source.shader()).samples()) {
            return "; the cause may be sampling, whose precision is the driver's own";
        }
        boolean quantised =
                mismatches.stream().allMatch(mismatch -> mismatch.cell().quantised());
        return quantised && has(inOrder, Finding.Kind.OUT_OF_BOUNDS)
                ? "; the cause may be a NaN made of texels out of bounds, which a normalised format hides"
                : "";
    }

    /** Whether a real device must give what the emulator does: the source met no fault, and nothing undefined there. */
    boolean isWellDefinedOn(VulkanDevice device) {
        return sourceFaults.isEmpty()
                && inOrder.findings().stream().allMatch(finding -> device.guardsImages() && isStrayTexel(finding));
    }

    /** Not in an array of images, where it may be the image that is missing. */
    private static boolean isStrayTexel(Finding finding) {
        ResourceSlot slot = finding.slot();
        return finding.kind() == Finding.Kind.OUT_OF_BOUNDS
                && slot != null
                && slot.texture() != null
                && slot.count() == 1;
    }

    /** How many values the source's run in order has given to compare. */
    long values() {
        return Mismatch.comparable(workload, inOrder);
    }

    /** Whether results differed where the source is undefined. */
    boolean isInconclusive() {
        return inconclusive;
    }

    boolean sourceHasFault() {
        return !sourceFaults.isEmpty();
    }

    /** Whether the port, run in order, has given what the source gives in another order. */
    boolean portReorders() {
        return reorders;
    }

    boolean dependsOnOrder() {
        return variance.varies();
    }

    /** Notes and warnings, none of which is a difference. */
    List<Diagnostic> remarks() {
        return remarks;
    }

    private @Nullable Difference compare(
            Workload scheduled, RunRecord expected, boolean serial, Nondeterminism inPort) {
        RunRecord actual =
                port.run(scheduled, dispatch -> dispatch.checkingRaces().withNondeterminism(inPort));
        Finding fault = newFault(actual);
        if (fault != null && !wrapsOnlyInSource(actual) && !isUndefined(scheduled, expected)) {
            Diagnostic.Severity error = Diagnostic.Severity.ERROR;
            return new Difference(
                    Findings.reworded(fault.diagnostic(), error, "in the port but not in the source: ", ""), scheduled);
        }
        // Scrambling can lead a loop astray in both shaders; without it there may still be results to compare.
        actual = actual.finished() || !serial ? actual : port.run(scheduled, Nondeterminism.NONE);
        if (!actual.finished() || (!serial && sourceHasFault())) {
            inconclusive |= serial;
            return null;
        }
        List<Mismatch> left = Mismatch.between(scheduled, expected, actual, Mismatch.ROUNDING);
        if (!serial
                && !left.isEmpty()
                && unexplainedByOrder(left, actual, false).isEmpty()) {
            return null;
        }
        ToleranceAnalysis analysis = new ToleranceAnalysis(source, port, scheduled, expected, left);
        left = analysis.unexplained(serial);
        if (left.isEmpty()) {
            agreeing = serial ? actual : agreeing;
            return null;
        }
        left = unexplainedByOrder(left, actual, serial);
        if (left.isEmpty()) {
            reorders |= serial;
            return null;
        } else if ((analysis.metUndefined() && has(expected, Finding.Kind.UNDEFINED))
                || straysInReshapedBuffer(expected)
                || wrapsOnlyInSource(actual)) {
            inconclusive = true;
            remarks.add(describe(scheduled, left).asUndefined());
            return null;
        }
        return new Difference(describe(scheduled, left).inPort(actual), scheduled);
    }

    private DifferenceText describe(Workload scheduled, List<Mismatch> left) {
        return new DifferenceText(source, port, scheduled, left, variance.varies(left.get(0)));
    }

    private RunRecord learn(RunRecord run) {
        for (Finding finding : run.findings()) {
            if (Findings.isFault(finding) && sourceFaults.add(faultKey(finding)) && sourceFaults.size() == 1) {
                String before = "in the source itself, on " + workload.description() + ": ";
                remarks.add(Findings.reworded(finding.diagnostic(), Diagnostic.Severity.NOTE, before, ""));
            }
        }
        if (run.finished()) {
            variance.add(run);
        }
        return run;
    }

    /** A fault is the source's too if it is of the same kind in the same memory. Not finishing is one kind. */
    private List<Object> faultKey(Finding finding) {
        ShaderParameter memory = pairing.sourceOf(finding.slot());
        return List.of(finding.kind().stopsRun() ? Finding.Kind.LIMIT : finding.kind(), Optional.ofNullable(memory));
    }

    /** The port's first fault that no schedule of the source shows. */
    private @Nullable Finding newFault(RunRecord actual) {
        for (Finding finding : actual.findings()) {
            if (Findings.isFault(finding)) {
                while (!sourceFaults.contains(faultKey(finding))) {
                    if (rounds >= 2 || !widen()) {
                        return finding;
                    }
                }
            }
        }
        return null;
    }

    /** Whether undefined values steer the source, so that the port may be led anywhere. */
    private boolean isUndefined(Workload scheduled, RunRecord expected) {
        if (straysInReshapedBuffer(expected)) {
            return true;
        }
        RunRecord scrambled =
                source.run(scheduled, dispatch -> dispatch.checkingRaces().withNondeterminism(SCRAMBLED));
        return scrambled.findings().stream()
                        .anyMatch(finding -> Findings.isFault(finding) && !sourceFaults.contains(faultKey(finding)))
                || (has(expected, Finding.Kind.UNDEFINED) && Mismatch.any(scheduled, expected, scrambled));
    }

    private boolean straysInReshapedBuffer(RunRecord run) {
        return run.findings().stream().anyMatch(finding -> pairing.mayWrap(finding, run));
    }

    /** Whether the port went far out of a buffer where a byte offset of the source may have wrapped round into it. */
    private boolean wrapsOnlyInSource(RunRecord actual) {
        return actual.findings().stream().anyMatch(finding -> pairing.wrapsInOtherUnits(finding, actual));
    }

    private static boolean has(RunRecord run, Finding.Kind kind) {
        return run.findings().stream().anyMatch(finding -> finding.kind() == kind);
    }

    /** Runs the source under the next round of schedules, unless all have been run. */
    private boolean widen() {
        if (rounds == ROUNDS.size()) {
            return false;
        }
        if (rounds == 0) {
            learn(source.run(workload.withSeed(Schedule.REVERSED.seed()), Dispatch::checkingRaces));
        }
        long end = source.work() + ROUND_WORK;
        for (int i = 0; i < ROUNDS.get(rounds) && source.work() < end; i++) {
            learn(source.run(workload.withSeed(nextSeed++), Dispatch::checkingRaces));
        }
        rounds++;
        return true;
    }

    private List<Mismatch> unexplainedByOrder(List<Mismatch> mismatches, RunRecord actual, boolean serial) {
        while (!mismatches.isEmpty() && !variance.hasGiven(actual)) {
            List<Mismatch> left = mismatches.stream()
                    .filter(mismatch -> !variance.varies(mismatch))
                    .toList();
            left = left.isEmpty() ? variance.breaking(mismatches, actual, agreeing) : left;
            if (left.isEmpty() && serial && !reorders) {
                left = mismatches.stream()
                        .filter(mismatch -> !variance.constrains(mismatch))
                        .toList();
            }
            boolean settled = rounds >= 2 && !variance.varies();
            // A digest can be lost to later schedules, so a serial mismatch is not cleared by the first few.
            if ((left.isEmpty() && (!serial || rounds >= 2)) || settled || !widen()) {
                return left;
            }
        }
        return List.of();
    }
}
