package dev.atomport.internal.lower.glsl;

import static dev.atomport.internal.check.entry.StagePorts.assertHas;
import static dev.atomport.internal.check.entry.StagePorts.port;

import dev.atomport.Stage;
import dev.atomport.internal.check.entry.StagePorts;
import java.util.List;
import org.junit.jupiter.api.Test;

class RestoreBlocksTest {
    private static final String PAIR = "struct S { uint a; uint b; };\nRWStructuredBuffer<S> s : register(u0);";
    private static final String ONE = "struct S { uint a; };\nRWStructuredBuffer<S> s : register(u0);";

    private static String ported(String globals, String body) {
        return port(Stage.COMPUTE, globals + "\n[numthreads(1, 1, 1)] void main() {" + body + "}");
    }

    @Test
    void aBufferOfOneElementIsItsStructsBlock() {
        assertHas(ported(PAIR, "s[0].a = s[0].b;"), "buffer S { uint a; uint b; } s;", "s.a = s.b;");
    }

    @Test
    void anOnlyMemberBecomesTheArray() {
        assertHas(
                ported(ONE, "uint n, stride; s.GetDimensions(n, stride); s[0].a = s[n - 1].a;"),
                "buffer S { uint a[]; } s;",
                "s.a.length()",
                "s.a[0] = s.a[n - 1u];");
    }

    @Test
    void aCommentNamesTheBlockAndGoes() {
        String buffer = "RWStructuredBuffer<uint> w : register(u0); ";
        assertHas(ported(buffer + "/* GLSL block Words */ // own", "w[0] = 1;"), "buffer Words { uint w[]; }; // own");
        StagePorts.assertLacks(ported(buffer + "// GLSL block Words", ""), "//");
        assertHas(
                ported(buffer + "// GLSL block w", "w[0] = 1;"),
                "buffer w { uint wContents[]; };",
                "wContents[0] = 1u;");
        assertHas(ported(buffer + "// GLSL block of words", ""), "buffer WBlock { uint w[]; }; // GLSL block of words");
    }

    @Test
    void anyOtherUseLeavesTheBufferAlone() {
        for (String body : List.of(
                "s[1].a = 1;",
                "S copy = s[0];",
                "S other; s[0].a = 1;",
                "s.IncrementCounter();",
                "uint n, stride; s.GetDimensions(n, stride); s[0].a = n;")) {
            assertHas(ported(PAIR, body), "buffer SBlock { S s[]; };");
        }
        assertHas(ported(PAIR.replace("\n", "\n\n"), "s[0].a = 1;"), "buffer SBlock { S s[]; };");
    }
}
