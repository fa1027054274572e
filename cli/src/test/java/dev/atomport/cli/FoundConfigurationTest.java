package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Version 2 of atomport.json, and what stays as it was for version 1. */
class FoundConfigurationTest extends WorkspaceTestBase {
    private static final String SHADER = Workspace.HLSL.replace("1u", "BIT");

    @BeforeEach
    void writeProject() {
        work.write("game/shaders/post/a.hlsl", SHADER);
        work.write("game/atomport.json", """
                {"version": 2, "inputs": "shaders",
                 "options": {"D": ["BIT=2u"], "fvk-u-shift": "4 all", "seed": 3},
                 "translate": {"output": "ported", "source-map": true},
                 "shaders": [{"files": "shaders/post", "options": {"D": "BIT=3u"}}]}
                """);
    }

    private String port(String flags) {
        return work.run("translate game/shaders/post/a.hlsl --no-config " + flags)
                .expect(0)
                .out();
    }

    @ParameterizedTest
    @CsvSource({"game/shaders", "game/shaders/post", "game/shaders/post/a.hlsl", "--config game/atomport.json"})
    void aPortHasOnePlaceHoweverItsSourceIsNamed(String input) {
        work.run("translate -Werror " + input).expect(0);
        assertEquals(List.of("post/a.comp", "post/a.comp.map"), work.list("game/ported"));
        assertEquals(port("-DBIT=3u -fvk-u-shift 4 all"), work.read("game/ported/post/a.comp"));
    }

    @Test
    void theCommandLineComesLast() {
        assertEquals(
                port("-DBIT=5u -fvk-u-shift 4 all"),
                work.run("translate game/shaders/post/a.hlsl -o - -DBIT=5u")
                        .expect(0)
                        .out());
    }

    @Test
    void standardInputIsPortedToStandardOutput() {
        List<String> line = List.of("translate", "-", "--stdin-name", "game/shaders/post/a.hlsl");
        assertEquals(
                port("-DBIT=3u -fvk-u-shift 4 all"),
                work.run(line, SHADER, false).expect(0).out());
    }

    @Test
    void twoProjectsAreNotMixed() {
        work.write("other/b.hlsl", Workspace.HLSL);
        work.write("other/atomport.json", "{\"version\": 2}");
        work.run("translate game/shaders other -o out").expect(2).saying("belong to both");
    }

    @Test
    void aStoredFileOfVersionOneIsReadOnlyWhenNamed() throws IOException {
        work.write("game/atomport.json", Files.readAllBytes(Path.of("src/test/resources/atomport-version-1.json")));
        work.write("game/shaders/old/b.hlsl", Workspace.BROKEN);
        work.run("translate game/shaders/post/a.hlsl").expect(1);
        work.run("translate game/shaders -o out --config game/atomport.json -Werror")
                .expect(0);
        assertEquals(List.of("post/a.comp"), work.list("out"));
        assertEquals(port("-DBIT=7u --bind words=1:4 --glsl-version 460"), work.read("out/post/a.comp"));
    }

    @Test
    void everyFlagIsInTheSchema() throws IOException {
        JsonNode fields = new ObjectMapper().readTree(work.run("schema").out()).get("properties");
        Commands.configurable()
                .forEach((command, flags) -> flags.forEach(flag -> {
                    String name = flag.name().replaceAll("^-+|-$", "");
                    assertTrue(
                            Set.of("config", "no-config", "help").contains(name)
                                    || fields.get(command).get("properties").has(name),
                            name);
                }));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "$schema": "s.json", "options": {"hlsl-version": 2018, "Wno": ["a", "b"], "exact": false} |
            "verify": {"inputs": 2}, "inputs": ["a.hlsl"]                                   |
            "shaders": [{"files": "*", "permutations": [{"defines": {"A": [null, 1, ""]}}]}] |
            "options": {"exakt": true}                                                      | did you mean 'exact'?
            "options": {"exact": "yes"}                                                     | options.exact must be true or false
            "options": {"target": "metal"}                                                  | options.target is wrong
            "validate": {"update": true}                                                    | validate has an unknown field
            "shaders": [{"files": "*", "options": {"threads": 1}}]                          | unknown field "threads"
            "shaders": [{"files": "*", "permutations": [{"stage": "pixel"}]}]               | permutations[0].stage must be one of
            "shader": []                                                                    | did you mean 'shaders'?
            """)
    void theSchemaAndTheReaderAgree(String fields, String fault) {
        String json = "{\"version\": 2, " + fields + "}";
        work.write("a.hlsl", Workspace.HLSL);
        work.write("atomport.json", json);
        work.run("translate a.hlsl").expect(fault == null ? 0 : 2).saying(fault == null ? "" : fault);
        assertEquals(
                fault == null,
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(work.run("schema").expect(0).out())
                        .validate(json, InputFormat.JSON)
                        .isEmpty());
    }
}
