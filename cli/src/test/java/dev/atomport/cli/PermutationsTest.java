package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermutationsTest extends WorkspaceTestBase {
    @BeforeEach
    void writeShader() {
        work.write("in/fill.hlsl", """
                RWStructuredBuffer<float> cells : register(u0);
                [numthreads(1, 1, 1)]
                void Fill() {
                #if defined(WIDE) && MODE == 2
                    cells[0] = missing;
                #elif defined(WIDE)
                    cells[0] = 2;
                #else
                    cells[0] = MODE;
                #endif
                }
                [numthreads(1, 1, 1)]
                void Clear() { cells[0] = 0; }
                """);
    }

    private void list(String permutations) {
        work.write("in/atomport.json", """
                {"version": 2, "shaders": [{"files": "*.hlsl", "permutations": [%s]}]}
                """.formatted(permutations));
    }

    /** The permutations that verify has run, each of which passed. */
    private List<String> verified(String arguments) {
        return work.run("verify -Werror --inputs 1 " + arguments)
                .expect(0)
                .out()
                .lines()
                .filter(line -> line.contains("with -D") || line.contains("with no switch"))
                .map(line -> line.replaceFirst(".*?with (-D.*?|no switch defined): .*", "$1"))
                .distinct()
                .toList();
    }

    @Test
    void onlyTheListedAreKept() {
        list("""
                {"entry": "Fill", "defines": {"MODE": [1, 2]}},
                {"entry": "Fill", "defines": {"MODE": 1, "WIDE": ""}},
                {"entry": "Clear", "defines": {"MODE": 1}}
                """);
        assertEquals(
                "", work.run("translate in -o out -q --keep-switches").expect(0).err());
        assertEquals(List.of("fill.Clear.comp", "fill.Fill.comp"), work.list("out"));
        assertEquals(List.of("-DMODE=1", "-DMODE=2", "-DMODE=1 -DWIDE="), verified("in/fill.hlsl -E Fill"));
        assertEquals(List.of("no switch defined", "-DWIDE="), verified("in/fill.hlsl -E Fill -DMODE=1"));
        work.run("validate out/fill.Fill.comp -DMODE=1 -DWIDE").expect(0);
        work.run("validate out/fill.Fill.comp -DMODE=2 -DWIDE").expect(1).saying("this permutation was not ported");
        work.run("validate out/fill.Fill.comp -DMODE=3").expect(1).saying("MODE was ported for 1, 2");
    }

    @Test
    void valuesMayBeEmptyOrTypesOrDefaulted() {
        work.write("in/fill.hlsl", """
                #ifndef COUNT
                #define COUNT 2
                #endif
                RWStructuredBuffer<float> cells : register(u0);
                [numthreads(1, 1, 1)]
                void main() {
                    QUALIFIER TYPE value = (TYPE) cells[1];
                    PAIR pair = value.xx;
                #if COUNT > 2
                    cells[2] = 1;
                #endif
                    cells[0] = pair.y * SCALE;
                }
                """);
        list("""
                {"defines": {"QUALIFIER": "", "TYPE": "float2", "PAIR": "float2", "SCALE": "0.5"}},
                {"defines": {"QUALIFIER": "precise", "TYPE": "float3", "PAIR": "float2", "SCALE": "2.0", "COUNT": 3}}
                """);
        assertEquals(2, verified("in").size());
    }

    @Test
    void permutationsThatNoConditionTellsApartAreNumbered() {
        work.write("in/fill.hlsl", Workspace.HLSL.replace("1u <<", "BITS.y <<"));
        list("{\"defines\": {\"BITS\": [\"uint2(1, 2)\", \"uint3(1, 3, 5)\"]}}");
        work.run("translate in -o out").expect(0).saying("[permutations-numbered]");
        assertEquals(2, verified("in -Wno-permutations-numbered").size());
    }

    @Test
    void shaderMakeListsThem() {
        work.write("in/shaders.cfg", """
                // Filling.
                fill.hlsl -T cs -E Fill -D MODE={1,2} -o sub -O3
                #ifdef EXTRA
                fill.hlsl -T cs -E Fill -D MODE=1 -D WIDE
                #else
                gone.hlsl -T cs
                #endif
                """);
        assertEquals(
                List.of("-DMODE=1", "-DMODE=2", "-DMODE=1 -DWIDE=1"),
                verified("--permutations in/shaders.cfg -DEXTRA"));
    }

    @Test
    void aCompilationDatabaseListsThem() {
        work.write("in/lib/bit.h", "#define BIT 1u\n");
        work.write(
                "in/flip.comp",
                Workspace.GLSL
                        .replace("layout(local", "#include \"bit.h\"\nlayout(local")
                        .replace("1u <<", "SIGN BIT <<"));
        work.write("build/compile_commands.json", """
                [{"directory": "../in", "file": "main.cpp", "command": "c++ -DMODE=9 -c main.cpp"},
                 {"directory": "../in", "file": "fill.hlsl", "command": "C:\\\\sdk\\\\dxc.exe /T cs_6_0 /E Fill \\"-DMODE=1 + 2\\" fill.hlsl"},
                 {"directory": "../in", "file": "flip.comp", "arguments": ["/bin/glslc", "-Ilib", "-DSIGN", "flip.comp", "-o", "x.spv"]}]
                """);
        assertEquals(List.of("-DMODE=1 + 2", "-DSIGN="), verified("--permutations build/compile_commands.json"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fill.hlsl -T cs -D A={1,2                   | a.cfg:1: a '}' is missing
            fill.hlsl -E Fill                           | a.cfg:1: the line has no -T
            fill.hlsl -T cs -D 1A                       | a.cfg:1: -D needs the name of a macro
            '#if 1'                                     | an #endif is missing
            '#else'                                     | a.cfg:1: expected #ifdef
            // Nothing.                                 | lists no shader
            [{"file": "a", "command": "dxc -T cs_6_0"}] | [0] needs a field "directory"
            """)
    void aFaultyListIsAUsageError(String text, String message) {
        work.write("in/a.cfg", text);
        work.run("translate --permutations in/a.cfg -o out").expect(2).saying(message);
    }

    @Test
    void unityKernelsHaveTheirMacros() {
        String body = """
                RWStructuredBuffer<uint> cells : register(u0);
                [numthreads(1, 1, 1)] void NAME() { cells[0] = VALUE; }
                """;
        work.write("k/a.compute", """
                #pragma kernel One NAME=One VALUE // A bare name is 1.
                // #pragma kernel Gone
                #pragma kernel Some NAME=Some VALUE=7
                #pragma kernel Some NAME=Some VALUE=8
                """ + body);
        work.run("translate k/a.compute").expect(1).saying("choose one with -E: One, Some");
        work.run("translate k -o out").expect(0);
        assertEquals(List.of("a.One.comp", "a.Some.comp"), work.list("out"));
        assertEquals(
                "cells[0] = 1",
                work.run("run k/a.compute -E One")
                        .out()
                        .lines()
                        .filter(line -> line.contains("cells[0]"))
                        .findFirst()
                        .orElseThrow()
                        .strip());
        assertEquals(List.of("-DNAME=Some -DVALUE=7", "-DNAME=Some -DVALUE=8"), verified("k/a.compute -E Some"));
    }
}
