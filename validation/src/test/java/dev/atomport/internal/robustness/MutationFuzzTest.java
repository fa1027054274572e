package dev.atomport.internal.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.job.JobReader;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.validate.Candidate;
import dev.atomport.internal.validate.Validator;
import dev.atomport.internal.validate.Validators;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Feeds mutants of the project's own shaders and jobs to the whole translator and to the job reader. Each must end in a
 * result or an ordinary diagnostic. {@code docs/testing.md} says how to run it for longer.
 */
class MutationFuzzTest {
    private static final List<String> SEED_FOLDERS = List.of("../samples", "src/test/resources");
    private static final List<String> EXTENSIONS =
            List.of("hlsl", "glsl", "comp", "vert", "frag", "geom", "tesc", "tese", "json");
    /** The codes with which the pipeline reports an exception of its own. */
    private static final Set<String> CRASHES = Set.of("internal-error", "too-complex");

    private final long firstSeed = Long.getLong("fuzz.seed", 0);
    private final boolean strict = Boolean.getBoolean("fuzz.strict");
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final Map<String, Integer> faultCounts = new TreeMap<>();
    private final Map<String, Integer> outcomes = new TreeMap<>();

    @Test
    void everyMutantEndsInAResultOrADiagnostic() throws IOException {
        List<Source> seeds = seeds();
        assertFalse(seeds.isEmpty());
        Instant end = Instant.now().plusSeconds(60 * Long.getLong("fuzz.minutes", 0));
        long last = firstSeed + Long.getLong("fuzz.count", 1000);
        try (Validator validator = Validators.open(Validators.Kind.EMBEDDED, null, Map.of())) {
            for (long seed = firstSeed; seed < last || Instant.now().isBefore(end); seed++) {
                tryMutant(seed, seeds, validator);
            }
        }
        System.out.println("Mutants by outcome: " + outcomes);
        faultCounts.forEach((kind, count) -> System.out.println(count + " of the kind: " + kind));
        assertEquals(List.of(), List.copyOf(faults.values()));
        assertTrue(outcomes.containsKey("ported") && outcomes.containsKey("refused"), outcomes::toString);
    }

    private static List<Source> seeds() throws IOException {
        String stated = System.getProperty("fuzz.folders");
        List<Source> seeds = new ArrayList<>();
        for (String folder : stated == null ? SEED_FOLDERS : List.of(stated.split(",", -1))) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.sorted()
                        .filter(path -> !path.startsWith(Path.of(folder, "target")))
                        .toList()) {
                    String name = file.toString();
                    if (EXTENSIONS.contains(name.substring(name.lastIndexOf('.') + 1)) && Files.isRegularFile(file)) {
                        seeds.add(load(file));
                    }
                }
            }
        }
        return seeds;
    }

    private static Source load(Path file) throws IOException {
        return Source.of(file.toString(), new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    }

    private void tryMutant(long seed, List<Source> seeds, Validator validator) throws IOException {
        Mutator mutator = new Mutator(new Random(new SplittableRandom(seed).nextLong()));
        Source original = mutator.pick(seeds);
        Source mutant = Source.of(
                original.name(),
                mutator.mutate(original.text(), mutator.pick(seeds).text()));
        String fault;
        try {
            fault = original.name().endsWith(".json")
                    ? readJob(mutant)
                    : translate(mutant, options(mutator), validator);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError crash) {
            fault = crash + " at "
                    + Arrays.stream(crash.getStackTrace()).limit(3).toList();
        }
        if (fault != null) {
            String kind = fault.replaceAll("'[^']*'|\\b\\d+\\b", "");
            faultCounts.merge(kind, 1, Integer::sum);
            Path saved = Path.of(
                    "target", "fuzz", seed + "-" + Path.of(original.name()).getFileName());
            if (faults.putIfAbsent(kind, "\n" + saved + ": " + fault) == null) {
                Files.createDirectories(saved.getParent());
                Files.write(saved, mutant.text().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static Options options(Mutator mutator) {
        return Options.builder()
                .target(mutator.pick(List.of(GlslTarget.VULKAN, GlslTarget.VULKAN, GlslTarget.OPENGL, GlslTarget.ES)))
                .hlslVersion(mutator.pick(List.of(2021, 2021, 2018)))
                .enable16BitTypes(mutator.pick(List.of(false, true)))
                .includes((path, includer) -> sibling(includer, path))
                .build();
    }

    /** Only a plain name beside the includer, whatever a mutant asks for. */
    private static Optional<Source> sibling(Source includer, String name) throws IOException {
        Path file = name.matches("\\w[\\w.-]*") ? Path.of(includer.name()).resolveSibling(name) : null;
        return (file != null && Files.isRegularFile(file)) ? Optional.of(load(file)) : Optional.empty();
    }

    private @Nullable String readJob(Source mutant) {
        try {
            JobReader.read(mutant, Path.of(mutant.name()).toAbsolutePath().getParent());
            outcomes.merge("job read", 1, Integer::sum);
        } catch (Refusal | IOException refused) {
            outcomes.merge("job refused", 1, Integer::sum);
        }
        return null;
    }

    /** What went wrong, or null. In a strict run a port must also be valid: glslang, or our reader for HLSL, must take it. */
    private @Nullable String translate(Source mutant, Options options, Validator validator) {
        Translation port = Atomport.translate(mutant, options);
        List<Diagnostic> errors = errors(port.diagnostics());
        outcomes.merge(port.succeeded() ? "ported" : "refused", 1, Integer::sum);
        for (Diagnostic error : errors) {
            if (CRASHES.contains(error.code())) {
                return error.message();
            }
        }
        if (port.succeeded() != errors.isEmpty()) {
            return "the errors do not match the outcome";
        } else if (!strict || !port.succeeded()) {
            return null;
        }
        Candidate candidate = Candidate.ofPort("port", port, options);
        Diagnostics reading = new Diagnostics();
        if (port.language() == Language.GLSL) {
            validator.validate(candidate).diagnostics().forEach(reading::add);
        } else {
            Options again = options.toBuilder()
                    .language(Language.HLSL)
                    .stage(candidate.stage())
                    .hlslVersion(2021)
                    .enable16BitTypes(true)
                    .build();
            ShaderReader.read(candidate.source(), again, reading);
        }
        return reading.hasErrors()
                ? "invalid port for " + options.target() + ": "
                        + errors(reading.list()).get(0).message()
                : null;
    }

    private static List<Diagnostic> errors(List<Diagnostic> all) {
        return all.stream()
                .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                .toList();
    }
}
