package dev.atomport;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectionTest {
    private static final Source HEADER = Source.of("light.hlsli", """
            #define SCALE 2
            struct Light { float3 colour; float3 direction; };
            """);
    private static final Source HLSL = Source.of("a.hlsl", """
            #include "light.hlsli"
            cbuffer Frame { float time; float3 eye; Light sun; };
            RWStructuredBuffer<Light> lights;
            enum Mode { Fast, Slow };
            float pick(float x) { return x; }
            float pick(int x) { return lerp(0, 1, x); }
            static float step = 0;
            #line 100
            [numthreads(1, 1, 1)]
            void main(uint3 id : SV_DispatchThreadID) {
                float time = pick(Slow * 1) + step;
                Light own = sun;
                lights[id.x].direction = eye * time * SCALE + own.colour;
            }
            """);
    private static final Source GLSL = Source.of("a.comp", """
            #version 450
            layout(local_size_x = 1) in;
            layout(std140, binding = 0) uniform Frame { float time; float weights[2]; } frame;
            layout(binding = 1) buffer Out { uint count; vec4 values[]; };
            void main() {
                values[atomicAdd(count, 1u)] = vec4(mix(frame.weights[1], 1.0, 0.5), gl_GlobalInvocationID);
            }
            """);

    private static Inspection inspect(Source source) {
        return Atomport.inspect(
                source,
                Options.builder()
                        .includes((path, includer) -> Optional.of(HEADER))
                        .build());
    }

    private static int column(Source source, int line, String word) {
        int index = source.text().lines().toList().get(line - 1).indexOf(word);
        assertTrue(index >= 0, word);
        return index + 1;
    }

    private static String definition(Source source, int line, String word) {
        return inspect(source)
                .definitionAt(source.name(), line, column(source, line, word))
                .map(place -> place.file() + ":" + place.line() + ":" + place.column())
                .orElse("none");
    }

    private static List<String> described(Source source, int line, String word) {
        return inspect(source).describe(source.name(), line, column(source, line, word));
    }

    private static List<String> errors(String name, String text) {
        return inspect(Source.of(name, text)).errors().stream()
                .map(error -> error.location().line() + " " + error.code())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "1, light, light.hlsli:1:1",
        "11, pick, a.hlsl:6:7",
        "11, Slow, a.hlsl:4:19",
        "11, step, a.hlsl:7:14",
        "12, Light, light.hlsli:2:8",
        "13, lights, a.hlsl:3:27",
        "13, id, a.hlsl:10:17",
        "13, direction, light.hlsli:2:38",
        "13, eye, a.hlsl:2:36",
        "13, time, a.hlsl:11:11",
        "13, SCALE, light.hlsli:1:9",
        "6, lerp, none"
    })
    void aNameLeadsToTheDeclarationThatTheCheckerChose(int line, String word, String expected) {
        assertEquals(expected, definition(HLSL, line, word));
    }

    @Test
    void glslBlocksLeadToTheirMembers() {
        assertEquals("a.comp:3:63", definition(GLSL, 6, "weights"));
        assertEquals("a.comp:3:77", definition(GLSL, 6, "frame"));
        assertEquals("a.comp:4:39", definition(GLSL, 6, "count"));
    }

    @Test
    void aBuiltinHasItsCounterpart() {
        assertEquals(List.of("`lerp` is `mix` in GLSL."), described(HLSL, 6, "lerp"));
        assertEquals(
                List.of("`SV_DispatchThreadID` is `gl_GlobalInvocationID` in GLSL."), described(HLSL, 10, "SV_Disp"));
        assertEquals(List.of("`atomicAdd` is `InterlockedAdd` in HLSL."), described(GLSL, 6, "atomicAdd"));
        assertEquals(List.of(), described(HLSL, 11, "step"), "a variable hides it");
    }

    @Test
    void aMemberHasItsOffsetInEachBuffer() {
        assertEquals(List.of("`Frame.eye` is at byte offset 4, with size 12."), described(HLSL, 13, "eye"));
        assertEquals(
                List.of(
                        "`Frame.sun.direction` is at byte offset 32, with size 12.",
                        "`lights[0].direction` is at byte offset 12, with size 12."),
                described(HLSL, 13, "direction"));
        assertEquals(
                List.of("`frame.weights` is at byte offset 16, with size 32 and stride 16."),
                described(GLSL, 3, "weights"));
        assertEquals(List.of("`Out.values` is at byte offset 16, with stride 16."), described(GLSL, 6, "values"));
    }

    @Test
    void membersThatOneMacroDeclaresAreToldApart() {
        Source source = Source.of("a.comp", """
                #version 450
                #define MEMBERS DO(width) DO(height)
                #define DO(name) float name; float old_##name;
                layout(binding = 0) buffer Frame { MEMBERS };
                void main() { old_height = height; }
                """);
        assertEquals("a.comp:2:30", definition(source, 5, "height;"));
        assertEquals("a.comp:4:36", definition(source, 5, "old_height"));
        assertEquals(List.of("`Frame.height` is at byte offset 8, with size 4."), described(source, 5, "height;"));
        assertEquals(
                List.of("`Frame.old_height` is at byte offset 12, with size 4."), described(source, 5, "old_height"));
    }

    @Test
    void checkingGoesOnPastASyntaxErrorWithoutItsEchoes() {
        assertEquals(List.of("2 syntax", "5 hlsl-undeclared"), errors("a.hlsl", """
                float half_of(float x) {
                    float y = x / ;
                    return y;
                }
                float other() { return missing + half_of(1); }
                """));
    }

    @Test
    void aBraceLeftOpenDoesNotHideTheFunctionsAfterIt() {
        Source source = Source.of("a.comp", """
                #version 450
                float first(float x) {
                    if (x > 0.0) {
                    return x;
                }
                void main() { first(sqrt(2.0)); }
                """);
        assertEquals("a.comp:2:7", definition(source, 6, "first"));
        assertEquals(
                List.of("syntax"),
                inspect(source).errors().stream().map(Diagnostic::code).toList());
    }

    @Test
    void aPlaceOutsideTheTextHasNothing() {
        Inspection inspection = inspect(GLSL);
        for (int[] place : new int[][] {{0, 1}, {1, 0}, {1, 99}, {99, 1}, {6, Integer.MAX_VALUE}}) {
            assertEquals(Optional.empty(), inspection.definitionAt("a.comp", place[0], place[1]));
            assertEquals(List.of(), inspection.describe("a.comp", place[0], place[1]));
        }
        assertEquals(List.of(), inspection.describe("other.comp", 6, 12));
    }

    @Test
    void everyPrefixOfAShaderIsRead() {
        for (Source whole : List.of(HLSL, GLSL)) {
            for (int end = 0; end < whole.text().length(); end += 3) {
                String text = whole.text().substring(0, end);
                assertFalse(errors(whole.name(), text).toString().contains("internal"), text);
            }
        }
    }

    @Test
    void eachLanguageListsItsOwnBuiltins() {
        Map<String, String> glsl = Atomport.builtins(Language.GLSL);
        assertEquals("`fract` is `frac` in HLSL.", glsl.get("fract"));
        assertFalse(glsl.containsKey("frac"));
        assertTrue(Atomport.builtins(Language.HLSL).containsKey("SampleLevel"));
    }
}
