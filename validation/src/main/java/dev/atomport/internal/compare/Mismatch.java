package dev.atomport.internal.compare;

import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Tolerance;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/** A scalar of the results that a run of the source and a run of the port disagree on. */
record Mismatch(int memory, int offset, DataShape.Cell cell, long source, long port) {
    /** Enough for a few roundings in another order. Longer computations are judged by {@link ToleranceAnalysis}. */
    static final Tolerance ROUNDING = new Tolerance(0, 0, 2);

    /** Vulkan allows its functions errors of about 2 to the -11, and may flush denormals to zero. */
    static final Tolerance DEVICE = new Tolerance(1e-3, 1e-3, 2);

    private static final double GROSS = 1e-3;
    private static final long QUIET_NAN = 0x7FC0_0000L;

    /** In the order of the source's declarations. Padding is never compared. */
    static List<Mismatch> between(Workload workload, RunRecord source, RunRecord port, Tolerance tolerance) {
        List<Mismatch> found = new ArrayList<>();
        for (int i = 0; i < workload.memories().size(); i++) {
            int memory = i;
            byte[] expected = source.bytes(memory);
            byte[] actual = port.bytes(memory);
            if (!Arrays.equals(expected, actual)) {
                workload.memories().get(memory).forEachCell((offset, cell) -> {
                    long a = cell.read(expected, offset);
                    long b = cell.read(actual, offset);
                    if (!agree(cell.kind(), a, b, tolerance)) {
                        found.add(new Mismatch(memory, offset, cell, a, b));
                    }
                });
            }
        }
        return found;
    }

    /** The scalars that a run has changed to a number. Only these show what it computes. */
    static long comparable(Workload workload, RunRecord run) {
        LongAdder count = new LongAdder();
        for (int i = 0; i < workload.memories().size(); i++) {
            byte[] before = workload.memories().get(i).resource().bytes();
            byte[] after = run.bytes(i);
            if (!Arrays.equals(before, after)) {
                workload.memories().get(i).forEachCell((offset, cell) -> {
                    long value = cell.read(after, offset);
                    boolean isNumber = cell.kind().isFloating()
                            ? Double.isFinite(cell.kind().decode(value))
                            : (value & Integer.MAX_VALUE) != QUIET_NAN;
                    count.add(isNumber && value != cell.read(before, offset) ? 1 : 0);
                });
            }
        }
        return count.sum();
    }

    /** Whether two runs of one shader differ at all. */
    static boolean any(Workload workload, RunRecord one, RunRecord other) {
        return !between(workload, one, other, Tolerance.EXACT).isEmpty();
    }

    private static boolean agree(ScalarKind kind, long source, long port, Tolerance tolerance) {
        // A word of a raw buffer may hold a NaN, whose sign means nothing.
        boolean nans = kind == ScalarKind.UINT
                && (source & Integer.MAX_VALUE) == QUIET_NAN
                && (port & Integer.MAX_VALUE) == QUIET_NAN;
        return nans || tolerance.accepts(kind, source, port);
    }

    /**
     * Whether Vulkan allows the port's value: either of the two nearest steps of a normalised format, or any NaN in a word
     * where the emulator's arithmetic has left its own.
     */
    boolean isAllowedOfADevice() {
        boolean nans = cell.kind() == ScalarKind.UINT
                && (source & Integer.MAX_VALUE) == QUIET_NAN
                && Float.isNaN(Float.intBitsToFloat((int) port));
        return nans || (cell.quantised() && Math.abs(source - port) == 1);
    }

    /** Whether the source's value is neither NaN nor infinite, which is when the port is held to it. */
    boolean isOfANumber() {
        return Double.isFinite(cell.kind().decode(source));
    }

    /** Whether the two are more than a thousandth apart, absolutely and relatively; or as integers, more than one. */
    boolean isGross() {
        double wanted = cell.kind().decode(source);
        double gap = Math.abs(wanted - cell.kind().decode(port));
        return gap > (cell.kind().isFloating() ? GROSS * Math.max(1, Math.abs(wanted)) : 1);
    }

    /** The same scalar in another run. */
    long in(RunRecord run) {
        return cell.read(run.bytes(memory), offset);
    }
}
