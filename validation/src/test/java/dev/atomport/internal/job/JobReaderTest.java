package dev.atomport.internal.job;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.emulator.host.Extent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobReaderTest {
    private static String error(String job) {
        return assertThrows(Refusal.class, () -> JobFixture.job(job))
                .diagnostic()
                .toString();
    }

    @Test
    void anEmptyJobIsOneGroupInOrder() {
        Job job = JobFixture.job("\uFEFF{}");
        assertEquals(List.of(new Job.Step(Extent.ONE, List.of())), job.steps());
        assertEquals(0, job.seed());
    }

    @Test
    void dispatchesInheritTheGroups() {
        Job job = JobFixture.job("{'groups': [4, 2], 'dispatches': [{}, {'groups': [3]}]}");
        assertEquals(
                List.of(new Extent(4, 2, 1), new Extent(3, 1, 1)),
                job.steps().stream().map(Job.Step::groups).toList());
    }

    @Test
    void anUnknownKeyHasItsPositionAndASuggestion() {
        assertEquals(
                "job.json:2:3: error: unknown key 'gruops'; did you mean 'groups'? [job-unknown-key]",
                error("{\n  'gruops': [1]}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ` `                                                           | the file is empty
            {'groups': [1,]}                                              | this is not JSON
            {} {}                                                         | more after the job's end
            []                                                            | a job in braces
            {'version': 3, 'novelty': 1}                                  | use a newer atomport
            {'seed': 1, 'seed': 2}                                        | 'seed' is given twice
            {'seed': null}                                                | no use for null
            {'groups': [0]}                                               | from 1 to 65535
            {'groups': [1e999999999999]}                                  | from 1 to 65535
            {'groups': [1, 1, 1, 1]}                                      | too many items
            {'subgroupSize': 12}                                          | a power of two
            {'dispatches': []}                                            | at least one dispatch
            {'resources': [{}]}                                           | needs a 'name'
            {'resources': [{'name': '../a'}]}                             | could be a file's
            {'resources': [{'name': 'a', 'set': 1}]}                      | needs a 'binding'
            {'resources': [{'name': 'a', 'format': 'r32u'}]}              | did you mean 'r32ui'
            {'resources': [{'name': 'a', 'fill': 1, 'data': [1]}]}        | cannot be given together
            {'resources': [{'name': 'a', 'hex': 'abc'}]}                  | pairs of hexadecimal digits
            {'expect': [{'name': 'a'}]}                                   | an expectation needs values
            {'expect': [{'name': 'a', 'fill': 0, 'tolerance': {'absolute': -1}}]} | not negative
            """)
    void aWrongJobSaysWhy(String job, String message) {
        String error = error(job);
        assertTrue(error.contains(message), error);
    }

    @Test
    void depthAndLengthAreLimited() {
        assertTrue(error("[".repeat(100_000)).contains("nested too deeply"));
        assertTrue(error("[" + "0,".repeat(JobLimits.VALUES) + "0]").contains("too many values"));
    }

    @Test
    void filesAreRelativeToTheJob(@TempDir Path directory) throws IOException {
        Source text = Source.of("job.json", "{\"resources\": [{\"name\": \"a\", \"file\": \"in.bin\"}]}");
        IOException missing = assertThrows(IOException.class, () -> JobReader.read(text, directory));
        assertTrue(String.valueOf(missing.getMessage()).startsWith("job.json:1:38: cannot read"), missing.getMessage());

        Files.write(directory.resolve("in.bin"), new byte[] {1, 2, 3});
        JobData.Values values =
                JobReader.read(text, directory).resources().get(0).data().values();
        assertArrayEquals(
                new byte[] {1, 2, 3},
                assertInstanceOf(JobData.Verbatim.class, values).bytes());
    }
}
