package dev.atomport.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshStagesTest {
    private static final String HEAD = """
            #version 460
            #extension GL_EXT_mesh_shader : require
            layout(local_size_x = 2) in;
            struct Payload { uint items[2]; };
            taskPayloadSharedEXT Payload payload;
            #define lane gl_LocalInvocationIndex
            """;

    private static final String ONE_LINE =
            "SetMeshOutputsEXT(2u, 1u); if (lane == 0u) gl_PrimitiveLineIndicesEXT[0] = uvec2(0u, 1u); ";

    private static Source task(String body) {
        return Source.of(
                "test.task",
                HEAD + "void launch(uint count) { EmitMeshTasksEXT(count, 2u, 1u); }\nvoid main() { " + body + " }\n");
    }

    private static Source mesh(String body) {
        return Source.of("test.mesh", HEAD + """
                layout(lines, max_vertices = 3, max_primitives = 2) out;
                layout(location = 0) out uint tag[];
                layout(location = 1) perprimitiveEXT out uint kind[];
                void main() { %s }
                """.formatted(body));
    }

    private static <T> T with(Function<Verifier, T> work) {
        try (Verifier verifier = Verifier.builder().build()) {
            return work.apply(verifier);
        }
    }

    private static VerifyOptions twoGroups() {
        return VerifyOptions.builder().groups(1, 2, 1).build();
    }

    private static List<String> results(Source source, String name) {
        RunVerdict run = with(verifier -> verifier.run(source, Options.defaults(), twoGroups()));
        assertEquals(List.of(), run.diagnostics());
        return run.resource(name).orElseThrow().lines(8);
    }

    private static void assertFinds(Source source, String text) {
        List<String> found =
                with(verifier -> verifier.check(source, Options.defaults(), twoGroups())).diagnostics().stream()
                        .map(Diagnostic::message)
                        .toList();
        assertEquals(text.isEmpty() ? 0 : 1, found.size(), found::toString);
        assertTrue(found.stream().allMatch(message -> message.contains(text)), found::toString);
    }

    @Test
    void aTaskShaderEndsAtItsLaunchWithTheFirstInvocationsCounts() {
        Source source =
                task("payload.items[lane] = 10u * gl_WorkGroupID.y + lane; launch(5u + lane); payload.items[0] = 99u;");
        assertEquals(List.of("mesh_groups[0..1] = all (5, 2, 1)"), results(source, "mesh_groups"));
        assertEquals(
                List.of("payload[0].items[0..1] = 0, 1", "payload[1].items[0..1] = 10, 11"),
                results(source, "payload"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            payload.items[lane] = 1u; launch(1u);                      | ""
            if (lane == 1u) payload.items[0] = 1u; launch(1u);         | ""
            payload.items[0] = lane; launch(1u);                       | data race on 'payload.items[0]'
            launch(payload.items[1]);                                  | before anything has written it
            if (lane == 0u) launch(1u);                                | barrier in divergent control flow
            """)
    void aTaskShadersPayloadIsSharedMemory(String body, String finding) {
        assertFinds(task(body), finding);
    }

    @Test
    void aMeshHasItsDeclaredVerticesAndPrimitivesForEachGroup() {
        Source source = mesh(ONE_LINE + "tag[lane] = 10u * gl_WorkGroupID.y + lane + 1u; kind[0] = 7u;");
        assertEquals(List.of("mesh_outputs[0..1] = all (2, 1)"), results(source, "mesh_outputs"));
        assertEquals(List.of("tag[0..5] = 1, 2, 0, 11, 12, 0"), results(source, "tag"));
        assertEquals(List.of("kind[0..3] = 7, 0, 7, 0"), results(source, "kind"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            tag[lane] = payload.items[lane];                           | ""
            tag[lane] = 1u; barrier(); tag[1u - lane] = 2u;            | ""
            tag[0] = lane;                                             | Let only one invocation write each vertex and primitive
            tag[lane + 1u] = 1u;                                       | writes 'tag[2]', but there are 2 vertices
            kind[lane] = 1u;                                           | writes 'kind[1]', but there are 1 primitives
            if (lane == 0u) gl_PrimitiveLineIndicesEXT[0].y = 2u;      | the vertex 2, but there are 2 vertices
            SetMeshOutputsEXT(2u, 1u);                                 | twice
            """)
    void aMeshShadersOutputsAreChecked(String body, String finding) {
        assertFinds(mesh(ONE_LINE + body), finding);
    }

    @Test
    void theCountsMustFitAndEachDrawnPrimitiveNeedsIndices() {
        assertFinds(mesh("SetMeshOutputsEXT(4u, 0u);"), "asks for 4 vertices, but the most is 3");
        String two = ONE_LINE.replace("(2u, 1u)", "(2u, 2u)");
        assertFinds(mesh(two), "gives no indices to primitive 1 of 2");
        assertFinds(mesh(two + "gl_MeshPrimitivesEXT[lane].gl_CullPrimitiveEXT = lane == 1u;"), "");
    }

    @ParameterizedTest
    @CsvSource({"0, 0.0, true", "0, -1.0, false", "2, 0.0, false"})
    void aPortMayZeroADistanceThatTheSourceNeverWrites(int element, String value, boolean proved) {
        String distance = "gl_MeshVerticesEXT[lane].gl_ClipDistance[%s] = %s; ";
        String first = ONE_LINE + distance.formatted(2, "-1.0") + "barrier(); " + distance.formatted(1, "1.0");
        Source port = mesh(first + distance.formatted(element, value));
        Verdict verdict = with(verifier -> verifier.verify(mesh(first), Options.defaults(), port, twoGroups()));
        assertEquals(proved, verdict.outcome() == Verdict.Outcome.PROVED, verdict::summary);
    }

    @Test
    void aPortThatLaunchesOrWritesOtherwiseFails() {
        String writes = ONE_LINE + "tag[lane] = payload.items[%s];";
        String launches = "payload.items[lane] = %s; launch(1u);";
        for (List<Source> pair : List.of(
                List.of(mesh(writes.formatted("lane")), mesh(writes.formatted("1u - lane"))),
                List.of(task(launches.formatted("lane")), task(launches.formatted("1u - lane"))))) {
            Verdict verdict =
                    with(verifier -> verifier.verify(pair.get(0), Options.defaults(), pair.get(1), twoGroups()));
            assertTrue(
                    verdict.diagnostics().stream()
                            .anyMatch(found -> found.code().equals("results-differ")),
                    verdict::summary);
        }
    }
}
