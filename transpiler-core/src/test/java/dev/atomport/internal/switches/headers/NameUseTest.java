package dev.atomport.internal.switches.headers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.atomport.internal.preprocess.Lexer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameUseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uint f() { return 1u; }                                | uint g(uint x) { return x; }                  | true
            uint f() { return 1u; }                                | uint g() { return f(); }                      | false
            uint f(uint x) { return x; }                           | uint f(int x) { return 0u; }                  | false
            struct S { uint a; };                                  | uint g(uint a) { return a; }                  | true
            struct S { uint a; };                                  | S g();                                        | false
            const uint A = 1u, B = 2u;                             | uint g() { return B; }                        | false
            layout(binding = 0) buffer B { uint a[]; };            | uint g() { return a[0]; }                     | false
            layout(binding = 0) buffer B { uint a; } b;            | uint g(uint a) { return a; }                  | true
            cbuffer C : register(b0) { uint a : packoffset(c0); }  | uint g() { return a; }                        | false
            layout(local_size_x = 8) in;                           | const uint N = gl_WorkGroupSize.x;            | false
            precision mediump float;                               | float g();                                    | false
            layout(binding = 0) uniform atomic_uint a;             | layout(binding = 0) uniform atomic_uint b;    | false
            float4 looseA;                                         | float4 looseB;                                | false
            Texture2D<float4> a : register(t0);                    | Texture2D<float4> b : register(t1);           | true
            """)
    void twoDeclarationsChangePlacesOnlyIfNeitherKnowsTheOther(String first, String second, boolean free) {
        assertEquals(free, NameUse.areEquivalent(Lexer.spellings(first + second), Lexer.spellings(second + first)));
    }

    @Test
    void aDeclarationMayNotBeLostOrDoubled() {
        List<String> once = Lexer.spellings("void f() {}");
        assertFalse(NameUse.areEquivalent(once, List.of()));
        assertFalse(NameUse.areEquivalent(once, Lexer.spellings("void f() {} void f() {}")));
    }
}
