package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class DropUnreadDimensionsTest {
    private static final String BUFFER = "RWStructuredBuffer<uint> b;";

    @Test
    void anUnreadStrideGoes() {
        GlslPort.compute(BUFFER, "uint n, stride; b.GetDimensions(n, stride); b[0] = n;")
                .assertHas("n = b.length();")
                .assertLacks("stride")
                .assertReports("dimension-left-out");
    }

    @Test
    void oneThatIsReadStays() {
        GlslPort.compute(BUFFER, "uint n, stride; b.GetDimensions(n, stride); b[0] = stride;")
                .assertHas("stride = 4u;");
    }

    @Test
    void soDoesTheAuthorsOwnAssignment() {
        GlslPort.compute(BUFFER, "uint stride; stride = 4;").assertHas("stride = 4u;");
    }
}
