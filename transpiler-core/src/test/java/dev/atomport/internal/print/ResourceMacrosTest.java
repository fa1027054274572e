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
}
