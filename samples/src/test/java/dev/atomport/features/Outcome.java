package dev.atomport.features;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atomport.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What {@code translate} makes of a feature's shader.
 *
 * @param snapshots the text that each expected file must have, by its name
 * @param stages the stage of each port that was written, by its file
 */
record Outcome(Map<String, String> snapshots, Map<Path, String> stages, String diagnostics) {
    /** A command's exit code, and all that it printed. */
    record Exit(int code, String log) {}

    static Outcome of(Feature feature, Path scratch) throws IOException {
        Path ports = Files.createDirectories(scratch.resolve("ports"));
        Path reflection = scratch.resolve("reflection.json");
        List<String> arguments = new ArrayList<>(List.of("translate", fileName(feature.source())));
        arguments.addAll(feature.flags());
        arguments.addAll(List.of("-o", ports + "/", "--reflect", reflection.toString(), "--diagnostics", "gcc"));
        Exit exit = atomport(feature, arguments);
        assertTrue(exit.code() <= 1 && !exit.log().contains("[internal-error]"), exit.log());

        Map<String, String> snapshots = new TreeMap<>();
        String diagnostics = exit.log()
                .replaceAll("(?m)^(atomport: )?\\d+ (ported|warning).*\\R", "")
                .replace(ports + File.separator, "")
                .replace(feature.source().getParent() + File.separator, "");
        if (!diagnostics.isEmpty()) {
            snapshots.put(feature.name() + ".diagnostics.txt", diagnostics);
        }
        try (Stream<Path> files = Files.walk(ports)) {
            for (Path port : files.filter(file ->
                            Files.isRegularFile(file) && !file.toString().endsWith(".base"))
                    .toList()) {
                snapshots.put(snapshotName(feature, fileName(port)), Feature.read(port));
            }
        }
        Map<Path, String> stages = new TreeMap<>();
        if (Files.exists(reflection)) {
            for (JsonNode shader :
                    new ObjectMapper().readTree(reflection.toFile()).path("shaders")) {
                Path port = feature.source().resolveSibling(shader.path("port").asText());
                stages.put(port.normalize(), shader.path("stage").asText());
            }
        }
        return new Outcome(snapshots, stages, diagnostics);
    }

    /** Runs a command in the folder of the feature's shader. */
    static Exit atomport(Feature feature, List<String> arguments) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(log, true, StandardCharsets.UTF_8);
        int code = Main.run(
                arguments.toArray(String[]::new),
                feature.source().getParent(),
                InputStream.nullInputStream(),
                stream,
                stream);
        return new Exit(code, log.toString(StandardCharsets.UTF_8).replace("\r\n", "\n"));
    }

    /** NAME.port.EXT for the shader's own port, and NAME.PART.port.EXT for an entry point or another file. */
    private static String snapshotName(Feature feature, String written) {
        String stem = Feature.stem(feature.source());
        String rest = written.startsWith(stem + ".") ? written.substring(stem.length()) : "." + written;
        int extension = rest.lastIndexOf('.');
        return feature.name() + rest.substring(0, extension) + ".port" + rest.substring(extension);
    }

    private static String fileName(Path file) {
        return file.getFileName().toString();
    }
}
