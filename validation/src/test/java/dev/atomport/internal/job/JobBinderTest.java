package dev.atomport.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Bytes;
import dev.atomport.internal.job.results.ResultText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobBinderTest {
    private static final Program SHADER = JobFixture.program("""
            #version 450
            layout(local_size_x = 1) in;
            struct Cell { vec3 at; int id; float weight; };
            layout(std140, binding = 0) uniform Params { uint scale; layout(row_major) mat2 turn; };
            layout(std430, binding = 1) buffer Words { uint words[]; };
            layout(std430, binding = 2) buffer Grid { uint used; Cell cells[]; } grid;
            layout(r32f, binding = 3) uniform image2D heights;
            layout(std430, binding = 4) buffer Many { int value; } many[2];
            void main() { words[0] = words[0] * scale + 1u; }
            """);

    private static List<String> contents(String resource) {
        HostMemory memory = JobFixture.bind("{'resources': [" + resource + "]}", SHADER)
                .memories()
                .get(0);
        return ResultText.of(memory, memory.resource().bytes(), new Addresses(List.of()), 10);
    }

    private static List<String> failures(String resources, String expectation) {
        String text = "{'resources': [{'name': 'Params', 'data': {'scale': 1}}, " + resources + "], 'expect': ["
                + expectation + "]}";
        Workload workload = JobFixture.bind(text, SHADER);
        return Expectations.check(JobFixture.job(text), workload, JobFixture.run(SHADER, workload), "").stream()
                .map(Diagnostic::message)
                .toList();
    }

    @Test
    void aLargeResourceCannotBeComparedWithoutEnd() {
        String job = "{'resources': [{'name': 'Words', 'count': 262144}], 'expect': [%s{'name': 'Words', 'fill': 0}]}";
        String again = "{'name': 'Words', 'fill': 0}, ";
        assertEquals(
                1,
                JobFixture.bind(job.formatted(again.repeat(1023)), SHADER)
                        .passes()
                        .size());
        Refusal refusal = assertThrows(Refusal.class, () -> JobFixture.bind(job.formatted(again.repeat(1024)), SHADER));
        assertEquals("job-too-large", refusal.diagnostic().code());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'name': 'words', 'data': [1, '0xFF', true]}                      | words[0..2] = 1, 255, 1
            {'name': 'Words', 'count': 9, 'fill': 7}                          | words[0..8] = all 7
            {'name': 'words', 'count': 3, 'range': {'start': 9, 'step': -2}}  | words[0..2] = 9, 7, 5
            {'name': 'words', 'type': 'float', 'data': [1]}                   | words[0] = 1065353216
            {'name': 'other', 'binding': 1, 'hex': '01000000 00010000'}       | words[0..1] = 1, 256
            {'name': 'many', 'element': 1, 'data': {'value': -4}}             | many[1].value = -4
            {'name': 'heights', 'size': [2, 2], 'fill': 'nan'}                | heights[0, 0]..[1, 1] = all nan
            {'name': 'spare', 'binding': 9, 'data': [5]}                      | spare[0] = 5
            """)
    void dataTakesTheShadersTypes(String resource, String printed) {
        assertEquals(List.of(printed), contents(resource));
    }

    /** The first output of SplitMix64 from seed 0 is 0xE220A8397B1DCDAF, in its author's reference code. */
    @Test
    void randomDataIsFixedByItsSeed() {
        assertEquals(List.of("words[0] = " + 0x7B1DCDAF), contents("{'name': 'words', 'count': 1, 'random': {}}"));
    }

    @Test
    void aRangeCountsThroughScalarsOfEveryKindAndSkipsPadding() {
        assertEquals(
                List.of(
                        "grid.used = 0",
                        "grid.cells[0] = {at: (1.0, 2.0, 3.0), id: 4, weight: 5.0}",
                        "grid.cells[1] = {at: (6.0, 7.0, 8.0), id: 9, weight: 10.0}"),
                contents("{'name': 'grid', 'count': 2, 'range': {}}"));
    }

    @Test
    void membersAreGivenByName() {
        assertEquals(
                List.of("grid.used = 2", "grid.cells[0..1] = all {at: (1.0, 2.0, 3.0), id: 0, weight: 0.5}"),
                contents(
                        "{'name': 'grid', 'members': {'used': 2, 'cells': {'count': 2, 'fill': {'at': [1, 2, 3], 'weight': 0.5}}}}"));
    }

    @Test
    void matricesFollowTheirStorageOrder() {
        HostMemory memory = JobFixture.bind(
                        "{'resources': [{'name': 'Params', 'data': {'turn': [[1, 2], [3, 4]]}}]}", SHADER)
                .memories()
                .get(0);
        assertEquals(3f, Float.intBitsToFloat(Bytes.readInt(memory.resource().bytes(), 20)));
        assertEquals("turn[1][0]", memory.nameAt(20));
        assertEquals("byte 4 of Params", memory.nameAt(4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'name': 'wrods', 'count': 1}                              | did you mean 'words'
            {'name': 'words', 'fill': 1}                               | needs a 'count'
            {'name': 'words', 'data': [-1]}                            | -1 is not a value of type uint
            {'name': 'words', 'data': [1.5]}                           | 1.5 is not a value of type uint
            {'name': 'words', 'count': 1, 'data': [1, 2]}              | 2 values are given, but there is room for 1
            {'name': 'words', 'count': 60000000}                       | too large
            {'name': 'words', 'count': 1, 'random': {'min': 2, 'max': 1}} | not above 'max'
            {'name': 'words', 'kind': 'sampler'}                       | is a storage-buffer
            {'name': 'words', 'size': [4]}                             | is no image
            {'name': 'words', 'count': 1}, {'name': 'Words', 'count': 1} | given twice
            {'name': 'Params', 'data': {'scal': 1}}                    | did you mean 'scale'
            {'name': 'heights'}                                        | needs a 'size'
            {'name': 'heights', 'size': [2], 'hex': '00'}              | takes 8 bytes
            {'name': 'many', 'element': 2}                             | has no element 2
            """)
    void aJobThatDoesNotFitSaysWhy(String resource, String message) {
        String error = assertThrows(Refusal.class, () -> contents(resource))
                .diagnostic()
                .message();
        assertTrue(error.contains(message), error);
    }

    @Test
    void onlyUsedResourcesAreMissed() {
        Diagnostics diagnostics = new Diagnostics();
        JobBinder.bind(JobFixture.job("{'resources': [{'name': 'Params'}]}"), SHADER, diagnostics);
        assertEquals(
                List.of("the job does not give 'words', so it holds zeros"),
                diagnostics.list().stream().map(Diagnostic::message).toList());
    }

    @Test
    void dispatchesSeeEarlierResultsAndUpdatesAndSurviveSaving(@TempDir Path directory) throws IOException {
        Workload workload = JobFixture.bind("""
                {'resources': [{'name': 'Params', 'data': {'scale': 2}}, {'name': 'words', 'data': [3]}],
                 'dispatches': [{}, {'update': [{'name': 'Params', 'members': {'scale': 10}}]}]}""", SHADER);
        assertEquals(71, Bytes.readInt(JobFixture.run(SHADER, workload).bytes(1), 0));

        Workload saved = JobFixture.savedAndRead(workload, SHADER, directory);
        assertEquals(71, Bytes.readInt(JobFixture.run(SHADER, saved).bytes(1), 0));
    }

    @Test
    void anExpectationSpeaksOnlyOfWhatItGives() {
        String words = "{'name': 'words', 'data': [1, 5, 9]}";
        assertEquals(List.of(), failures(words, "{'name': 'words', 'data': [2, 5]}"));
        assertEquals(
                List.of("words[1] is 5, but the job expects 6"), failures(words, "{'name': 'words', 'data': [2, 6]}"));
    }

    @Test
    void anUnorderedExpectationCountsRepeats() {
        String words = "{'name': 'words', 'data': [1, 5, 5, 9]}";
        assertEquals(List.of(), failures(words, "{'name': 'words', 'data': [5, 2, 5], 'unordered': true}"));
        assertEquals(
                1,
                failures(words, "{'name': 'words', 'data': [5, 2, 2], 'unordered': true}")
                        .size());
    }

    @Test
    void aToleranceAppliesToFloats() {
        String heights = "{'name': 'heights', 'size': [1], 'fill': 100}";
        String expected = "{'name': 'heights', 'fill': 100.5, 'tolerance': ";
        assertEquals(List.of(), failures(heights, expected + "{'relative': 0.01}}"));
        assertEquals(
                1,
                failures(heights, expected + "{'absolute': 0.01, 'ulps': 4}}").size());
    }
}
