package dev.atomport.features;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.features.Outcome.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the shaders in {@code tests}. {@code -Dsnapshots=update} writes their expected files anew. */
class FeaturesTest {
    private static final boolean UPDATE = "update".equals(System.getProperty("snapshots"));
    private static final String REMEDY = "; if that is intended, run the tests with -Dsnapshots=update";

    @ParameterizedTest(name = "{0}")
    @MethodSource("dev.atomport.features.Feature#selected")
    void portsAsExpected(Feature feature, @TempDir Path scratch) throws IOException, InterruptedException {
        Outcome outcome = Outcome.of(feature, scratch);
        compare(feature, outcome.snapshots());
        for (Map.Entry<Path, String> port : outcome.stages().entrySet()) {
            compile(feature, outcome, port.getKey(), port.getValue());
            if (Files.exists(feature.job())) {
                run(feature, port.getKey(), port.getValue());
            }
        }
    }

    @Test
    void everyFileBelongsToAShader() throws IOException {
        for (Path file : Feature.selectedFiles()) {
            if (isSnapshot(file) && ownerOf(file).isEmpty()) {
                assertTrue(UPDATE, Feature.label(file) + " is expected of no shader" + REMEDY);
                Files.delete(file);
            } else if (file.toString().endsWith(".job.json")) {
                assertTrue(
                        namesakes(file).stream()
                                .anyMatch(feature -> feature.job().equals(file)),
                        Feature.label(file) + " is the job of no shader");
            } else if (Feature.isShader(file)) {
                assertTrue(
                        namesakes(file).stream()
                                .allMatch(feature -> feature.source().equals(file)),
                        Feature.label(file) + " shares its name with another shader");
            }
        }
    }

    private static void compare(Feature feature, Map<String, String> snapshots) throws IOException {
        for (Path file : siblings(feature.source())) {
            if (isSnapshot(file)
                    && !snapshots.containsKey(file.getFileName().toString())
                    && ownerOf(file).equals(Optional.of(feature))) {
                assertTrue(UPDATE, Feature.label(file) + " is no longer written" + REMEDY);
                Files.delete(file);
            }
        }
        for (Map.Entry<String, String> snapshot : snapshots.entrySet()) {
            Path file = feature.source().resolveSibling(snapshot.getKey());
            if (UPDATE) {
                Files.writeString(file, snapshot.getValue());
            }
            assertTrue(Files.exists(file), Feature.label(file) + " is missing" + REMEDY + "\n" + snapshot.getValue());
            assertEquals(Feature.read(file), snapshot.getValue(), Feature.label(file) + " has changed" + REMEDY);
        }
    }

    private static void compile(Feature feature, Outcome outcome, Path port, String stage)
            throws IOException, InterruptedException {
        boolean hlsl = port.toString().endsWith(".hlsl");
        if (feature.compiler().contains("none")) {
            return;
        } else if (feature.compiler().contains("module")) {
            String text = Feature.read(port);
            String start = hlsl || text.contains("#version") ? "" : "#version 450\n";
            String attribute = hlsl && stage.equals("compute") ? "[numthreads(1, 1, 1)] " : "";
            Files.writeString(port, start + text + attribute + "void main() {}\n");
        }
        if (hlsl && Compilers.DXC.isEmpty()) {
            List<String> arguments = reading(feature, port, stage);
            arguments.add(0, "validate");
            Exit read = Outcome.atomport(feature, arguments);
            assertTrue(read.code() == 0 || feature.compiler().contains("rejects"), feature + ": " + read.log());
            return;
        }
        Exit exit = hlsl ? Compilers.hlsl(feature, port, stage) : Compilers.glsl(feature, port, stage);
        if (feature.compiler().contains("rejects")) {
            assertNotEquals(0, exit.code(), feature + ": the port compiles, though the test says that it does not");
            assertTrue(outcome.diagnostics().contains(": warning: "), feature + ": no warning says why it does not");
        } else {
            assertEquals(0, exit.code(), feature + ": the port does not compile: " + exit.log());
        }
    }

    /** A job's expectations are the right values, which both the source and its port must give. */
    private static void run(Feature feature, Path port, String stage) {
        assertTrue(Feature.read(feature.job()).contains("\"expect\""), feature + ": its job expects nothing");
        List<String> ofSource = new ArrayList<>(List.of(feature.source().toString()));
        ofSource.addAll(feature.flags());
        for (List<String> arguments : List.of(ofSource, reading(feature, port, stage))) {
            arguments.addAll(0, List.of("run", "--job", feature.job().toString()));
            Exit exit = Outcome.atomport(feature, arguments);
            assertEquals(0, exit.code(), feature + ": " + arguments + "\n" + exit.log());
        }
    }

    /** The arguments with which a command reads a port. */
    private static List<String> reading(Feature feature, Path port, String stage) {
        List<String> arguments = new ArrayList<>(List.of(port.toString(), "--stage", stage));
        if (Feature.read(port).contains("16_t")) {
            arguments.add("--enable-16bit-types");
        }
        if (feature.flag("--shader-model", "").equals("5.0")) {
            arguments.addAll(List.of("--hlsl-version", "2018"));
        }
        return arguments;
    }

    private static boolean isSnapshot(Path file) {
        String name = file.getFileName().toString();
        return name.contains(".port.") || name.endsWith(".diagnostics.txt");
    }

    /** The variant with the longest name that the file's begins with. */
    private static Optional<Feature> ownerOf(Path file) throws IOException {
        return namesakes(file).stream()
                .filter(feature -> file.getFileName().toString().startsWith(feature.name() + "."))
                .max(Comparator.comparingInt(feature -> feature.name().length()));
    }

    private static List<Feature> namesakes(Path file) throws IOException {
        return siblings(file).stream()
                .filter(Feature::isShader)
                .flatMap(source -> Feature.variantsOf(source).stream())
                .toList();
    }

    /** The files beside this one whose names are the same up to the first dot. */
    private static List<Path> siblings(Path file) throws IOException {
        String prefix = Feature.stem(file) + ".";
        try (Stream<Path> files = Files.list(file.getParent())) {
            return files.filter(other -> other.getFileName().toString().startsWith(prefix))
                    .toList();
        }
    }
}
