package dev.atomport.internal.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.internal.job.JobFixture;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterfacePairingTest {
    private static final String SOURCE = """
            #version 450
            layout(local_size_x = 4) in;
            struct Item { vec3 at; uint id; uint age; };
            layout(std430, binding = 2) buffer Items { Item items[]; };
            void main() { items[gl_GlobalInvocationID.x].id = gl_NumWorkGroups.x; }
            """;
    private static final String PORT = """
            struct Item { %s };
            RWStructuredBuffer<Item> items : register(%s);
            cbuffer Counts : register(b7) { uint3 groups; };
            [numthreads(%s, 1, 1)] void main(uint3 i : SV_DispatchThreadID) { items[i.x].id = groups.x; }
            """;
    private static final String PADDED = "float3 at; uint id; uint age; uint3 padding;";

    private static ShaderComparison pair(String source, String port) {
        return ShaderComparison.of(
                JobFixture.shader("source", source), JobFixture.shader("port", port), ComparisonPlan.GENERATED);
    }

    private static void assertSame(String source, String port) {
        ShaderComparison comparison = pair(source, port);
        assertEquals(List.of(), comparison.interfaceDifferences());
        assertEquals(List.of(), comparison.compareResults().diagnostics());
    }

    @Test
    void aPortMayAddPaddingAndTheCountOfGroups() {
        assertSame(SOURCE, PORT.formatted(PADDED, "u2", 4));
    }

    @Test
    void aPortMayUseARawBuffer() {
        String raw = """
                RWByteAddressBuffer items : register(u2);
                cbuffer Counts : register(b7) { uint3 groups; };
                [numthreads(4, 1, 1)] void main(uint3 i : SV_DispatchThreadID) { items.Store(i.x * %s + 12, groups.x); }
                """;
        assertSame(SOURCE, raw.formatted(32));
        assertTrue(pair(SOURCE, raw.formatted(20)).compareResults().failed());
    }

    @Test
    void aCombinedSamplerMayBecomeTwoResources() {
        assertSame("""
                #version 450
                layout(local_size_x = 1) in;
                layout(binding = 0) uniform sampler2D picture;
                layout(binding = 1) buffer Out { vec4 colour[]; };
                void main() { colour[0] = textureLod(picture, vec2(0.3, 1.4), 0.0); }
                """, """
                Texture2D picture : register(t0);
                SamplerState state : register(s0);
                RWStructuredBuffer<float4> colour : register(u1);
                [numthreads(1, 1, 1)] void main() { colour[0] = picture.SampleLevel(state, float2(0.3, 1.4), 0); }
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            float3 at; uint id; uint age;                | u2 | 4 | 32 bytes apart in the source, and 20 in the port
            float3 at; uint age; uint id; uint3 padding; | u2 | 4 | is at byte 12 in the source, and at byte 16 in the port
            float3 at; uint id; uint age; uint3 padding; | u3 | 4 | the port has the storage-buffer 'items' at set 0, binding 3
            float3 at; uint id; uint age; uint3 padding; | u2 | 8 | a group is 4 x 1 x 1 in the source, and 8 x 1 x 1
            """)
    void whatAHostCouldTellApartDiffers(String members, String register, int lanes, String message) {
        List<Diagnostic> found =
                pair(SOURCE, PORT.formatted(members, register, lanes)).interfaceDifferences();
        assertEquals(1, found.size(), found.toString());
        assertTrue(found.get(0).message().contains(message), found.toString());
    }

    @Test
    void aResourceThatOnlyThePortNeedsDiffers() {
        String source = SOURCE.replace("gl_NumWorkGroups.x", "1u");
        assertEquals(
                1,
                pair(source, PORT.formatted(PADDED, "u2", 4))
                        .interfaceDifferences()
                        .size());
    }

    @Test
    void anIndexOutOfBoundsMayWrapWhereAHeaderBecameWords() {
        Conclusion conclusion = pair("""
        #version 450
        layout(local_size_x = 1) in;
        layout(binding = 0) buffer Log { uint count; uint entries[]; };
        void main() { entries[atomicAdd(count, 1u)] = 7u; }
        """, """
        RWStructuredBuffer<uint> log : register(u0);
        [numthreads(1, 1, 1)] void main() { uint at; InterlockedAdd(log[0], 1, at); log[at + 1] = 7; }
        """).compareResults();
        assertFalse(conclusion.failed(), conclusion.diagnostics().toString());
        assertTrue(conclusion.summary().contains("where the source is undefined"), conclusion.summary());
    }

    @Test
    void aBlockMayStandForABuffersFirstElement() {
        String source =
                "struct S { uint a; uint b; }; RWStructuredBuffer<S> s : register(u0); [numthreads(1, 1, 1)] void main() { s[%s].b = 7; }";
        String port =
                "#version 450\nlayout(local_size_x = 1) in; layout(binding = 0) buffer S { %s } s; void main() { s.b = 7u; }";
        assertSame(source.formatted(0), port.formatted("uint a; uint b;"));
        assertEquals(
                1,
                pair(source.formatted(0), port.formatted("uint b; uint a;"))
                        .interfaceDifferences()
                        .size());
        assertTrue(pair(source.formatted(1), port.formatted("uint a; uint b;"))
                .compareResults()
                .failed());
    }
}
