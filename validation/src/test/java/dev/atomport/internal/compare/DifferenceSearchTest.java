package dev.atomport.internal.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Location;
import dev.atomport.internal.job.JobFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Edits of atomport's own ports that generated inputs do not show. */
class DifferenceSearchTest {
    private static ReadShader edited(ReadShader source, String from, String to) {
        String port = Atomport.translate(source.source(), source.options()).text();
        assertTrue(port.contains(from), port);
        return JobFixture.shader("port", port.replace(from, to));
    }

    private static void assertFoundBySteering(String hlsl, String from, String to) {
        ReadShader source = JobFixture.shader("source", hlsl);
        String summary = PortJudgement.of(
                        ShaderComparison.of(source, edited(source, from, to), ComparisonPlan.GENERATED))
                .summary();
        assertTrue(summary.contains("differ on steered input"), summary);
    }

    @Test
    void aConditionIsFollowedBackThroughArithmeticHandlesAndPackedHalves() {
        assertFoundBySteering("""
                RWStructuredBuffer<uint> words : register(u0);
                StructuredBuffer<uint2> links : register(t1);
                ByteAddressBuffer records[4] : register(t2);
                [numthreads(64, 1, 1)] void main(uint i : SV_GroupIndex) {
                    words[i] = 1;
                    uint2 link = links[i];
                    if (((link.x ^ 0x5bd1e995u) + 977u) >> 7 != 0x123457u)
                        return;
                    uint2 record = records[NonUniformResourceIndex(link.y - 70000u)].Load2(8 * i);
                    float reach = f16tof32(record.x >> 16) * asfloat(record.y);
                    if (reach > 812.0 && reach < 812.5)
                        words[i] = 41;
                }
                """, "41u", "42u");
    }

    @Test
    void aDifferenceIsLedThroughTheFactorsAndClampsThatHideIt() {
        assertFoundBySteering("""
                RWStructuredBuffer<float> shades : register(u0);
                StructuredBuffer<float4> lights : register(t1);
                [numthreads(4, 1, 1)] void main(uint i : SV_GroupIndex) {
                    float4 light = lights[i];
                    float glow = light.x + 0.25;
                    float3 fades = saturate(1.0 - abs(light.yzw - float3(7300.0, -410.0, 9100.0)));
                    shades[i] = 1.0 + glow * fades.x * fades.y * fades.z;
                }
                """, "+ 0.25", "- 0.25");
    }

    @Test
    void aLoopThatEveryInvocationWaitsInIsReleased() {
        assertFoundBySteering("""
                RWStructuredBuffer<uint> words : register(u0);
                StructuredBuffer<uint> flags : register(t1);
                [numthreads(32, 1, 1)] void main(uint i : SV_GroupIndex) {
                    while ((flags[i] ^ 0x9e3779b9u) >> 8 != 0x51u) {}
                    words[i] = 41;
                }
                """, "41u", "42u");
    }

    @Test
    void theSizeOfSubgroupsIsSteeredToo() {
        assertFoundBySteering("""
                RWStructuredBuffer<uint> words : register(u0);
                [numthreads(64, 1, 1)] void main(uint i : SV_GroupIndex) {
                    words[i] = 1;
                    if (WaveGetLaneCount() == 16)
                        words[i] = 41;
                }
                """, "41u", "42u");
    }

    @Test
    void aSourceThatDoesNothingIsSearchedToo() {
        String shader = "RWStructuredBuffer<uint> words : register(u0); [numthreads(1, 1, 1)] void main() { %s }";
        Conclusion conclusion = PortJudgement.of(ShaderComparison.of(
                JobFixture.shader("source", shader.formatted("")),
                JobFixture.shader("port", shader.formatted("words[0] = words[0];")),
                ComparisonPlan.GENERATED));
        assertEquals(Conclusion.Outcome.UNDECIDED, conclusion.outcome(), conclusion.summary());
    }

    @Test
    void editedLinesAreThoseThatAtomportWouldNotWrite() {
        ReadShader source = JobFixture.shader("source", """
                RWStructuredBuffer<uint> words : register(u0);
                [numthreads(1, 1, 1)] void main() {
                    words[0] = 40;
                    words[1] = 41;
                    words[2] = 42;
                }
                """);
        EditedLines dropped = EditedLines.of(source, edited(source, "words[1] = 41u;", ""));
        assertEquals(List.of(4), dropped.source().stream().map(Location::line).toList());
        assertEquals(
                List.of(),
                EditedLines.of(source, edited(source, "    words", "\twords")).source());
        assertEquals(List.of(), EditedLines.of(source, source).source());
    }
}
