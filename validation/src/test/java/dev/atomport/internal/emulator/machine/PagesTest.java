package dev.atomport.internal.emulator.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.compile.Compilation;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.ir.build.IrBuilder;
import dev.atomport.internal.memory.MemoryModel;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.tree.Shader;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fused pages against the same steps called one by one. */
class PagesTest {
    /** Several pages of calls, loops, a switch, barriers and subgroup operations, with one fault of each kind. */
    private static final String BUSY = """
            #version 450
            #extension GL_KHR_shader_subgroup_arithmetic : require
            layout(local_size_x = 8) in;
            layout(std430, binding = 0) buffer Data { uint data[]; };
            shared uint tile[9];

            uint scatter(uint seed) {
                float sum = 0.0;
                for (uint i = 0u; i < seed % 5u; i++) {
                    switch ((seed + i) & 3u) {
                    case 0u: sum += sqrt(float(seed));
                    case 1u: sum *= 1.5; break;
                    case 2u: continue;
                    default: return seed * 2654435761u >> 28;
                    }
                    if (sum > 9.0) break;
                }
                return uint(sum);
            }

            void main() {
                uint lane = gl_LocalInvocationIndex;
                uint id = gl_GlobalInvocationID.x;
                tile[lane] = scatter(id);
                barrier();
                while (atomicCompSwap(data[0], 0u, 1u) != 0u) {}
                data[1] = data[1] * 3u + tile[lane + 1u];
                atomicExchange(data[0], 0u);
                data[2u + id] = subgroupInclusiveAdd(scatter(data[1] & 255u)) / lane;
                if (lane == 3u) barrier();
            }
            """;

    private static Executable compile(String text) {
        Diagnostics diagnostics = new Diagnostics();
        Shader shader = ShaderReader.read(Source.of("test.comp", text), Options.defaults(), diagnostics);
        return Compilation.compile(
                IrBuilder.build(
                        Objects.requireNonNull(shader, () -> diagnostics.list().toString()), Map.of()),
                MemoryModel.Dialect.GLSL,
                true,
                null);
    }

    private static Executable allFused(String text) {
        Executable code = compile(text);
        for (int pc = 0; pc < code.origins().size(); pc += Pages.PAGE_STEPS) {
            code.steps().fuse(pc);
        }
        return code;
    }

    /** All that can be seen of a run. */
    private record Outcome(String bytes, List<String> codes, List<String> findings, long steps) {}

    private static Outcome run(Executable code, Dispatch dispatch) {
        byte[] bytes = new byte[100];
        BoundResources resources = new BoundResources().bind(code.slots().get(0), 0, Resource.buffer(bytes));
        RunResult result = Machine.run(code, resources, dispatch, Machine.schedulerOf(dispatch.schedule()));
        List<Diagnostic> findings =
                result.findings().stream().map(Finding::diagnostic).toList();
        return new Outcome(
                HexFormat.of().formatHex(bytes),
                findings.stream().map(Diagnostic::code).distinct().sorted().toList(),
                findings.stream().map(Diagnostic::toString).toList(),
                result.steps());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void fusingChangesNoResultAndNoFinding(int seed) {
        Dispatch dispatch = Dispatch.of(3, 1, 1)
                .withSubgroupSize(4)
                .withSchedule(new Schedule(seed))
                .checkingRaces();
        Executable plain = compile(BUSY);
        Executable fused = allFused(BUSY);
        Outcome expected = run(plain, dispatch);
        assertEquals(0, plain.steps().fused());
        assertTrue(fused.steps().fused() > 1);
        assertEquals(
                List.of("data-race", "divergent-barrier", "out-of-bounds", "undefined-result", "unwritten-shared"),
                expected.codes());
        assertEquals(expected, run(fused, dispatch));
    }

    @ParameterizedTest
    @CsvSource({"data[1]++;, step-budget", "'', deadlock"})
    void aFusedLoopStillStops(String body, String code) {
        String text = """
                #version 450
                layout(local_size_x = 2) in;
                layout(std430, binding = 0) buffer Data { uint data[]; };
                void main() { while (data[0] == 0u) { %s } }
                """.formatted(body);
        Dispatch dispatch = Dispatch.of(1, 1, 1).withStepBudget(10_000);
        Outcome expected = run(compile(text), dispatch);
        assertEquals(List.of(code), expected.codes());
        assertEquals(expected, run(allFused(text), dispatch));
    }

    @Test
    void aBusyPageIsFusedInTheMiddleOfARun() {
        Executable code = compile("""
                #version 450
                layout(local_size_x = 1) in;
                layout(std430, binding = 0) buffer Data { uint data[]; };
                void main() { for (uint i = 0u; i < 0x10000u; i++) data[0] += i; }
                """);
        assertTrue(run(code, Dispatch.of(1, 1, 1)).bytes().startsWith("0080ff7f00"));
        assertEquals(1, code.steps().fused());
    }
}
