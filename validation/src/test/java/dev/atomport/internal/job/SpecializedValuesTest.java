package dev.atomport.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecializedValuesTest {
    private static final Program SHADER = JobFixture.program("""
            #version 450
            layout(local_size_x_id = 0) in;
            layout(constant_id = 1) const int STEP = 1;
            layout(constant_id = 2) const float SCALE = 1.0;
            layout(constant_id = 3) const bool TWICE = false;
            layout(constant_id = 4) const int LENGTH = 2;
            layout(binding = 0) buffer Data { int total; int rest[LENGTH]; };
            void main() { atomicAdd(total, int(float(STEP) * SCALE) * (TWICE ? 2 : 1)); }
            """);

    private static Workload bind(String constants) {
        return JobFixture.bind("{'constants': {" + constants + "}, 'resources': [{'name': 'Data'}]}", SHADER);
    }

    private static int total(Workload workload) {
        return Bytes.readInt(JobFixture.run(SHADER, workload).bytes(0), 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                    | 1
            'STEP': -4                            | -4
            '1': 4, 'SCALE': 2.5, 'TWICE': true   | 20
            '0': 7                                | 7
            """)
    void aConstantIsSetByItsNameOrId(String constants, int expected) {
        assertEquals(expected, total(bind(constants)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'STPE': 1          | did you mean 'STEP'
            'STEP': 1.5        | not a value of type int
            'STEP': 1, '1': 2  | 'STEP' is given twice
            '0': 0             | 1 to 16384 invocations
            'LENGTH': 3        | an array whose length is specialized
            """)
    void aWrongConstantSaysWhy(String constants, String message) {
        String error =
                assertThrows(Refusal.class, () -> bind(constants)).diagnostic().message();
        assertTrue(error.contains(message), error);
    }

    @Test
    void constantsSurviveSaving(@TempDir Path directory) throws IOException {
        assertEquals(-12, total(JobFixture.savedAndRead(bind("'STEP': -4, '0': 3"), SHADER, directory)));
    }

    @Test
    void aDeviceIsNotLeftToRunTheDefaults() {
        WorkloadRunner device =
                new WorkloadRunner(SHADER, WorkloadRunner.ParameterMapping.DIRECT).on((resources, dispatch) -> {});
        Workload workload = bind("'STEP': 2");
        assertEquals(
                "job-constants-on-device",
                assertThrows(Refusal.class, () -> device.run(workload, dispatch -> dispatch))
                        .diagnostic()
                        .code());
    }
}
