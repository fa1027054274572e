package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atomport.cli.batch.CompilerFlags;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags that builds pass to dxc and glslc. */
class CompilerFlagsTest extends WorkspaceTestBase {
    private static final String MEMBERS = """
            struct Members { float a; float3 b; float2 c[2]; float d; float1x2 e; float3 f; double2 g; };
            DECLARATION
            RWStructuredBuffer<float> sum : register(u0);
            [numthreads(1, 1, 1)]
            void main() { sum[0] = M.a + M.b.z + M.c[1].y + M.d + M.e._12 + M.f.y + float(M.g.y); }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -HV 2016 -enable-16bit-types -WX -Fo x -O3 -Zi -Fd x.pdb | --hlsl-version=2018 --enable-16bit-types -Werror --output=x
            /DX=1 /D Y /E main /Tcs_6_0 /Iinc/more /Fox.comp /Od     | -D=X=1 -D=Y -E main -Tcs_6_0 -Iinc/more --output=x.comp
            /Data/a.hlsl /Include/b.hlsl /Users/c /Foo/d.hlsl /tmp   | /Data/a.hlsl /Include/b.hlsl /Users/c /Foo/d.hlsl /tmp
            -o /DX -I /Od -- -O3                                     | -o /DX -I /Od -- -O3
            -c -g -x hlsl -fshader-stage=tesc --target-env=opengl4.5 | --from=hlsl --stage=hull --target=opengl
            -MD -MF a.d -MTstamp -fentry-point=f -fvk-invert-y       | -MD --depfile=a.d -MT=stamp --entry=f --flip-y
            -fvk-bind-register t1 2 3 4 -fvk-bind-globals 5 6        | --bind-register=t1,2=4:3 --bind=Globals=6:5
            -UA -DA -DB -U B                                         | -D=A -D=B -U=B
            """)
    void theyAreRespelled(String given, String meant) {
        List<String> words = CompilerFlags.respelled(
                List.of(given.split(" ")), new TranslateCommand().usage().flags(), work.root);
        assertEquals(meant, String.join(" ", words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            translate a.hlsl -Fre a.bin                            | --reflect
            translate a.hlsl -fubo-binding-base 4                  | --bind
            translate a.hlsl -fvk-support-nonzero-base-vertex      | --base-vertex-and-instance
            translate a.hlsl -T cs                                 | such as cs_6_0
            translate a.hlsl -fvk-use-dx-layout -fvk-use-gl-layout | only one
            translate a.hlsl -fvk-bind-register t0 0 1             | needs a value
            translate a.hlsl -o b -MT c                            | needs a depfile
            validate a.hlsl -Fo b                                  | -Fo stands for --output
            """)
    void theOthersNameTheRemedy(String line, String remedy) {
        work.run(line).expect(2).saying(remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -O3                               | __SHADER_TARGET_MINOR == 6 && !defined(__SPIRV_MAJOR_VERSION__)
            -T cs_6_2                         | __SHADER_TARGET_MINOR == 2 && __SHADER_TARGET_STAGE == 5
            -T cs_5_0                         | __SHADER_TARGET_MINOR == 0 && __SHADER_TARGET_MAJOR == 6
            -T lib_6_3                        | __SHADER_TARGET_STAGE == __SHADER_STAGE_LIBRARY
            -spirv                            | __SPIRV_MAJOR_VERSION__ == 1 && __SPIRV_MINOR_VERSION__ == 0
            -fspv-target-env=vulkan1.2 -spirv | __SPIRV_MINOR_VERSION__ == 5
            -DA -U__spirv__ -UA               | !defined(__spirv__) && !defined(A)
            """)
    void theyDecideTheMacros(String flags, String condition) {
        work.write("a.hlsl", "#if !(" + condition + ")\n#error wrong\n#endif\n" + Workspace.HLSL);
        work.run("translate a.hlsl " + flags).expect(0);
    }

    /** The offsets are those in the SPIR-V of DXC. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -spirv                        | ConstantBuffer<Members> m;                | m    | 0 4 16 48 52 64 80
            -spirv                        | cbuffer B { Members m; }                  | m    | 0 0 4 16 48 52 64 80
            -spirv                        | Members m;                                | m    | 0 0 4 16 48 52 64 80
            -spirv                        | TextureBuffer<Members> m;                 | m    | 0 4 16 32 36 48 64
            -spirv                        | StructuredBuffer<Members> m;              | m[1] | 0 0 4 16 32 36 48 64
            -spirv                        | [[vk::push_constant]] Members m;          | m    | 0 4 16 32 36 48 64
            -spirv -fvk-use-gl-layout     | ConstantBuffer<Members> m;                | m    | 0 16 32 64 72 80 96
            -spirv -fvk-use-scalar-layout | ConstantBuffer<Members> m;                | m    | 0 4 16 32 36 44 56
            -spirv -fvk-use-dx-layout     | StructuredBuffer<Members> m;              | m[1] | 0 0 4 16 32 36 44 56
            """)
    void membersLieWhereDxcPutsThem(String flags, String declaration, String value, String offsets) throws IOException {
        work.write("a.hlsl", MEMBERS.replace("DECLARATION", declaration).replace("M.", value + "."));
        work.run("translate a.hlsl -o a.comp --reflect a.json " + flags).expect(0);
        List<String> found = new ObjectMapper()
                .readTree(work.read("a.json"))
                .at("/shaders/0/resources/0")
                .findValuesAsText("offset");
        assertEquals(offsets, String.join(" ", found));
        work.run("verify a.hlsl a.comp " + flags).expect(0);
    }

    @Test
    void aPortForOneLayoutIsWrongForAnother() {
        work.write("a.hlsl", MEMBERS.replace("DECLARATION", "ConstantBuffer<Members> M;"));
        work.run("translate a.hlsl -o a.comp").expect(0);
        work.run("verify a.hlsl a.comp -spirv").expect(1);
    }

    @Test
    void aRawStructThatSpirvMovesIsRefused() {
        work.write("a.hlsl", """
                struct Pair { float3 a; float3 b; };
                RWByteAddressBuffer bytes : register(u0);
                [numthreads(1, 1, 1)]
                void main() { bytes.Store(0, bytes.Load<Pair>(16).b); }
                """);
        work.run("translate a.hlsl -spirv").expect(1).saying("a.hlsl:4:").saying("one by one");
        work.run("translate a.hlsl -spirv -fvk-use-dx-layout").expect(0);
    }

    @Test
    void theCallForVulkanDecidesInAList() {
        work.write("a.hlsl", MEMBERS.replace("DECLARATION", "ConstantBuffer<Members> M : register(b1);"));
        work.write("compile_commands.json", """
                [{"directory": ".", "file": "a.hlsl", "command": "dxc -T cs_6_0 a.hlsl"},
                 {"directory": ".", "file": "a.hlsl", "command": "dxc -T cs_6_0 -spirv -fspv-target-env=vulkan1.1 -vkbr b1 0 7 2 a.hlsl"}]
                """);
        assertEquals(
                work.run("translate a.hlsl -spirv --bind M=2:7").expect(0).out(),
                work.run("translate a.hlsl --permutations compile_commands.json")
                        .expect(0)
                        .out());
    }

    @Test
    void aTargetGetsOneRuleWhichAFailureLeavesAlone() {
        work.write("in/deep/a.hlsl", "#include \"../h.hlsli\"\n" + Workspace.HLSL);
        work.write("in/h.hlsli", "");
        work.write("in/b.comp", Workspace.GLSL);
        work.run("translate in -o out -MD -MT stamp").expect(0);
        String rule = work.read("out.d");
        assertTrue(
                rule.replace("\\\n  ", "").startsWith("stamp: in in/b.comp in/deep in/deep/a.hlsl in/h.hlsli\n"), rule);
        assertTrue(rule.contains("\nin/b.comp:\n"), rule);

        work.run("translate in -o out -MD -MT stamp -MT out/b.hlsl --depfile-outputs")
                .expect(0);
        rule = work.read("out.d");
        assertTrue(rule.contains("  out/deep/a.comp"), rule);
        assertFalse(rule.contains("  out/b.hlsl"), rule);

        work.write("in/deep/a.hlsl", Workspace.BROKEN);
        work.run("translate in -o out -MD -MT stamp").expect(1);
        assertEquals(rule, work.read("out.d"));
    }
}
