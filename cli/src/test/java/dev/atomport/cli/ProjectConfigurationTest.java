package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectConfigurationTest extends WorkspaceTestBase {
    @Test
    void rulesApplyInOrderAndTheCommandLineLast() {
        String shader = "#include \"size.h\"\n" + Workspace.HLSL.replace("1u", "BIT");
        work.write("project/inc/size.h", "");
        work.write("project/a.hlsl", shader);
        work.write("project/post/b.hlsl", shader);
        work.write("project/old/c.hlsl", Workspace.BROKEN);
        work.write("project/two.hlsl", "float4 f() : OUT { return 1; }\nfloat4 g() : SV_Target { return 2; }");
        work.write("project/atomport.json", """
                {"version": 1, "shaders": [
                  {"files": "**/*.hlsl", "defines": {"BIT": "11u"}, "includeDirectories": ["inc"]},
                  // Later rules win.
                  {"files": "post/*", "defines": {"BIT": "22u"}, "bindings": {"words": {"set": 2, "binding": 5}}},
                  {"files": ["two.hlsl"], "entries": [{"name": "f", "stage": "vertex"}, "g"]},
                  {"files": "old", "skip": true},]}
                """);
        work.run("translate project -o out --config project/atomport.json").expect(0);
        assertEquals(List.of("a.comp", "post/b.comp", "two.f.vert", "two.g.frag"), work.list("out"));
        assertTrue(work.read("out/a.comp").contains("11u"));
        assertTrue(work.read("out/post/b.comp").contains("22u"));
        assertTrue(work.read("out/post/b.comp").contains("set = 2, binding = 5"));
        String port = work.run(
                        "translate project/post/b.hlsl --config project/atomport.json -DBIT=33u --bind words=1:6")
                .expect(0)
                .out();
        assertTrue(port.contains("33u") && port.contains("set = 1, binding = 6"), port);
    }

    @Test
    void aBindingThatNoShaderOfTheBatchHasIsNoted() {
        work.write("in/a.hlsl", "#include \"all.h\"\n");
        work.write("in/all.h", Workspace.HLSL);
        work.write("in/b.hlsl", Workspace.HLSL.replace("words", "bits"));
        work.write("args", "--bind\u00a0words=1:1 --bind bits=1:2 --bind word=1:3");
        assertEquals(
                "atomport: note: a binding is given for 'word', but no shader has that name in it [unmatched-binding]\n",
                work.run("translate in -o out -q @args").expect(0).err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            src/*.hlsl         | true  |
            linked/*.hlsl      | true  |
            linked/a.hlsl      | true  |
            ROOT/src/*.hlsl    | true  |
            ./src/../src/a.*   | true  |
            other/*.hlsl       | false |
            *.hlsl             | false | matches no file
            sr?                | false | matches no file
            gone/**            | false | matches no file
            **/*.HLSL          | false | differs from it in letter case
            Src/*              | false | differs from it in letter case
            """)
    void aPatternAppliesOrSaysWhyNot(String pattern, boolean applies, String warning) throws IOException {
        work.write("src/a.hlsl", Workspace.HLSL);
        work.write("other/b.hlsl", Workspace.HLSL);
        Files.createSymbolicLink(work.root.resolve("linked"), Path.of("src"));
        work.write("c.json", """
                {"version": 1, "shaders": [{"files": "%s", "bindings": {"words": {"binding": 9}}}]}
                """.formatted(pattern.replace("ROOT", work.root.toString())));
        Workspace.Result result =
                work.run("translate src/a.hlsl --config c.json").expect(0);
        assertEquals(applies, result.out().contains("binding = 9"));
        assertTrue(warning == null ? result.err().isEmpty() : result.err().contains(warning), result.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                                    | the file must be an object
            {"version": 1,                                                        | c.json:1:15: not valid JSON
            {"shaders": []}                                                       | needs a field "version"
            {"version": 3, "future": 1}                                           | reads versions 1 and 2
            {"version": 1, "version": 1}                                          | Duplicate field
            {"version": 1, "shaders": [{"files": "*", "define": {}}]}             | did you mean 'defines'?
            {"version": 1, "shaders": [{"files": "typo.hlsl"}]}                   | typo.hlsl, which does not exist
            {"version": 1, "shaders": [{"files": "{*"}]}                          | not a valid pattern
            {"version": 1, "shaders": [{"files": "*", "stage": "pixl"}]}          | shaders[0] is wrong
            {"version": 1, "shaders": [{"files": "*", "defines": {"A": 1.0}}]}    | shaders[0].defines.A must be a string
            {"version": 1, "shaders": [{"files": "*", "flags": ["--watch"]}]}     | unknown option '--watch'
            """)
    void aFaultyFileIsAUsageErrorThatNamesThePlace(String json, String message) {
        work.write("c.json", json);
        work.run("translate a.hlsl --config c.json").expect(2).saying(message);
    }
}
