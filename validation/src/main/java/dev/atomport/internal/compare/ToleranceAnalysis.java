package dev.atomport.internal.compare;

import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Nondeterminism;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Finds which mismatches the languages allow, by experiment. The shaders run again with undefined values scrambled and
 * with inexact results rounded the other way; a scalar may be as far off as that moves it.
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

    /** The mismatches that remain. */
    List<Mismatch> unexplained() {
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
        for (int seed = 1; seed <= ROUNDING_RUNS && !left.isEmpty(); seed++) {
            allowFor(plain, source.run(workload, new Nondeterminism(0, seed)));
            if (!left.isEmpty() && exactPort.finished()) {
                allowFor(exactPort, port.run(workload, new Nondeterminism(0, seed)));
            }
        }
        return left;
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
