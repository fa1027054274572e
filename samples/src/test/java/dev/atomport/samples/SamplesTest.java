package dev.atomport.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Language;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every sample through every command. The jobs' expected results were computed without running a shader. */
class SamplesTest {
    private static final String ALL = "dev.atomport.samples.Sample#all";
    private static final String WITH_OR_WITHOUT_JOB = "dev.atomport.samples.Sample#withOrWithoutJob";
    private static final String PORTABLE = "dev.atomport.samples.Sample#portable";

    @Test
    void bothLanguagesHaveSeveral() {
        for (Language language : Language.values()) {
            assertTrue(Sample.compute().stream()
                            .filter(sample -> sample.read().shader().language() == language)
                            .count()
                    >= 4);
        }
    }

    @ParameterizedTest
    @MethodSource(WITH_OR_WITHOUT_JOB)
    void isValid(Sample sample) {
        Sample.succeed("validate", sample.source());
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void givesTheExpectedResultsUnderEveryStrategy(Sample sample) {
        for (int seed = 0; seed < 5; seed++) {
            String out = Sample.succeed("run", sample.source(), "--job", sample.job(), "--seed", seed, "-Werror");
            assertTrue(out.endsWith("the results are as the job expects\n"), out);
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void hasNoFaultAndNeitherHasItsPort(Sample sample) {
        Sample.succeed("check", sample.source(), "--job", sample.job());
        Sample.succeed("check", sample.source());
        Sample.succeed("check", sample.snapshot());
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void agreesWithItsPort(Sample sample) {

        for (String out : List.of(
                Sample.succeed("verify", sample.source(), "--require", "proof", "--inputs", 16),
                Sample.succeed("verify", sample.source(), sample.snapshot(), "--job", sample.job()))) {
            assertTrue(out.contains("source and port agree"), out);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.atomport.samples.Sample#withOrWithoutJob")
    void thereAndBackAndThereAgainIsAFixedPoint(Sample sample, @TempDir Path directory) {
        Path there = directory.resolve(Sample.name(sample.snapshot()));
        Path back = directory.resolve(Sample.name(sample.source()));
        Sample.succeed("translate", sample.source(), "-o", there);
        Sample.succeed("translate", there, "-o", back);
        assertEquals(Sample.text(there), Sample.succeed("translate", back));
    }

    @ParameterizedTest
    @MethodSource(PORTABLE)
    void portsToOpenGlAndEs(Sample sample, @TempDir Path directory) {
        boolean hlsl = sample.read().shader().language() == Language.HLSL;
        Path source = hlsl ? sample.source() : directory.resolve("there.hlsl");
        if (!hlsl) {
            Sample.succeed("translate", sample.source(), "-o", source);
        }
        Sample.succeed("verify", source, "--target", "opengl", "--inputs", 2);

        Sample.Result es = Sample.atomport("verify", source, "--target", "es", "--inputs", 2);
        boolean wide = Sample.text(source).contains("int64_t");
        assertEquals(wide ? 1 : 0, es.exit(), es.err());
        assertEquals(wide, es.err().replace(directory.toString(), "").contains("64"), es.err());
    }
}
