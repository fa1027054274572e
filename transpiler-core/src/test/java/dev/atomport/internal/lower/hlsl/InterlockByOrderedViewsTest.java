package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class InterlockByOrderedViewsTest {
    @Test
    void onlyWhatTheSectionTouchesIsOrdered() {
        HlslPort.fragment(
                        "layout(pixel_interlock_ordered) in; layout(binding = 0) buffer A { uint inside[]; };"
                                + "layout(binding = 1) buffer B { uint outside[]; }; void mark() { inside[0]++; }",
                        "outside[0] = 1u; beginInvocationInterlockARB(); mark(); endInvocationInterlockARB();")
                .has("RasterizerOrderedStructuredBuffer<uint> inside", "RWStructuredBuffer<uint> outside")
                .lacks("Interlock");
    }
}
