package dev.atomport.internal.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Bytes;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Nondeterminism;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.tree.Shader;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class EmulatedLanguageTest {
    @Test
    void integersWrapAtTheirWidth() {
        Emulated.glsl(1, "", """
                uint8_t small = uint8_t(id + 200u); small += small;
                int16_t middle = int16_t(id + 32767u); middle++;
                uint64_t wide = uint64_t(id) - 1ul;
                data[0] = small; data[1] = uint(int(middle)); data[2] = uint(wide > 5ul);
                data[3] = uint(wide / 3ul >> 32); data[4] = uint((int(id) - 7) / 2); data[5] = (id - 1u) >> 28;
                """).gives(144, -32768, 1, 0x5555_5555, -3, 15);
    }

    @Test
    void eachFloatingTypeRoundsToItsOwnPrecision() {
        Emulated.glsl(1, "", """
                data[0] = uint(float16_t(id + 2048u) + 1.0hf);
                data[1] = uint(float(id + 16777216u) + 1.0);
                data[2] = uint(double(id + 16777216u) + 1.0lf);
                """).gives(2048, 16_777_216, 16_777_217);
    }

    @Test
    void ofTwoNansTheFirstIsPassedOnHoweverOftenTheStepHasRun() {
        Emulated.glsl(1, "", """
                float first = uintBitsToFloat(0xFFC00001u + id), second = uintBitsToFloat(0x7FC00002u + id);
                for (int i = 0; i < 100000; i++) {
                    data[0] |= floatBitsToUint(first + second) | floatBitsToUint(first * second);
                    data[1] |= floatBitsToUint(second + first) | floatBitsToUint(1.0 * second);
                }
                data[2] = uint(first != first) + 2u * uint(first == first || first < 0.0 || first >= 0.0);
                """).gives(0xFFC0_0001, 0x7FC0_0002, 1);
    }

    @Test
    void anAssignmentsSidesAreEvaluatedInTheLanguagesOwnOrder() {
        String body = "uint i = 0u; data[i++] = i++ + 10u;";
        Emulated.glsl(1, "", body).gives(11, 0);
        Emulated.hlsl(1, "", body).gives(0, 10);
    }

    @Test
    void anOperandKeepsItsValueThoughALaterOneAssignsIt() {
        Emulated.glsl(1, "uint total = 1u; uint bump() { return ++total; }", """
                uint a = 3u;
                data[0] = a + (a = 10u); data[1] = total + bump(); data[2] = bump() * 10u + bump();
                uvec2 v = uvec2(1, 2); v = v.yx; data[3] = v.x * 10u + v.y;
                v.yx = v; data[4] = v.x * 10u + v.y;
                """)
                .gives(13, 3, 34, 21, 12);
    }

    @Test
    void parametersAreCopiedInAndOut() {
        Emulated.hlsl(
                        1,
                        "static uint seen = 5; uint twice(inout uint x, out uint y) { x *= 2; y = seen; return x + 1; }",
                        """
                uint result = twice(seen, data[1]);
                data[0] = seen; data[2] = result; data[3] = 4; twice(data[3], result);
                """)
                .gives(10, 5, 11, 8);
    }

    @Test
    void switchesFallThroughAndContinueReachesTheStep() {
        Emulated.glsl(1, "", """
                for (uint i = 0u; i < 4u; i++) {
                    switch (i) { case 0u: data[i] += 1u; default: data[i] += 10u; break; case 2u: continue; }
                    data[i] += 100u;
                }
                """).gives(111, 110, 0, 110);
    }

    @Test
    void localAggregatesAreIndexedAtRunTime() {
        Emulated.glsl(1, "struct Pair { uint a; uvec2 b[2]; };", """
                Pair pairs[2];
                pairs[id] = Pair(1u, uvec2[](uvec2(2, 3), uvec2(4, 5)));
                pairs[id + 1u] = pairs[id];
                data[0] = uint(pairs[0] == pairs[1]);
                pairs[id + 1u].b[id + 1u].yx[id] = 9u;
                data[1] = uint(pairs[0] == pairs[1]); data[2] = pairs[1].b[1].y; data[3] = uvec3(6, 7, 8)[id + 2u];
                """).gives(1, 0, 9, 8);
    }

    @Test
    void buffersFollowTheirLayout() {
        Emulated.of("test.comp", """
                #version 450
                layout(std140, binding = 0) buffer Block { uint a[2]; layout(row_major) mat2 m; bool b; };
                void main() { a[1] = 7u; m[0] = uintBitsToFloat(uvec2(1, 2)); m[1][a[0]] = uintBitsToFloat(3u); b = true; }
                """).gives(0, 0, 0, 0, 7, 0, 0, 0, 1, 3, 0, 0, 2, 0, 0, 0, 1);
    }

    @Test
    void handlesAreValues() {
        Emulated shader = Emulated.hlsl(1, """
                RWStructuredBuffer<uint> others[2] : register(u1);
                struct Cursor { RWStructuredBuffer<uint> words; uint at; void put(uint v) { words[at++] = v; } };
                """, """
                Cursor cursor = { others[id + 1], 0 };
                cursor.put(5); cursor.words = data; cursor.put(others[1][0] + 1);
                """);
        shader.resources.bind(shader.slot("others"), 1, Resource.buffer(new byte[8]));
        shader.gives(0, 6);
    }

    @Test
    void countersAreWordsOfTheirOwn() {
        Emulated.hlsl(
                        1,
                        "",
                        "data.IncrementCounter(); data[0] = data.IncrementCounter(); data[1] = data.DecrementCounter();")
                .gives(1, 1);
        Emulated.of("test.comp", """
                #version 450
                layout(binding = 0, offset = 4) uniform atomic_uint counts[2];
                void main() { atomicCounterIncrement(counts[1]); atomicCounterDecrement(counts[0]); }
                """).gives(0, -1, 1);
    }

    @Test
    void anAccessOutOfBoundsReadsZeroWritesNothingAndIsNamed() {
        Emulated shader = Emulated.glsl(
                1,
                "",
                "data[300] = 5u;\ndata[0] = data[300] + 1u; uint few[2] = uint[](3u, 4u);\ndata[1] = few[id + 2u];");
        assertEquals(List.of(1, 0), shader.leaves(2));
        List<Finding> findings = shader.run().findings();
        assertEquals(
                List.of(1, 2, 3),
                findings.stream()
                        .map(finding -> finding.diagnostic().location().line())
                        .toList());
        assertEquals(
                "out of bounds: invocation (0,0,0) writes 'data[300]', but the buffer has 1024 bytes",
                findings.get(0).diagnostic().message());
    }

    @Test
    void whatOnlyGlslLeavesUndefinedIsReportedOnlyThere() {
        for (String body : List.of("data[0] = uint((int(id) - 7) % 4 + 5);", "data[0] = 1u << (id + 33u);")) {
            Emulated.hlsl(1, "", body).gives(2);
            assertEquals(
                    1,
                    Emulated.glsl(1, "", body)
                            .finds(Finding.Kind.UNDEFINED)
                            .location()
                            .line());
        }
    }

    @Test
    void aRawAccessMustBeAligned() {
        String raw = "RWByteAddressBuffer raw : register(u1);";
        Emulated.hlsl(1, raw, "raw.Store<uint64_t>(8, 5ull << 32); data[0] = raw.Load(12);")
                .gives(5);
        assertEquals(
                2,
                Emulated.hlsl(1, raw, "raw.Store(4, 1);\nraw.Store<uint64_t>(4, 1);")
                        .finds(Finding.Kind.UNDEFINED)
                        .location()
                        .line());
    }

    @Test
    void nondeterminismVariesOnlyWhatADeviceMay() {
        Emulated shader = Emulated.glsl(1, "", """
                uint unwritten; float one = float(id + 1u);
                data[0] = unwritten; data[1] = floatBitsToUint(one / 3.0); data[2] = floatBitsToUint(one / 4.0);
                """);
        List<Integer> plain = shader.leaves(3);
        shader.dispatch = shader.dispatch.withNondeterminism(new Nondeterminism(1, 1));
        List<Integer> varied = shader.leaves(3);
        assertNotEquals(plain.get(0), varied.get(0));
        assertEquals(1, Math.abs(plain.get(1) - varied.get(1)));
        assertEquals(plain.get(2), varied.get(2));
    }

    @Test
    void specializationConstantsReachCodeAndGroupSize() {
        Shader shader = Emulated.read("test.comp", """
                #version 450
                layout(local_size_x_id = 0) in;
                layout(constant_id = 1) const uint STEP = 1u;
                const uint TWICE = 2u * STEP;
                layout(binding = 0) buffer Data { uint total; };
                void main() { atomicAdd(total, TWICE); }
                """);
        Program program = Program.compile(shader, Map.of(0, 3L, 1, 5L));
        Resource total = Resource.buffer(new byte[4]);
        program.run(new BoundResources().bind(program.slots().get(0), 0, total), Dispatch.of(1, 1, 1));
        assertEquals(30, Bytes.readInt(total.bytes(), 0));
    }

    @Test
    void aRunKnowsItsAtomicsAndLastWriters() {
        Emulated shader = Emulated.glsl(
                1, "", "data[1] = 1u;\natomicCompSwap(data[1], 1u, 2u);\nif (id > 0u) atomicAdd(data[0], 1u);");
        RunResult result = shader.program.run(shader.resources, shader.dispatch.trackingWriters());
        List<Instruction.Atomic> atomics = shader.program.atomics();
        assertEquals(List.of(true, false), atomics.stream().map(result::reached).toList());
        assertTrue(result.compared(atomics.get(0), true));
        assertFalse(result.compared(atomics.get(0), false));
        Resource data =
                shader.resource(shader.resources, shader.program.slots().get(0).name());
        assertNull(result.lastWriter(data, 3));
        assertEquals(2, Objects.requireNonNull(result.lastWriter(data, 6)).line());
    }
}
