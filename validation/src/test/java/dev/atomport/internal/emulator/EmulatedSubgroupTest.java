package dev.atomport.internal.emulator;

import org.junit.jupiter.api.Test;

class EmulatedSubgroupTest {
    @Test
    void lanesReconvergeAfterABranch() {
        Emulated.glsl(4, "", """
                uint inside = 0u;
                if (id < 3u) { atomicAdd(data[9], 1u); inside = subgroupAdd(1u); } else { inside = subgroupAdd(5u); }
                data[id] = inside * 10u + subgroupAdd(1u);
                """).alwaysGives(34, 34, 34, 54);
    }

    @Test
    void aLaneThatContinuesWaitsForTheNextPass() {
        Emulated.glsl(4, "", """
                for (uint pass = 0u; pass < 3u; pass++) {
                    if (id == pass) continue;
                    data[id] = data[id] * 16u + subgroupBallot(true).x;
                }
                """).alwaysGives(0xDB, 0xEB, 0xED, 0xEDB);
    }

    @Test
    void lanesThatLeaveALoopApartMeetAfterIt() {
        Emulated.hlsl(4, "", """
                uint passes = 0;
                while (true) { passes++; if (WaveReadLaneFirst(id / 2) == id / 2) { data[id] = WaveActiveSum(passes); break; } }
                data[id] += 100 * WaveActiveCountBits(true);
                """).alwaysGives(402, 402, 404, 404);
    }

    @Test
    void twoCallsOfOneFunctionDoNotMeet() {
        Emulated.glsl(4, "uint count() { return subgroupAdd(1u); }", "data[id] = id == 0u ? count() : count() * 10u;")
                .gives(1, 30, 30, 30);
    }

    @Test
    void aGroupSplitsIntoSubgroupsAndTheLastMayBeShort() {
        Emulated.glsl(
                        10,
                        "",
                        "data[id] = subgroupExclusiveAdd(1u) + 10u * gl_SubgroupID + 100u * uint(subgroupElect());")
                .gives(100, 1, 2, 3, 4, 5, 6, 7, 110, 11);
    }

    @Test
    void shufflesClustersAndMasks() {
        Emulated.glsl(8, "", """
                uvec4 odd = subgroupBallot(id % 2u == 1u);
                uint results[] = uint[](subgroupShuffleXor(id, 3u), subgroupShuffleUp(id, 2u), subgroupQuadSwapVertical(id),
                    subgroupClusteredAdd(id, 4u), subgroupInclusiveMul(id + 1u), subgroupBallotExclusiveBitCount(odd),
                    subgroupBallotFindMSB(odd), gl_SubgroupGtMask.x, uint(subgroupAllEqual(id / 4u)), subgroupExclusiveMin(9u - id));
                for (int i = 0; i < results.length() && id == 5u; i++) data[i] = results[i];
                """).gives(6, 3, 7, 22, 720, 2, 7, 0xC0, 0, 5);
    }

    @Test
    void matchingLanesFormPrefixesOfTheirOwn() {
        Emulated.hlsl(6, "", "data[id] = WaveMultiPrefixSum(id, WaveMatch(id % 2));")
                .gives(0, 0, 0, 1, 2, 4);
    }

    @Test
    void theWidestSubgroupFillsEveryWordOfABallot() {
        Emulated shader = Emulated.glsl(
                128, "", "uvec4 votes = subgroupBallot(id % 33u == 0u); if (id < 4u) data[id] = votes[id];");
        shader.dispatch = shader.dispatch.withSubgroupSize(128);
        shader.gives(1, 2, 4, 8);
    }

    @Test
    void quadsAreSquaresOfTheGroupWhereTheShaderSaysSo() {
        String shader = """
        #version 450
        #extension GL_KHR_shader_subgroup_quad : require
        #extension GL_NV_compute_shader_derivatives : require
        layout(local_size_x = 4, local_size_y = 2, derivative_group_%sNV) in;
        layout(std430, binding = 0) buffer Data { uint data[]; };
        void main() { data[gl_LocalInvocationIndex] = subgroupQuadSwapVertical(gl_LocalInvocationIndex); }
        """;
        Emulated.of("quads.comp", shader.formatted("quads")).gives(4, 5, 6, 7, 0, 1, 2, 3);
        Emulated.of("linear.comp", shader.formatted("linear")).gives(2, 3, 0, 1, 6, 7, 4, 5);
    }
}
