package dev.atomport.internal.print.hlsl;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class HlslWordsTest {
    @Test
    void everyShapeOfEveryScalarIsReserved() {
        for (String name : List.of("half", "float3", "min16uint2", "uint16_t4x1", "dword1")) {
            assertTrue(HlslWords.isReserved(name, false), name);
        }
        for (String name : List.of("float5", "float3x", "int8", "half_", "center", "x1")) {
            assertFalse(HlslWords.isReserved(name, false), name);
        }
    }

    @Test
    void theEffectFrameworksWordsAreReservedOnlyForShaderModel5() {
        assertTrue(HlslWords.isReserved("pass", true));
        assertFalse(HlslWords.isReserved("pass", false));
    }
}
