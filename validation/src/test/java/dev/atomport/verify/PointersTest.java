package dev.atomport.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointersTest {
    private static final String GLSL = """
            #version 460
            #extension GL_EXT_buffer_reference2 : require
            #extension GL_EXT_buffer_reference_uvec2 : require
            #extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
            layout(local_size_x = 1) in;
            layout(buffer_reference) buffer Node;
            layout(buffer_reference, std430, buffer_reference_align = 8) buffer Node { Node next; uint value; };
            layout(buffer_reference, std430, buffer_reference_align = 4) %s buffer Words { uint words[]; };
            layout(push_constant) uniform Roots { Node first; Words words; uvec2 pair; uint64_t raw; uint64_t number; };
            layout(binding = 0) buffer Bound { uint bound[]; };
            void main() { uint id = gl_GlobalInvocationID.x;
            %s
            }
            """;

    private static final String WALK = "for (Node n = first; uint64_t(n) != 0ul; n = n.next) bound[0] += n.value;";

    @TempDir
    Path directory;

    private static Source glsl(String body) {
        return Source.of("test.comp", GLSL.formatted("", body));
    }

    /** A job with these roots and further resources, in which single quotes stand for double ones. */
    private VerifyOptions.Builder job(String roots, String resources) throws IOException {
        String text = "{'resources': [{'name': 'Roots', 'data': {%s}}, {'name': 'bound', 'count': 4}%s]}"
                .formatted(roots, resources.isEmpty() ? "" : ", " + resources);
        return VerifyOptions.builder()
                .job(JobFile.read(
                        directory, Files.writeString(directory.resolve("job.json"), text.replace('\'', '"'))));
    }

    private static RunVerdict run(Source source, VerifyOptions.Builder how) {
        try (Verifier verifier = Verifier.builder().build()) {
            return verifier.run(source, Options.defaults(), how.build());
        }
    }

    private static Verdict check(Source source, VerifyOptions.Builder how) {
        try (Verifier verifier = Verifier.builder().build()) {
            return verifier.check(source, Options.defaults(), how.build());
        }
    }

    private static List<String> lines(RunVerdict run, String name) {
        assertEquals(List.of(), run.diagnostics());
        return run.resource(name).orElseThrow().lines(8);
    }

    private static void assertSays(Verdict verdict, Diagnostic.Severity severity, String text) {
        assertEquals(1, verdict.diagnostics().size(), verdict.diagnostics()::toString);
        Diagnostic found = verdict.diagnostics().get(0);
        assertEquals(severity, found.severity(), found::toString);
        assertTrue(found.message().contains(text), found::toString);
    }

    @Test
    void aJobLinksBlocksByTheirAddresses() throws IOException {
        String nodes = "{'name': 'nodes', 'block': 'Node', 'data': [['&one', 1], [0, 20], ['&nodes', 300]]},"
                + "{'name': 'one', 'block': 'Node', 'data': {'next': '&nodes[1]', 'value': 4000}}";
        RunVerdict run = run(glsl(WALK + " first[-1].next = first + 1;"), job("'first': '&nodes[2]'", nodes));
        assertEquals(List.of("bound[0..3] = 4321, 0, 0, 0"), lines(run, "bound"));
        assertEquals(
                List.of(
                        "nodes[0] = {next: &one, value: 1}",
                        "nodes[1] = {next: &nodes[3], value: 20}",
                        "nodes[2] = {next: &nodes[0], value: 300}"),
                lines(run, "nodes"));
    }

    @Test
    void anAddressFitsAnIntegerAndAPairOfWords() throws IOException {
        RunVerdict run = run(
                glsl("Words(pair).words[1] = 7u; bound[0] = Words(raw).words[0];"),
                job(
                        "'pair': '&bound+4', 'raw': '&one.value'",
                        "{'name': 'one', 'block': 'Node', 'members': {'value': 9}}"));
        assertEquals(List.of("bound[0..3] = 9, 0, 7, 0"), lines(run, "bound"));
    }

    @Test
    void aPointerRacesWithTheBindingOfItsBuffer() throws IOException {
        Source source = glsl("if (id == 0u) bound[2] = 1u; else words.words[1] = 2u;");
        assertSays(
                check(source, job("'words': '&bound[1]'", "").groups(2, 1, 1)),
                Diagnostic.Severity.ERROR,
                "race on 'bound[2]'");
        assertEquals(
                List.of(),
                check(source, job("'words': '&bound[2]'", "").groups(2, 1, 1)).diagnostics());
    }

    @Test
    void aMessageThroughAPointerNeedsACoherentBlock() {
        String message = """
                if (id == 0u) { words.words[0] = 7u; memoryBarrierBuffer(); atomicExchange(first.value, 1u); }
                if (id == 1u && atomicOr(first.value, 0u) == 1u) { memoryBarrierBuffer(); bound[0] = words.words[0]; }
                """;
        VerifyOptions.Builder how = VerifyOptions.builder().groups(2, 1, 1);
        assertSays(check(glsl(message), how), Diagnostic.Severity.ERROR, "declare 'Words' coherent");
        assertEquals(
                List.of(),
                check(Source.of("test.comp", GLSL.formatted("coherent", message)), how)
                        .diagnostics());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0           | ERROR   | follows a null pointer
            '0x1230'    | ERROR   | follows the address 0x1230, which lies in no buffer
            '&bound[4]' | ERROR   | writes 'bound[4]', but the buffer has 16 bytes
            '&bound-4'  | ERROR   | writes 'bound[-1]'
            '&bound+2'  | WARNING | a pointer that is no multiple of 4
            """)
    void aStrayPointerIsReported(String address, Diagnostic.Severity severity, String text) throws IOException {
        assertSays(check(glsl("words.words[0] = 1u;"), job("'words': " + address, "")), severity, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'raw': '&lost[1]'  | ""                                             | no buffer 'lost'
            'raw': '&'         | ""                                             | no buffer ''
            'raw': '&bound[5]' | ""                                             | 'bound' has no element 5
            'raw': '&bound[x]' | ""                                             | an address such as
            'raw': '&bound.y'  | ""                                             | there is no member 'y'
            'raw': '&Roots'    | ""                                             | so it has no address
            'raw': '&a'        | {'name': 'a', 'type': 'uint'}                  | needs a 'count'
            'raw': '&a'        | {'name': 'a', 'block': 'Nod'}                  | did you mean 'Node'
            'raw': 0           | {'name': 'a', 'type': 'uint', 'data': ['&a']}  | a pointer, a 64-bit integer or a pair of words
            """)
    void aWrongAddressIsAnErrorOfTheJob(String roots, String resources, String text) throws IOException {
        assertSays(run(glsl("Words(raw).words[0] = 1u;"), job(roots, resources)), Diagnostic.Severity.ERROR, text);
    }

    @Test
    void generatedInputsPointAtBuffersOfTheirOwn() {
        Source source = glsl(
                WALK + " Words(pair).words[0] = 1u; Words(raw + 4ul * id).words[0] = 2u; bound[1] = uint(number);");
        RunVerdict run = run(source, VerifyOptions.builder());
        assertEquals(
                List.of("Roots", "bound", "first", "raw", "pair", "next"),
                run.resources().stream().map(RunVerdict.Contents::name).toList());
        assertEquals(List.of("pair[0] = 1", "pair[1..255] = all 0"), lines(run, "pair"));
        assertEquals(
                List.of(),
                check(source, VerifyOptions.builder().groups(1, 1, 1)).diagnostics());
    }

    @Test
    void aTraceFollowsABufferThroughItsBindingAndItsAddress() throws IOException {
        RunVerdict run = run(
                glsl("bound[0] = 1u; words.words[0] = 2u; first.value = 3u;"),
                job("'words': '&bound[1]', 'first': '&one'", "{'name': 'one', 'block': 'Node'}")
                        .trace("bound"));
        assertEquals(
                List.of(
                        "2 accesses to bound:",
                        "  invocation  line  access          value",
                        "  (0,0,0)     12    write bound[0]  1",
                        "  (0,0,0)     12    write bound[1]  2"),
                run.summary().lines().toList());
    }

    @Test
    void aWrongStrideIsFoundAndItsJobKeepsTheAddresses() throws IOException {
        String port = GLSL.formatted("", "words.words[2u * id] = first.next.value;");
        try (Verifier verifier = Verifier.builder().build()) {
            Source source = glsl("words.words[id] = first.next.value;");
            Verdict verdict = verifier.verify(
                    source,
                    Options.defaults(),
                    Source.of("port.comp", port),
                    VerifyOptions.builder().groups(2, 1, 1).build());
            for (Map.Entry<String, byte[]> file :
                    verdict.reproduction().orElseThrow().files("saved", "test").entrySet()) {
                Files.write(directory.resolve(file.getKey()), file.getValue());
            }
            VerifyOptions.Builder saved =
                    VerifyOptions.builder().job(JobFile.read(directory, directory.resolve("saved.json")));
            assertNotEquals(
                    lines(run(source, saved), "words"), lines(run(Source.of("port.comp", port), saved), "words"));
        }
    }
}
