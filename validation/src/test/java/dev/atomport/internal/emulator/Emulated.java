package dev.atomport.internal.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Bytes;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.Schedule;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.pipeline.DeepStack;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A small shader with a buffer of words called {@code data}, ready to be run. */
final class Emulated {
    static final int WORDS = 256;

    final Program program;
    final BoundResources resources = new BoundResources();
    Dispatch dispatch = Dispatch.of(1, 1, 1).withSubgroupSize(8).checkingRaces();

    private Emulated(Program program) {
        this.program = program;
        for (ResourceSlot slot : program.slots()) {
            if (slot.layout() != null) {
                resources.bind(slot, 0, Resource.buffer(new byte[WORDS * Integer.BYTES]));
            }
        }
    }

    static Shader read(String name, String text) {
        Diagnostics diagnostics = new Diagnostics();
        Options options = Options.builder().enable16BitTypes(true).build();
        Shader shader = DeepStack.call(
                        () -> Optional.ofNullable(ShaderReader.read(Source.of(name, text), options, diagnostics)))
                .orElse(null);
        assertNotNull(shader, () -> diagnostics.list().toString());
        return Objects.requireNonNull(shader);
    }

    static Emulated of(String name, String text) {
        return new Emulated(Program.compile(read(name, text)));
    }

    /** A compute shader in which {@code id} is the global index. The body's first line is line 1 of the file "body". */
    static Emulated glsl(int groupSize, String declarations, String body) {
        return of("test.comp", """
                #version 460
                #extension GL_EXT_shader_explicit_arithmetic_types : require
                #extension GL_KHR_memory_scope_semantics : require
                #extension GL_KHR_shader_subgroup_arithmetic : require
                #extension GL_KHR_shader_subgroup_ballot : require
                #extension GL_KHR_shader_subgroup_clustered : require
                #extension GL_KHR_shader_subgroup_quad : require
                #extension GL_KHR_shader_subgroup_shuffle : require
                #extension GL_KHR_shader_subgroup_shuffle_relative : require
                #extension GL_KHR_shader_subgroup_vote : require
                layout(local_size_x = %s) in;
                layout(std430, binding = 0) coherent buffer Data { uint data[]; };
                %s
                void main() { uint id = gl_GlobalInvocationID.x;
                #line 1 "body"
                %s
                }
                """.formatted(groupSize, declarations, body));
    }

    /** Likewise in HLSL. */
    static Emulated hlsl(int groupSize, String declarations, String body) {
        return of("test.hlsl", """
                globallycoherent RWStructuredBuffer<uint> data : register(u0);
                %s
                [numthreads(%s, 1, 1)] void main(uint id : SV_DispatchThreadID) {
                #line 1 "body"
                %s
                }
                """.formatted(declarations, groupSize, body));
    }

    Emulated groups(int count) {
        dispatch = Dispatch.of(count, 1, 1)
                .withSubgroupSize(dispatch.subgroupSize())
                .checkingRaces();
        return this;
    }

    Emulated seed(long seed) {
        dispatch = dispatch.withSchedule(new Schedule(seed));
        return this;
    }

    ResourceSlot slot(String name) {
        return program.slots().stream()
                .filter(slot -> slot.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Emulated bind(String name, Resource resource) {
        resources.bind(slot(name), 0, resource);
        return this;
    }

    Resource resource(BoundResources bound, String name) {
        return Objects.requireNonNull(bound.resource(slot(name), 0));
    }

    /** The first words of {@code data}. */
    List<Integer> words(BoundResources bound, int count) {
        byte[] bytes = resource(bound, program.slots().get(0).name()).bytes();
        return IntStream.range(0, count)
                .mapToObj(i -> Bytes.readInt(bytes, i * Integer.BYTES))
                .toList();
    }

    /** Runs on a copy of the resources. */
    RunResult run() {
        return program.run(resources.copy(), dispatch);
    }

    /** The first words of {@code data} after a run, whatever that found. */
    List<Integer> leaves(int count) {
        BoundResources copy = resources.copy();
        program.run(copy, dispatch);
        return words(copy, count);
    }

    /** Asserts that a run finds nothing and leaves these words. */
    void gives(Integer... expected) {
        BoundResources copy = resources.copy();
        assertEquals(
                List.of(),
                program.run(copy, dispatch).findings(),
                dispatch.schedule().toString());
        assertEquals(
                List.of(expected),
                words(copy, expected.length),
                dispatch.schedule().toString());
    }

    /** Likewise under schedules of every strategy. */
    void alwaysGives(Integer... expected) {
        for (int seed = -2; seed < 9; seed++) {
            seed(seed).gives(expected);
        }
    }

    /** Asserts that a run's first finding is of a kind. */
    Diagnostic finds(Finding.Kind kind) {
        List<Finding> findings = run().findings();
        assertEquals(
                Optional.of(kind),
                findings.stream().map(Finding::kind).findFirst(),
                findings + " under " + dispatch.schedule());
        return findings.get(0).diagnostic();
    }

    /** The line of a diagnostic, and of each related place. */
    static List<Integer> lines(Diagnostic diagnostic) {
        List<Integer> lines = new ArrayList<>(List.of(diagnostic.location().line()));
        diagnostic.related().forEach(related -> lines.add(related.location().line()));
        return lines;
    }
}
