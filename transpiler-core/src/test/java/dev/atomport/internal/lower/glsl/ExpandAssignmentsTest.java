package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class ExpandAssignmentsTest {
    @Test
    void aWiderValueConvertsTheTarget() {
        GlslPort.compute("RWStructuredBuffer<int> n;", "n[0] *= 0.5;").assertHas("n[0] = int(n[0] * 0.5);");
    }

    @Test
    void anIndexIsEvaluatedOnce() {
        GlslPort.compute("RWStructuredBuffer<int> n;", "int i = 0; n[i++] %= 3;")
                .assertHas("int index = i++; n[index] = remainder(n[index], 3);");
    }

    @Test
    void anotherSignednessOnlyConvertsTheValue() {
        GlslPort.compute("RWStructuredBuffer<int> n;", "n[0] += id.x; n[1] -= 2;")
                .assertHas("n[0] += int(id.x);", "n[1] -= 2;");
    }
}
