package dev.atomport.internal.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run is prefetched if it writes a large buffer, and must not show that. */
class EmulatedScatterTest {
    private static final int USED_BYTES = 1 << 20;

    /** Before its first write, each invocation makes a fence, and some go out of bounds or divide by zero. */
    private static List<Object> outcome(int tableBytes, long seed) {
        Emulated shader = Emulated.glsl(
                        16,
                        "layout(binding = 1) buffer Table { uint slots[]; } table; layout(binding = 2) readonly buffer Keys { uint at[]; } keys;",
                        """
                        uint key = keys.at[id * 20u] + id + 7u / (id % 4u);
                        memoryBarrier();
                        uint slot = key * 2654435761u >> 14;
                        data[id] = atomicExchange(table.slots[slot], id + 1u);
                        table.slots[slot] += 1u;
                        """)
                .groups(4)
                .seed(seed)
                .bind("table", Resource.buffer(new byte[tableBytes]));
        RunResult result = shader.program.run(shader.resources, shader.dispatch);
        assertEquals(
                Set.of(Finding.Kind.OUT_OF_BOUNDS, Finding.Kind.UNDEFINED, Finding.Kind.RACE),
                result.findings().stream().map(Finding::kind).collect(Collectors.toSet()));
        return List.of(
                result.findings().stream()
                        .map(finding -> finding.diagnostic().toString())
                        .toList(),
                result.steps(),
                shader.words(shader.resources, 64),
                ByteBuffer.wrap(shader.resource(shader.resources, "table").bytes(), 0, USED_BYTES));
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, 0, 1, 2, 3, 6})
    void aLargerBufferChangesNoResultAndNoFinding(long seed) {
        assertEquals(outcome(USED_BYTES, seed), outcome(8 * USED_BYTES, seed));
    }
}
