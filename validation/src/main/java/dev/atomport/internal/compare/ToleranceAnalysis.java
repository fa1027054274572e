package dev.atomport.internal.compare;

import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Nondeterminism;
import dev.atomport.internal.emulator.host.RoundedResults;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds which mismatches the languages allow, by experiment. The shaders run again with undefined values scrambled and
 * with inexact results rounded the other way; a scalar may be as far off as that moves it.
 *
 * <p>After a hash such as {@code fract(sin(x) * 43758.5)} that is any distance. But one device rounds the same operation on the same
 * operands alike in both shaders, so a gross mismatch must come of the results that only one of them has.
 */
final class ToleranceAnalysis {
    private static final int UNDEFINED_RUNS = 16;
    private static final int ROUNDING_RUNS = 12;

    /** Times the error that one rounding pattern causes. */
    private static final int MARGIN = 8;

    private final ShaderUnderTest source;
    private final ShaderUnderTest port;
    private final Workload workload;
    private final RunRecord plain;
    private final List<Mismatch> left;
    private boolean undefined;

    /** For the mismatches of a port with {@code plain}, the source's run under the workload's schedule. */
    ToleranceAnalysis(
            ShaderUnderTest source,
            ShaderUnderTest port,
            Workload workload,
            RunRecord plain,
            List<Mismatch> mismatches) {
        this.source = source;
        this.port = port;
        this.workload = workload;
        this.plain = plain;
        left = new ArrayList<>(mismatches);
    }

    /**
     * The mismatches that remain.
     *
     * @param sharesRounding whether they come of two runs in order on the emulator, which round equal results alike
     */
    List<Mismatch> unexplained(boolean sharesRounding) {
        left.removeIf(mismatch -> !mismatch.isOfANumber());
        if (left.isEmpty()) {
            return left;
        }
        RunRecord exactPort = port.run(workload, Nondeterminism.NONE);
        // What agrees until it is scrambled is undefined in both shaders, unless the port adds undefined operations.
        boolean alike = exactPort.finished() && undefinedOperations(exactPort) <= undefinedOperations(plain);
        Predicate<Mismatch> scrambledOnly = mismatch -> alike && mismatch.in(exactPort) == mismatch.source();
        for (int i = 0; i < UNDEFINED_RUNS && !left.isEmpty(); i++) {
            RunRecord scrambled =
                    source.run(workload, new Nondeterminism(InputComparison.SCRAMBLED.undefinedSeed() - i, 0));
            undefined |= !scrambled.finished() || Mismatch.any(workload, plain, scrambled);
            left.removeIf(mismatch -> scrambled.finished() && mismatch.in(scrambled) != mismatch.source());
            if (undefined) {
                left.removeIf(scrambledOnly);
            } else if (i > 0 && left.stream().noneMatch(scrambledOnly)) {
                break;
            }
        }
        List<Mismatch> gross = left.stream()
                .filter(mismatch -> mismatch.isGross() && mismatch.in(exactPort) == mismatch.port())
                .toList();
        allowForRounding(exactPort, null, null);
        if (left.isEmpty() && !gross.isEmpty() && exactPort.finished() && sharesRounding) {
            left.addAll(gross);
            allowForRounding(exactPort, resultsOf(source), resultsOf(port));
        }
        return left;
    }

    private RoundedResults resultsOf(ShaderUnderTest shader) {
        RoundedResults results = new RoundedResults();
        shader.run(workload, new Nondeterminism(0, 0, results));
        return results;
    }

    /** With the results of both shaders, only those are moved that the other has not. */
    private void allowForRounding(
            RunRecord exactPort, @Nullable RoundedResults ofSource, @Nullable RoundedResults ofPort) {
        for (int seed = 1; seed <= ROUNDING_RUNS && !left.isEmpty(); seed++) {
            allowFor(plain, source.run(workload, new Nondeterminism(0, seed, ofPort)));
            if (!left.isEmpty() && exactPort.finished()) {
                allowFor(exactPort, port.run(workload, new Nondeterminism(0, seed, ofSource)));
            }
        }
    }

    /** Whether the source's results were seen to depend on values that its language leaves undefined. */
    boolean metUndefined() {
        return undefined;
    }

    private static long undefinedOperations(RunRecord run) {
        return run.findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.UNDEFINED)
                .count();
    }

    private void allowFor(RunRecord exact, RunRecord rounded) {
        left.removeIf(mismatch -> {
            ScalarKind kind = mismatch.cell().kind();
            long before = mismatch.in(exact);
            long after = mismatch.in(rounded);
            double moved = Math.abs(kind.decode(after) - kind.decode(before));
            double gap = Math.abs(kind.decode(mismatch.source()) - kind.decode(mismatch.port()));
            return rounded.finished() && before != after && (!Double.isFinite(moved) || gap <= MARGIN * moved);
        });
    }
}
