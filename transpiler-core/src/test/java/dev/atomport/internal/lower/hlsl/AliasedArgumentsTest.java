package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class AliasedArgumentsTest {
    private static final String FUNCTIONS =
            "int g, seen; void peek(inout int a) { a++; seen = g; } void two(inout int a, inout int b) { a += b++; }";

    @Test
    void whatTheCalleeTouchesIsCopied() {
        HlslPort.compute(FUNCTIONS, "peek(g);").has("int gCopy = g; peek(gCopy); g = gCopy;");
    }

    @Test
    void whatIsPassedTwiceIsCopied() {
        HlslPort.compute(FUNCTIONS, "int x = 1; two(x, x);").has("int xCopy = x; two(x, xCopy); x = xCopy;");
    }

    @Test
    void placesThatAreApartAreNot() {
        String calls = "peek(x); two(x, v.x); two(v.x, v.y); two(a[0], a[1]); two(g, x);";
        HlslPort.compute(FUNCTIONS, "int x, a[2]; ivec2 v;" + calls).has(calls);
    }
}
