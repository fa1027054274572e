package dev.atomport.internal.job;

import dev.atomport.Diagnostic;
import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds the results of a run against what its job expects. */
public final class Expectations {
    private final Job.Expectation expectation;
    private final HostMemory memory;
    private final DataShape shape;
    private final byte[] actual;
    private final byte[] expected;
    private final BitSet stated;
    private final Addresses addresses;

    private Expectations(Job.Expectation expectation, Workload workload, RunRecord run) {
        this.expectation = expectation;
        addresses = workload.addresses();
        Workload.Overlay overlay = workload.overlay(expectation.contents());
        memory = workload.memories().get(overlay.memory());
        shape = DataShapes.closed(DataEncoder.shapeFor(overlay.data(), memory.shape()), memory.size());
        actual = run.bytes(overlay.memory());
        expected = new byte[actual.length];
        stated = overlay.writeTo(expected, workload);
    }

    /**
     * One error for each expectation that is not met.
     *
     * @param who says whose results they are, such as " in the port"; or is empty
     * @throws dev.atomport.internal.diagnostic.Refusal if an expectation does not fit its resource
     */
    public static List<Diagnostic> check(Job job, Workload workload, RunRecord run, String who) {
        List<Diagnostic> failures = new ArrayList<>();
        for (Job.Expectation expectation : job.expect()) {
            Expectations check = new Expectations(expectation, workload, run);
            Origin origin = expectation.contents().data().origin();
            if (check.stated.isEmpty()) {
                throw JobProblem.JOB_MISSING_KEY.refuse(origin, "an expectation", "at least one value");
            }
            String failure = expectation.unordered() ? check.inAnyOrder(who) : check.inOrder(who);
            if (failure != null) {
                failures.add(JobProblem.EXPECTATION_FAILED.at(origin, failure));
            }
        }
        return failures;
    }

    private @Nullable String inOrder(String who) {
        List<String> first = new ArrayList<>();
        int[] wrong = {0};
        shape.forEach(0, (offset, cell) -> {
            if (!matches(cell, offset, offset) && wrong[0]++ == 0) {
                first.add(nameAt(offset) + " is " + text(cell, actual, offset) + who + ", but the job expects "
                        + text(cell, expected, offset));
            }
        });
        return first.isEmpty() ? null : first.get(0) + (wrong[0] == 1 ? "" : " (" + wrong[0] + " values differ)");
    }

    /** The expected elements must be the array's first, in any order; what precedes the array is compared in place. */
    private @Nullable String inAnyOrder(String who) {
        DataShape.Part last = DataShapes.lastArray(shape);
        if (last == null) {
            throw JobProblem.JOB_RESOURCE_MISMATCH.refuse(
                    expectation.contents().data().origin(), "'unordered' needs an array, and this is none");
        }
        DataShape.Series array = (DataShape.Series) last.shape();
        int count = Math.max(0, stated.length() - last.offset() + array.stride() - 1) / Math.max(1, array.stride());
        List<Integer> wanted = sortedStarts(expected, last, count);
        List<Integer> found = sortedStarts(actual, last, count);
        BitSet taken = new BitSet();
        for (int start : wanted) {
            int match = taken.nextClearBit(0);
            while (match < count && !matchesElement(array.element(), start, found.get(match))) {
                match = taken.nextClearBit(match + 1);
            }
            if (match >= count) {
                return "the first " + count + " elements of " + memory.name() + who + " lack the job's element "
                        + (start - last.offset()) / array.stride() + ", whose first value is " + firstValue(start);
            }
            taken.set(match);
        }
        stated.clear(last.offset(), Math.max(last.offset(), stated.length()));
        return inOrder(who);
    }

    /** Sorting both sides alike makes the first element that is left the match, nearly always. */
    private static List<Integer> sortedStarts(byte[] bytes, DataShape.Part last, int count) {
        DataShape.Series array = (DataShape.Series) last.shape();
        List<Integer> starts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            starts.add(last.offset() + i * array.stride());
        }
        int size = array.element().size();
        starts.sort((a, b) ->
                Arrays.compare(bytes, a, Math.min(bytes.length, a + size), bytes, b, Math.min(bytes.length, b + size)));
        return starts;
    }

    private boolean matchesElement(DataShape element, int expectedStart, int actualStart) {
        boolean[] all = {true};
        element.forEach(0, (offset, cell) -> all[0] &= matches(cell, expectedStart + offset, actualStart + offset));
        return all[0];
    }

    private boolean matches(DataShape.Cell cell, int expectedOffset, int actualOffset) {
        if (!stated.get(expectedOffset) || Math.max(expectedOffset, actualOffset) + cell.size() > actual.length) {
            return true;
        }
        long want = cell.read(expected, expectedOffset);
        long got = cell.read(actual, actualOffset);
        Tolerance tolerance = expectation.tolerance();
        return tolerance.accepts(cell.kind(), want, got)
                || (cell.quantised() && Math.abs(want - got) <= tolerance.ulps());
    }

    private String firstValue(int start) {
        DataShape.Part cell = DataShapes.cellAt(shape, stated.nextSetBit(start));
        return cell == null ? "padding" : text((DataShape.Cell) cell.shape(), expected, cell.offset());
    }

    private String nameAt(int offset) {
        return memory.nameOf(
                Objects.requireNonNull(DataShapes.cellAt(shape, offset)).name());
    }

    private String text(DataShape.Cell cell, byte[] bytes, int offset) {
        return addresses.format(cell.kind(), cell.read(bytes, offset));
    }
}
