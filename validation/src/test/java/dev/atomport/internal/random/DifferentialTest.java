package dev.atomport.internal.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Language;
import dev.atomport.internal.random.DifferentialTrial.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the ports of random shaders to Direct3D's and Vulkan's own compilers; docs/testing.md has the settings. */
class DifferentialTest {
    private static final int SHADERS = Integer.getInteger("differential.shaders", 3);
    private static final long FIRST_SEED = Long.getLong("differential.seed", 1);
    private static final int THREADS =
            Integer.getInteger("differential.threads", Runtime.getRuntime().availableProcessors());
    private static final Path KEPT = Path.of(System.getProperty("differential.keep", "target/differential"));

    /** Once they run out, the rest of a shader is as simple as can be. */
    private static final int DECISIONS = Integer.getInteger("differential.decisions", 300);

    private static DifferentialTrial trial;

    @BeforeAll
    static void open() {
        Optional<OutsideCompilers> compilers = OutsideCompilers.find();
        Optional<PlainRunner> runner = compilers.flatMap(found -> PlainRunner.open());
        String needs = "needs glslangValidator, dxc, dxil-spirv and lavapipe";
        if (System.getProperty("differential.shaders") == null) {
            Assumptions.assumeTrue(runner.isPresent(), needs);
        }
        PlainRunner opened = runner.orElseThrow(() -> new IllegalStateException(needs));
        trial = new DifferentialTrial(compilers.orElseThrow(), opened);
    }

    @AfterAll
    static void close() {
        if (trial != null) {
            trial.runner().close();
        }
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void portsComputeWhatTheirSourcesDo(Language language)
            throws IOException, InterruptedException, ExecutionException {
        Assumptions.assumeTrue(
                System.getProperty("differential.from", language.name()).equalsIgnoreCase(language.name()));
        long start = System.nanoTime();
        Map<Outcome, Integer> totals = new EnumMap<>(Outcome.class);
        ExecutorService workers = Executors.newFixedThreadPool(THREADS);
        try {
            List<Future<Outcome>> outcomes = new ArrayList<>();
            for (int i = 0; i < SHADERS; i++) {
                long seed = FIRST_SEED + i;
                outcomes.add(workers.submit(() -> run(language, seed)));
            }
            Path progress = Files.createDirectories(KEPT).resolve(name(language) + "-totals.txt");
            for (int i = 0; i < SHADERS; i++) {
                totals.merge(outcomes.get(i).get(), 1, Integer::sum);
                Files.writeString(
                        progress,
                        "%s, seeds %d to %d: %s in %d s%n"
                                .formatted(
                                        language,
                                        FIRST_SEED,
                                        FIRST_SEED + i,
                                        totals,
                                        (System.nanoTime() - start) / 1_000_000_000));
            }
            System.out.print(Files.readString(progress));
        } finally {
            workers.shutdownNow();
        }
        assertEquals(Map.of(Outcome.SAME, SHADERS), totals, "the others are in " + KEPT.toAbsolutePath());
    }

    private static String name(Language language) {
        return language.name().toLowerCase(Locale.ROOT);
    }

    /** The directory stays unless the two agree, so it also shows what crashed the driver. */
    private static Outcome run(Language language, long seed) throws IOException, InterruptedException {
        List<Integer> numbers = new SplittableRandom(seed)
                .ints(DECISIONS, 0, Short.MAX_VALUE)
                .boxed()
                .toList();
        String shader = RandomShader.of(language == Language.HLSL ? new HlslWording() : new GlslWording(), numbers);
        Path directory = Files.createDirectories(KEPT.resolve(name(language) + "-" + seed));
        DifferentialTrial.Result result = trial.run(language, shader, seed, directory, UnaryOperator.identity());
        if (result.outcome() == Outcome.SAME) {
            try (var files = Files.list(directory)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(directory);
        } else {
            String report = directory.getFileName() + ": " + result.outcome() + ": " + result.detail() + "\n";
            Files.writeString(directory.resolve("outcome.txt"), report);
            System.out.print(report);
        }
        return result.outcome();
    }

    /** A comparison that cannot fail would be worthless. */
    @Test
    void noticesArgumentsThatDxilEvaluatesInTheOtherOrder(@TempDir Path directory)
            throws IOException, InterruptedException {
        String source = """
                #version 450
                layout(local_size_x = 1) in;
                layout(r32ui, binding = 6) uniform uimage2D picture;
                uint count = 0u;
                uint next() { return ++count; }
                uint digits(uint tens, uint ones) { return tens * 10u + ones; }
                void main() {
                    uint first = next();
                    uint second = next();
                    imageStore(picture, ivec2(gl_WorkGroupID.x, 1), uvec4(digits(first, second)));
                }
                """;
        UnaryOperator<String> inlined =
                port -> port.replace("digits(first, second)", "digits(next() - 2u, next() - 2u)");
        assertEquals(
                Outcome.SAME,
                trial.run(Language.GLSL, source, 1, directory, port -> port).outcome());
        assertEquals(
                Outcome.DIFFERENT,
                trial.run(Language.GLSL, source, 1, directory, inlined).outcome());
    }
}
