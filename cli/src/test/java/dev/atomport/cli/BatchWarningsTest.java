package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class BatchWarningsTest extends WorkspaceTestBase {
    @Test
    void aHeadersWarningIsGivenAndCountedOnce() {
        work.write("in/h.hlsli", "#warning shared\n");
        work.write("in/a.hlsl", "#include \"h.hlsli\"\n" + Workspace.HLSL);
        work.write("in/sub/b.hlsl", "#include \"../h.hlsli\"\n#warning own\n" + Workspace.HLSL);
        List<String> lines = work.run("translate in -o out --diagnostics gcc")
                .expect(0)
                .err()
                .lines()
                .filter(line -> !line.contains(": note: "))
                .toList();
        String code = lines.get(0).replaceAll(".*\\[|]", "");
        assertEquals(
                List.of("atomport: 2 warnings: 2 " + code, "atomport: 2 ported, 0 failed"),
                lines.subList(2, lines.size()));
    }

    @Test
    void aMacroThatIsNoChoiceIsNoDroppedSwitch() {
        work.write("a.hlsl", """
                #ifdef __cplusplus
                #include <cstdint>
                #endif
                #if __HLSL_VERSION < 2021
                static const uint OLD = 1;
                #endif
                #ifdef FAST
                static const uint STEP = 2;
                #else
                static const uint STEP = 1;
                #endif
                """ + Workspace.HLSL);
        assertEquals("", work.run("translate a.hlsl -DFAST").expect(0).err());
        assertEquals(
                "",
                work.run("translate a.hlsl -DFAST --keep-switches").expect(0).err());
        work.run("translate a.hlsl").expect(0).saying("branches of FAST;");
    }

    @Test
    void aBackslashAndABlankHideNoConditionInGlsl() {
        String shader = Workspace.GLSL.replace(
                "    atomicXor",
                "    // See C:\\ \n#ifdef TWICE // Once more.\n    words[1] = 2u;\n#endif\n    atomicXor");
        work.write("a.comp", shader);
        assertEquals(
                List.of("#ifdef TWICE // Once more.", "#endif"),
                work.run("translate a.comp --keep-switches")
                        .expect(0)
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("#"))
                        .toList());
    }

    @Test
    void anErrorNamesItsEntryPoint() throws IOException {
        work.write("a.hlsl", """
                FeedbackTexture2D<SAMPLER_FEEDBACK_MIN_MIP> feedback : register(u1);
                Texture2D colour;
                SamplerState nearest;
                [numthreads(1, 1, 1)] void Idle() {}
                [numthreads(1, 1, 1)] void Note() { feedback.WriteSamplerFeedbackLevel(colour, nearest, 0, 0); }
                """);
        String json = work.run("translate a.hlsl --all-entries -o out --diagnostics json")
                .expect(1)
                .err();
        assertEquals(List.of("Note"), new ObjectMapper().readTree(json).findValuesAsText("entry"));
        work.run("translate a.hlsl --all-entries -o out").saying("for the entry point 'Note'");
    }

    @Test
    void aRootKeepsFilesOfOneNameApart() {
        work.write("in/bloom/blur.hlsl", Workspace.HLSL);
        work.write("in/fog/blur.hlsl", Workspace.HLSL);
        work.run("translate in/bloom/blur.hlsl in/fog/blur.hlsl -o out --root in")
                .expect(0);
        assertEquals(List.of("bloom/blur.comp", "fog/blur.comp"), work.list("out"));
        assertEquals(
                "", work.run("translate in/fog -o out --root in -q").expect(0).err());
    }
}
