package dev.atomport.internal.print;

import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.assertLacks;
import static dev.atomport.internal.print.Ports.fromHlsl;
import static dev.atomport.internal.print.Ports.messages;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Translation;
import org.junit.jupiter.api.Test;

class ResourceMacrosTest {
    private static final String PASTE = "#define JOIN(a, b) a##b\n#define PASTE(a, b) JOIN(a, b)\n";

    @Test
    void aPastedRegisterBecomesTheBinding() {
        Translation port = fromHlsl(PASTE + """
                #define SLOT 3
                #define CBUFFER(name, slot) cbuffer name : register(PASTE(b, slot))
                CBUFFER(Frame, SLOT) { uint count; };
                CBUFFER(View, 4) { float4x4 view; };
                """, "data[0] = count;");
        assertHas("""
                #define SLOT 3
                #define CBUFFER(name, slot) layout(std140, binding = slot) uniform name
                CBUFFER(Frame, SLOT) { uint count; };
                layout(row_major) CBUFFER(View, 4) { mat4 view; };
                """, port);
        assertLacks("PASTE", port);
    }

    @Test
    void aBlockIsNamedAfterTheArgumentThatNamesItsBuffer() {
        Translation port = fromHlsl("""
                #define LIST(type, name, slot) StructuredBuffer<type> name : register(t##slot)
                LIST(float4, points, 1);
                LIST(int, ranks, 2);
                """, "");
        assertHas("""
                #define LIST(type, name, slot) layout(std430, binding = slot) readonly buffer name##Block { type name[]; }
                LIST(vec4, points, 1);
                LIST(int, ranks, 2);
                """, port);
    }

    @Test
    void aParameterThatGlslHasNoUseForGoes() {
        Translation port = fromHlsl("""
                #define AT(kind, n, s) register(kind##n, space##s)
                Texture2D albedo : AT(t, 1, 0);
                SamplerState point : AT(s, 2, 1);
                """, "");
        assertHas("#define AT(n, s) set = s, binding = n\nlayout(AT(1, 0)) uniform texture2D albedo;\n", port);
        assertHas("layout(AT(2, 1)) uniform sampler point;", port);
    }

    @Test
    void whatDependsOnOneResourcePrecedesTheCall() {
        Translation port = fromHlsl("""
                #define IMAGE(name) RWTexture2D<float4> name
                IMAGE(source);
                IMAGE(target);
                """, "target[uint2(0, 0)] = source[uint2(0, 0)];");
        assertHas("""
                #define IMAGE(name) uniform image2D name
                layout(binding = 1) IMAGE(source);
                layout(binding = 2) writeonly IMAGE(target);
                """, port);
    }

    @Test
    void whatPrecedesTheCallInTheSourceStaysThere() {
        Translation port = fromHlsl("""
                #define SHARED globallycoherent
                #define LIST(name) RWStructuredBuffer<uint> name
                [[vk::binding(4)]] SHARED LIST(heads);
                LIST(links);
                """, "");
        assertHas("""
                #define SHARED coherent
                #define LIST(name) layout(std430) buffer name##Block { uint name[]; }
                layout(binding = 4) SHARED LIST(heads);
                layout(binding = 1) LIST(links);
                """, port);
    }

    @Test
    void aBindingThatMovesIsNoLongerTheValueOfItsMacro() {
        Translation port = fromHlsl(PASTE + "#define SLOT 0\nTexture2D albedo : register(PASTE(t, SLOT));", "");
        assertHas("layout(binding = 1) uniform texture2D albedo;", port);
        assertEquals(1, messages(port, "macro-expanded-here").size());
    }

    @Test
    void macrosForAttributesStandInTheLayout() {
        Translation port = fromHlsl("""
                #define BIND(b, s) [[vk::binding(b, s)]]
                #define PUSH [[vk::push_constant]]
                struct Draw { uint first; };
                BIND(1, 0) Texture2D albedo;
                PUSH Draw draw;
                """, "data[0] = draw.first;");
        assertHas("#define BIND(b, s) set = s, binding = b\n#define PUSH push_constant\n", port);
        assertHas("layout(BIND(1, 0)) uniform texture2D albedo;\nlayout(PUSH, std430) uniform", port);
        assertHas("#define BIND(b, s) [[vk::binding(b, s)]]\n", Ports.of(port.text()));
    }

    @Test
    void macrosMayOpenAndCloseABlock() {
        String block = "BEGIN(Frame)\n    uint count;\nEND\n";
        Translation port = fromHlsl("#define BEGIN(name) cbuffer name {\n#define END };\n" + block, "data[0] = count;");
        assertHas(
                "#define BEGIN(name) layout(std140) uniform name {\n#define END };\nlayout(binding = 1) " + block,
                port);
    }

    @Test
    void aNumberPastedIntoAnotherNameIsNoRegister() {
        Translation port = fromHlsl(PASTE + "#define N 2", "int PASTE(t, N) = N; data[0] = t2;");
        assertHas("#define N 2\n", port);
        assertHas("data[0] = t2;", port);
    }

    @Test
    void aLocationKeepsItsMacros() {
        Translation port = Ports.of("""
                #define AT(n) [[vk::location(n)]]
                #define TINT 2
                struct In { AT(1) float2 uv : UV; [[vk::location(TINT)]] float4 tint : TINT_; };
                float4 main(In i) : SV_Target { return i.tint * i.uv.x; }
                """);
        assertHas("#define AT(n) location = n\n", port);
        assertHas("layout(AT(1)) in vec2 uv;", port);
        assertHas("layout(location = TINT) in vec4 tint;", port);
    }

    @Test
    void aBindingIsPastedIntoItsRegister() {
        Translation port = Ports.fromGlsl("""
                #define LIST(T, name, n) layout(binding = n) buffer name##Block { T name[]; }
                LIST(vec4, points, 1);
                LIST(int, ranks, 2);
                """, "");
        assertHas("""
                #define LIST(T, name, n) RWStructuredBuffer<T> name : register(u##n)
                LIST(float4, points, 1);
                LIST(int, ranks, 2);
                """, port);
    }

    @Test
    void aRegisterFollowsTheCallIfTheBindingHasAName() {
        Translation port = Ports.fromGlsl("""
                #define FIRST 1
                #define SECOND 2
                #define BLOCK(name, n) layout(binding = n) uniform name
                BLOCK(Frame, FIRST) { uint count; };
                BLOCK(View, SECOND) { float zoom; };
                """, "");
        assertHas("""
                #define BLOCK(name, n) [[vk::binding(n)]] cbuffer name
                BLOCK(Frame, FIRST) : register(b1) { uint count; };
                """, port);
    }

    @Test
    void aMacroForALayoutBecomesTheAttribute() {
        Translation port = Ports.fromGlsl("""
                #define AT(s, b) layout(set = s, binding = b)
                #define ITEM vec4
                AT(0, 1) buffer ItemsBlock { ITEM items[]; };
                """, "");
        assertHas("#define AT(s, b) [[vk::binding(b, s)]]\n#define ITEM float4\n", port);
        assertHas("AT(0, 1) RWStructuredBuffer<ITEM> items : register(u1);", port);
    }
}
