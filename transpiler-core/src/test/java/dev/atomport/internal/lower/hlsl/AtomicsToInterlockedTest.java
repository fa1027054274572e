package dev.atomport.internal.lower.hlsl;

import dev.atomport.Stage;
import org.junit.jupiter.api.Test;

class AtomicsToInterlockedTest {
    private static final String WORDS = "layout(binding = 0) buffer B { uint w[]; }; shared uint count;";
    private static final String RAW = "layout(binding = 0) buffer B { int low; uint64_t keys[]; } b;";

    @Test
    void aResultGoesStraightToWhereItIsPut() {
        HlslPort.compute(WORDS, "const uint before = atomicXor(w[0], 1u); w[1] = atomicAdd(count, before);")
                .has("uint before; InterlockedXor(w[0], 1u, before); InterlockedAdd(count, before, w[1]);")
                .lacks("const");
    }

    @Test
    void aResultInAnExpressionIsNamedForItsPlace() {
        HlslPort.compute(WORDS, "w[atomicAdd(count, 1u)] = 2u;")
                .has("uint previousCount; InterlockedAdd(count, 1u, previousCount); w[previousCount] = 2u;");
    }

    @Test
    void aTargetThatTheAtomicCouldMoveIsNotItsArgument() {
        HlslPort.compute(WORDS, "w[count] = atomicAdd(count, 1u);")
                .has("uint index = count;")
                .lacks("w[count])");
    }

    @Test
    void unusedResultsAreLeftOutWhereHlslAllows() {
        HlslPort.compute(WORDS, "atomicOr(count, 1u); atomicCompSwap(count, 1u, 2u); atomicExchange(count, 3u);")
                .has("InterlockedOr(count, 1u); InterlockedCompareStore(count, 1u, 2u);")
                .has("uint unused; InterlockedExchange(count, 3u, unused);");
    }

    @Test
    void aRawMinimumOfALiteralKeepsItsSign() {
        HlslPort.compute(RAW, "atomicMin(b.low, 5);")
                .has("b.InterlockedMin(low, int(5));")
                .lacks("#error");
    }

    @Test
    void aRawWideMaximumRefusesSpirv() {
        HlslPort.compute(RAW, "atomicMax(b.keys[0], 1ul);")
                .has("#ifdef __SPIRV_MAJOR_VERSION__ #error", "b.InterlockedMax64(keys, 1ull);")
                .reports(HlslWriterProblem.DIRECT3D_ONLY);
    }

    @Test
    void aReleaseHasItsFenceBeforeAndAnAcquireAfter() {
        HlslPort.compute(
                        WORDS,
                        "atomicStore(w[0], 1u, gl_ScopeDevice, gl_StorageSemanticsBuffer, gl_SemanticsRelease);"
                                + "uint seen = atomicLoad(count, gl_ScopeWorkgroup, gl_StorageSemanticsShared, gl_SemanticsAcquire);")
                .has("DeviceMemoryBarrier(); uint unused; InterlockedExchange(w[0], 1u, unused);")
                .has("InterlockedOr(count, 0u, seen); GroupMemoryBarrier();");
    }

    @Test
    void wideAtomicsNeedShaderModel66() {
        HlslPort.of(Stage.COMPUTE, 65, "layout(local_size_x = 1) in;" + RAW, "atomicAdd(b.keys[0], 1ul);")
                .reports(HlslWriterProblem.NEEDS_SHADER_MODEL);
    }

    @Test
    void aLocalAssignedWithinAnExpressionReceivesTheResult() {
        HlslPort.compute(WORDS, "uint t; if ((t = atomicAdd(count, 1u)) < 4u) w[t] = 1u;")
                .has("InterlockedAdd(count, 1u, t); if (t < 4u)");
    }

    @Test
    void theCallChangesAResultsSignUnlessItCompares() {
        HlslPort.compute(WORDS, "int a = int(atomicAdd(count, 1u)); int b = int(atomicMin(count, 1u));")
                .has("int a; InterlockedAdd(count, 1u, a);", "int b = int(previousCount);");
    }

    @Test
    void memoryIsWrittenOnlyAfterTheFenceThatAcquires() {
        HlslPort.compute(
                        WORDS,
                        "w[1] = atomicLoad(w[0], gl_ScopeDevice, gl_StorageSemanticsBuffer, gl_SemanticsAcquire);")
                .has("DeviceMemoryBarrier(); w[1] = currentW;");
    }
}
