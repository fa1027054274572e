package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class CountersToRawBuffersTest {
    @Test
    void theCountersOfABindingShareABuffer() {
        HlslPort.compute(
                        "layout(binding = 1) uniform atomic_uint hits; layout(binding = 1, offset = 8) uniform atomic_uint misses;",
                        "uint a = atomicCounterIncrement(hits); uint b = atomicCounterDecrement(misses);")
                .has(
                        "RWByteAddressBuffer counters : register(u1);",
                        "misses = 8u;",
                        "counters.InterlockedAdd(hits, 1u, a);")
                .has("counters.InterlockedAdd(misses, -1, previousMisses); uint b = previousMisses - 1u;")
                .reports(HlslWriterProblem.COUNTER_AS_RAW_BUFFER);
    }

    @Test
    void aParameterIsABufferAndAnOffset() {
        HlslPort.compute(
                        "layout(binding = 0) uniform atomic_uint bins[4]; void add(atomic_uint bin) { atomicCounterIncrement(bin); }",
                        "add(bins[2]);")
                .has("void add(RWByteAddressBuffer bin, uint binOffset)", "add(bins, 2 * 4);");
    }

    @Test
    void aMacroThatGivesAnOffsetIsKept() {
        HlslPort.compute(
                        "#define AT 8\nlayout(binding = 0, offset = AT) uniform atomic_uint hits;",
                        "atomicCounterIncrement(hits);")
                .has("HITS_OFFSET = AT;", "hits.InterlockedAdd(HITS_OFFSET, 1u);");
    }
}
