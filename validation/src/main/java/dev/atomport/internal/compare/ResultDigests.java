package dev.atomport.internal.compare;

import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.tree.ScalarKind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Digests of a run's results that do not change when values only trade places. An append buffer keeps its elements
 * whatever the order; exchanges keep their values, though these move between resources.
 */
final class ResultDigests {
    /** Low bits of a float that rounding may disturb. */
    private static final int LOOSE_BITS = 12;

    private static final int WHOLE = -1;

    /** Scalars that are digested together: all of them, a resource's whole elements, or one member of those. */
    record Multiset(int memory, int member) {
        static final Multiset ALL = new Multiset(WHOLE, WHOLE);
    }

    private ResultDigests() {}

    static Map<Multiset, Long> of(Workload workload, RunRecord run) {
        Map<Multiset, Long> digests = new HashMap<>();
        for (int i = 0; i < workload.memories().size(); i++) {
            if (workload.memories().get(i).isResult()) {
                add(digests, i, workload.memories().get(i), run.bytes(i));
            }
        }
        return digests;
    }

    /** The multisets that a scalar counts in. */
    static List<Multiset> multisetsOf(Workload workload, Mismatch mismatch) {
        DataShape.Part array =
                DataShapes.lastArray(workload.memories().get(mismatch.memory()).shape());
        int memory = mismatch.memory();
        if (array == null || mismatch.offset() < array.offset()) {
            return List.of(Multiset.ALL);
        }
        int member = (mismatch.offset() - array.offset()) % ((DataShape.Series) array.shape()).stride();
        return List.of(Multiset.ALL, new Multiset(memory, WHOLE), new Multiset(memory, member));
    }

    private static void add(Map<Multiset, Long> digests, int index, HostMemory memory, byte[] bytes) {
        long[] all = {0};
        memory.forEachCell((offset, cell) -> all[0] += digest(cell, bytes, offset));
        digests.merge(Multiset.ALL, all[0], Long::sum);
        DataShape.Part last = DataShapes.lastArray(memory.shape());
        if (last == null || memory.shape().size() > bytes.length) {
            return;
        }
        DataShape.Series array = (DataShape.Series) last.shape();
        long[] elements = new long[array.length()];
        array.element().forEach(0, (member, cell) -> {
            long sum = 0;
            for (int i = 0; i < elements.length; i++) {
                long digest = digest(cell, bytes, last.offset() + i * array.stride() + member);
                elements[i] = SplitMix.mix(elements[i] + digest);
                sum += digest;
            }
            digests.put(new Multiset(index, member), sum);
        });
        digests.put(new Multiset(index, WHOLE), Arrays.stream(elements).sum());
    }

    private static long digest(DataShape.Cell cell, byte[] bytes, int offset) {
        long value = cell.read(bytes, offset);
        boolean loose = cell.kind() == ScalarKind.FLOAT || cell.kind() == ScalarKind.DOUBLE;
        return SplitMix.mix(
                loose
                        ? (value + (1 << (LOOSE_BITS - 1))) >>> LOOSE_BITS
                        : value & (-1L >>> -cell.kind().bits()));
    }
}
