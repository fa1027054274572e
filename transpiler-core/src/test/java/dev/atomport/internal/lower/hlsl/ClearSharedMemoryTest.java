package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class ClearSharedMemoryTest {
    @Test
    void oneInvocationClearsWhatHasAnInitialiser() {
        HlslPort.compute("shared uint total[2] = {}; shared uint other;", "")
                .has("groupshared uint total[2];", "== 0u) { total = (uint[2])0; } GroupMemoryBarrierWithGroupSync();");
    }

    @Test
    void otherwiseNothingIsAdded() {
        HlslPort.compute("shared uint total;", "").lacks("Barrier");
    }
}
