package dev.atomport.internal.job.inputs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.JobFixture;
import dev.atomport.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class InputGeneratorTest {
    private static final Program SHADER = JobFixture.program("""
            #version 450
            layout(local_size_x = 8) in;
            layout(std430, binding = 0) buffer Keys { int keys[]; };
            layout(std430, binding = 1) buffer Locks { uint locks[]; };
            layout(std430, binding = 2) buffer Reals { float reals[]; };
            void main() { reals[0] += float(atomicCompSwap(locks[keys[0]], 12345u, 1u)); }
            """);

    private static List<Long> values(long seed, int input, int memory) {
        HostMemory made = new InputGenerator(SHADER, seed)
                .input(input, Extent.ONE)
                .memories()
                .get(memory);
        List<Long> values = new ArrayList<>();
        made.forEachCell((offset, cell) -> values.add(cell.read(made.resource().bytes(), offset)));
        return values;
    }

    private static Set<Long> valuesOfTen(int memory) {
        Set<Long> values = new HashSet<>();
        for (int input = 0; input < 10; input++) {
            values.addAll(values(0, input, memory));
        }
        return values;
    }

    @Test
    void theFirstInputHasDistinctIndicesAndClearedAccumulators() {
        List<Long> keys = values(0, 0, 0);
        assertEquals(
                keys.size(),
                keys.stream()
                        .filter(key -> key >= 0 && key < keys.size())
                        .distinct()
                        .count());
        assertEquals(Set.of(0L), Set.copyOf(values(0, 0, 1)));
    }

    @Test
    void edgeValuesAndCompareOperandsAppear() {
        assertTrue(valuesOfTen(0).containsAll(List.of(0L, -1L, (long) Integer.MIN_VALUE, (long) Integer.MAX_VALUE)));
        assertTrue(valuesOfTen(1).contains(12345L));
    }

    @Test
    void floatsAreFinite() {
        assertTrue(valuesOfTen(2).stream().allMatch(bits -> Double.isFinite(ScalarKind.FLOAT.decode(bits))));
    }

    @Test
    void theSeedDecides() {
        assertEquals(values(5, 2, 0), values(5, 2, 0));
        assertNotEquals(values(5, 2, 0), values(6, 2, 0));
    }
}
