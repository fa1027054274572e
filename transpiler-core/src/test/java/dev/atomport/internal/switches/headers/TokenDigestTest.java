package dev.atomport.internal.switches.headers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.atomport.internal.preprocess.Lexer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenDigestTest {
    private static long reached(String text) {
        return TokenDigest.of(Lexer.spellings(text), true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "float f() { return 1; } | f();",
                "float f(); float f() { return 1; } | f();",
                "struct S { int a; }; | S s;",
                "static const float K = 1 + 1; | K;",
                "[[vk::binding(1)]] Texture2D t : register(t1); | t.Load(0);",
                "layout(binding = 1) uniform sampler2D t; | textureSize(t);",
                "layout(binding = 1) buffer B { int a; } b[]; | b[0].a;",
            })
    void aDeclarationCountsOnlyIfItIsUsed(String declaration, String use) {
        assertEquals(reached("void main() {}"), reached(declaration + " void main() {}"));
        String main = " void main() { " + use + " }";
        assertNotEquals(reached(main), reached(declaration + main));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "layout(binding = 1) buffer B { int a; };",
                "cbuffer C : register(b0) { int a; };",
                "layout(location = 0) out vec4 colour;",
                "layout(local_size_x = 8) in;",
                "static int count = next();",
            })
    void someAlwaysCount(String declaration) {
        assertNotEquals(reached("void main() {}"), reached(declaration + " void main() {}"));
    }

    @Test
    void aLocalOrAFieldReachesNoFunction() {
        String main = "void main() { int f = s.f(); }";
        assertEquals(reached(main), reached("int f() { return 1; } " + main));
    }

    @Test
    void anOverloadCountsOnceItsStructDoes() {
        String other = "struct B { int w; }; int get(B b) { return 2; } ";
        String changed = other.replace('2', '3');
        String plain = "void main() { get(1); }";
        assertEquals(reached(other + plain), reached(changed + plain));
        String late = "B make() { B b; return b; } void main() { get(make()); }";
        assertNotEquals(reached(other + late), reached(changed + late));
    }

    @Test
    void theOrderOfStatementsCountsAndThatOfHelpersDoesNot() {
        String one = "void f() {} ";
        String other = "void g() {} ";
        String main = "void main() { f(); g(); }";
        assertEquals(reached(one + other + main), reached(other + one + main));
        assertNotEquals(reached(one + other + main), reached(one + other + "void main() { g(); f(); }"));
    }

    @Test
    void anotherSignatureGivesTheDigestOfTheTextThatHasIt() {
        String before = "void main(uint3 id : SV_GroupID) {";
        String after = "void main(uint3 id : SV_GroupID, uint index : SV_GroupIndex) {";
        assertNotEquals(reached(before + "}"), reached(after + "}"));
        assertEquals(
                reached(after + " id; }"),
                TokenDigest.withSignature(reached(before + " id; }"), Lexer.spellings(before), Lexer.spellings(after)));
    }
}
