package dev.atomport.internal.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.internal.emulator.host.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;

class EmulatedRaceTest {
    private static final String MESSAGE = """
            if (id == 0u) { data[1] = 7u; %s atomicExchange(data[0], 1u); }
            if (id == 3u) { while (atomicOr(data[0], 0u) == 0u) {} %s data[2] = data[1]; }
            """;

    private static void assertAlways(Finding.Kind kind, Emulated shader) {
        for (int seed = -1; seed < 7; seed++) {
            shader.seed(seed).finds(kind);
        }
    }

    private static void assertAlwaysRaces(Emulated shader) {
        assertAlways(Finding.Kind.RACE, shader);
    }

    @Test
    void aRaceNamesItsElementLinesAndInvocations() {
        Diagnostic race = Emulated.hlsl(
                        1, "struct Cell { uint key; int2 range; }; RWStructuredBuffer<Cell> cells : register(u1);", """
                if (id == 0) InterlockedMin(cells[3].range.y, -1);
                else data[0] = cells[3].range.y;
                """)
                .groups(2)
                .finds(Finding.Kind.RACE);
        assertEquals(
                "data race on 'cells[3].range.y': this read by invocation (0,0,0) of group (1,0,0) is not ordered with the atomic write by invocation (0,0,0) of group (0,0,0)",
                race.message());
        assertEquals(List.of(2, 1), Emulated.lines(race));
    }

    @Test
    void plainAccessesRaceUnlessAllRead() {
        assertAlwaysRaces(Emulated.glsl(2, "", "data[0] = id + 1u;"));
        assertAlwaysRaces(Emulated.glsl(2, "", "data[id] = data[1u - id] + 1u;"));
        Emulated.glsl(3, "", "data[id] = data[9] + 1u; atomicAdd(data[3], 1u); atomicOr(data[9], 0u);")
                .alwaysGives(1, 1, 1, 3);
    }

    @Test
    void writesOfOneValueDoNotRaceWithEachOther() {
        Emulated.glsl(4, "", "data[0] = 1u;").groups(2).alwaysGives(1);
        assertAlwaysRaces(Emulated.glsl(2, "", "if (id == 0u) data[0] = 0u; else atomicAdd(data[0], 1u);"));
    }

    @Test
    void neighbouringComponentsAndHalfWordsAreApart() {
        Emulated.glsl(
                        2,
                        "shared uvec4 v; shared uint16_t halves[2];",
                        "if (id == 0u) v.xz = uvec2(1); else v.yw = uvec2(2); halves[id] = uint16_t(id);")
                .alwaysGives(0);
    }

    @Test
    void aBarrierOrdersOnlyTheMemoryThatItFences() {
        String exchange = "%1$s[id] = id + 1; %2$s(); data[2 + id] = %1$s[1 - id];";
        String tile = "groupshared uint tile[2];";
        Emulated.hlsl(2, tile, exchange.formatted("tile", "GroupMemoryBarrierWithGroupSync"))
                .alwaysGives(0, 0, 2, 1);
        Emulated.hlsl(2, tile, exchange.formatted("data", "DeviceMemoryBarrierWithGroupSync"))
                .alwaysGives(1, 2, 2, 1);
        assertAlwaysRaces(Emulated.hlsl(2, tile, exchange.formatted("tile", "DeviceMemoryBarrierWithGroupSync")));
        Diagnostic race = Emulated.hlsl(2, tile, exchange.formatted("data", "GroupMemoryBarrierWithGroupSync"))
                .finds(Finding.Kind.RACE);
        assertTrue(race.message().endsWith("the barrier between them has no fence for this memory"), race.message());
    }

    @Test
    void aFenceWithoutAWaitIsNoBarrier() {
        assertAlwaysRaces(Emulated.glsl(2, "", "data[id] = 1u; memoryBarrier(); data[2u + id] = data[1u - id];"));
    }

    @Test
    void aFenceBeforeABarrierCoversOnlyWhoMadeIt() {
        String body =
                "if (id == 0u) { data[0] = 5u; memoryBarrierBuffer(); } else data[id] = 6u; barrier(); if (id == 2u) data[3] = data[%s];";
        Emulated.glsl(3, "", body.formatted(0)).alwaysGives(5, 6, 6, 5);
        assertAlwaysRaces(Emulated.glsl(3, "", body.formatted(1)));
    }

    @Test
    void anyBarrierLetsAWriteFollowARead() {
        Emulated.glsl(2, "", "uint other = data[1u - id]; barrier(); data[id] = other + 1u;")
                .alwaysGives(1, 1);
    }

    @Test
    void aSubgroupOperationLetsAWriteFollowTheReadsOfItsLanes() {
        String body = "uint sum = subgroupAdd(data[id ^ %su] + 1u); data[id] = sum;";
        Emulated.glsl(16, "", body.formatted(1)).alwaysGives(8);
        assertAlwaysRaces(Emulated.glsl(16, "", body.formatted(8)));
    }

    @Test
    void aBarrierDoesNotReachOtherGroupsOrSubgroups() {
        assertAlwaysRaces(
                Emulated.glsl(2, "", "data[id] = 1u; memoryBarrier(); barrier(); data[4u + id] = data[3u - id];")
                        .groups(2));
        String body = "data[id] = 1u; subgroupBarrier(); data[16u + id] = data[id ^ %su];";
        Emulated.glsl(16, "", body.formatted(7)).alwaysGives(1);
        assertAlwaysRaces(Emulated.glsl(16, "", body.formatted(8)));
    }

    @Test
    void aFlagNeedsBothFencesAtItsScope() {
        String device = "memoryBarrierBuffer();";
        String group = "groupMemoryBarrier();";
        Emulated.glsl(2, "", MESSAGE.formatted(device, device)).groups(2).alwaysGives(1, 7, 7);
        Emulated.glsl(4, "", MESSAGE.formatted(group, group)).alwaysGives(1, 7, 7);
        assertAlwaysRaces(Emulated.glsl(2, "", MESSAGE.formatted(group, group)).groups(2));
        assertAlwaysRaces(Emulated.glsl(2, "", MESSAGE.formatted("", device)).groups(2));
        assertAlwaysRaces(Emulated.glsl(2, "", MESSAGE.formatted(device, "")).groups(2));
        assertAlwaysRaces(Emulated.glsl(2, "", MESSAGE.formatted("memoryBarrierImage();", device))
                .groups(2));
        assertAlwaysRaces(Emulated.glsl(2, "", MESSAGE.formatted(device + " data[1] = 8u;", device))
                .groups(2));
    }

    @Test
    void atomicsThatAcquireAndReleaseNeedNoFences() {
        Emulated.glsl(1, "", """
                if (id == 1u) { data[1] = 7u; atomicStore(data[0], 1u, gl_ScopeDevice, gl_StorageSemanticsBuffer, gl_SemanticsRelease); return; }
                while (atomicLoad(data[0], gl_ScopeDevice, gl_StorageSemanticsBuffer, gl_SemanticsAcquire) == 0u) {}
                data[2] = data[1];
                """).groups(2).alwaysGives(1, 7, 7);
    }

    @Test
    void aLockOrdersEveryHolder() {
        Emulated.glsl(8, "", """
                while (atomicCompSwap(data[0], 0u, 1u) != 0u) {}
                memoryBarrier(); data[1] += 1u; memoryBarrier();
                atomicExchange(data[0], 0u);
                """).groups(5).alwaysGives(0, 40);
    }

    @Test
    void theLastGroupToFinishMayReadAllAndResetTheCounter() {
        Emulated.hlsl(4, "groupshared uint finished;", """
                data[2 + id] = id;
                DeviceMemoryBarrierWithGroupSync();
                if (id % 4 == 0) InterlockedAdd(data[0], 1, finished);
                AllMemoryBarrierWithGroupSync();
                if (finished < 2) return;
                for (uint i = id % 4; i < 12; i += 4) InterlockedAdd(data[1], data[2 + i]);
                if (id % 4 == 0) data[0] = 0;
                """).groups(3).alwaysGives(0, 66);
    }

    @Test
    void twoViewsOfOneResourceRace() {
        Emulated shader =
                Emulated.hlsl(2, "ByteAddressBuffer alias : register(t1);", "data[id] = alias.Load(4 - 4 * id) + 1;");
        shader.gives(1, 1);
        assertAlwaysRaces(shader.bind("alias", shader.resource(shader.resources, "data")));
    }

    @Test
    void aBarrierThatNotAllReachAlikeIsDivergent() {
        assertEquals(
                List.of(2, 1),
                Emulated.lines(Emulated.glsl(2, "", "if (id == 1u) return;\nbarrier();")
                        .finds(Finding.Kind.DIVERGENT_BARRIER)));
        assertAlways(Finding.Kind.DIVERGENT_BARRIER, Emulated.glsl(2, "", "if (id == 1u) barrier(); else barrier();"));
        assertAlways(
                Finding.Kind.DIVERGENT_BARRIER,
                Emulated.glsl(2, "void wait() { barrier(); }", "if (id == 1u) wait(); else wait();"));
        assertAlways(
                Finding.Kind.DIVERGENT_BARRIER,
                Emulated.glsl(2, "", "for (uint i = 0u; i < 2u; i++) if (i == id) barrier();"));
        Emulated.glsl(2, "", "for (uint i = 0u; i < gl_WorkGroupID.x; i++) barrier();")
                .groups(3)
                .alwaysGives(0);
    }

    @Test
    void eachGroupMustWriteItsSharedMemoryBeforeReadingIt() {
        Emulated shader =
                Emulated.glsl(1, "shared uint counts[4];", "if (id == 0u) counts[2] = 0u;\natomicAdd(counts[2], 1u);");
        shader.gives(0);
        assertEquals(
                "invocation (0,0,0) of group (1,0,0) reads shared 'counts[2]' before anything has written it",
                shader.groups(2).finds(Finding.Kind.UNWRITTEN_SHARED).message());
    }
}
