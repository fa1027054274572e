package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class ExpandEqualityTest {
    @Test
    void vectorsGiveOneBool() {
        HlslPort.compute("vec2 a, b;", "bool same = a == b || a != b || a.x == b.x;")
                .has("all(a == b) || any(a != b) || a.x == b.x");
    }

    @Test
    void structsAndArraysGetFunctions() {
        HlslPort.compute("struct Hit { vec2 at; int ids[2]; }; Hit x, y;", "bool other = x != y;")
                .has(
                        "return all(a.at == b.at) && equalArrays(a.ids, b.ids);",
                        "if (a[i] != b[i]) return false;",
                        "!equalHit(x, y)");
    }
}
