package dev.atomport.internal.lower.glsl;

import org.junit.jupiter.api.Test;

class InsertInterlockTest {
    @Test
    void theAccessesAreEnclosed() {
        GlslPort.fragment("RasterizerOrderedStructuredBuffer<uint> v;", "float x = p.x; v[0]++; x++;")
                .assertHas(
                        "layout(pixel_interlock_ordered) in;",
                        "beginInvocationInterlockARB(); v[0]++; endInvocationInterlockARB(); x++;",
                        "coherent buffer");
    }

    @Test
    void anEarlyReturnMovesTheBody() {
        GlslPort.fragment("RasterizerOrderedStructuredBuffer<uint> v;", "if (p.x > 1) return; v[0]++;")
                .assertHas("beginInvocationInterlockARB(); shadeInOrder(); endInvocationInterlockARB();");
    }

    @Test
    void anOrdinaryViewNeedsNone() {
        GlslPort.fragment("RWStructuredBuffer<uint> u;", "u[0]++;")
                .assertHas("u[0]++;")
                .assertLacks("Interlock");
    }
}
