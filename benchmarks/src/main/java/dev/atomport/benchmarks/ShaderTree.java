package dev.atomport.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atomport.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A folder of real shaders: the calls of glslc or dxc in its {@code compile_commands.json}, or else its GLSL files that are
 * named for their stages.
 *
 * @param inputs how atomport is told of them all
 */
record ShaderTree(String name, List<String> inputs, List<Compilation> compilations) {
    private static final Set<String> GLSL_STAGES = Set.of("comp", "vert", "frag", "geom", "tesc", "tese");
    private static final Map<String, String> PROFILES =
            Map.of("vs", "vert", "hs", "tesc", "ds", "tese", "gs", "geom", "ps", "frag", "ms", "mesh", "as", "task");

    /**
     * One file under one set of macros.
     *
     * @param flags those of the build's own compiler, which atomport takes too
     */
    record Compilation(Path file, Language language, Path directory, List<String> flags) {
        /** glslc reads HLSL too, if far less of it than DXC does. */
        List<String> glslcFlags() {
            if (language == Language.GLSL) {
                return flags;
            }
            List<String> own = new ArrayList<>(List.of("-x", "hlsl", "--target-env=vulkan1.2", "-fauto-bind-uniforms"));
            for (Iterator<String> words = flags.iterator(); words.hasNext(); ) {
                String word = words.next();
                switch (word) {
                    case "-T" ->
                        own.add("-fshader-stage="
                                + PROFILES.getOrDefault(words.next().substring(0, 2), "comp"));
                    case "-E" -> own.add("-fentry-point=" + words.next());
                    case "-D", "-I" -> own.add(word + words.next());
                    case "-enable-16bit-types" -> own.add("-fhlsl-16bit-types");
                    default -> {
                        if (word.startsWith("-D") || word.startsWith("-I")) {
                            own.add(word);
                        }
                    }
                }
            }
            return own;
        }
    }

    static ShaderTree read(Path folder) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        Path database = root.resolve("compile_commands.json");
        List<Compilation> compilations = new ArrayList<>();
        if (Files.exists(database)) {
            for (JsonNode call : new ObjectMapper().readTree(database.toFile())) {
                compilations.add(compilation(call, database));
            }
            return new ShaderTree(nameOf(root), List.of("--permutations", database.toString()), compilations);
        }
        try (Stream<Path> files = Files.walk(root)) {
            files.filter(file -> GLSL_STAGES.contains(nameOf(file).replaceFirst(".*\\.", "")))
                    .sorted()
                    .forEach(
                            file -> compilations.add(new Compilation(file, Language.GLSL, root, List.of("-I" + root))));
        }
        return new ShaderTree(nameOf(root), List.of(root.toString(), "-I" + root), compilations);
    }

    private static Compilation compilation(JsonNode call, Path database) throws IOException {
        if (!call.path("arguments").has(0)) {
            throw new IOException(database + ": the benchmark needs each call as a list, under \"arguments\"");
        }
        String file = call.path("file").asText();
        Iterator<JsonNode> words = call.path("arguments").elements();
        Language language = words.next().asText().contains("dxc") ? Language.HLSL : Language.GLSL;
        List<String> flags = new ArrayList<>();
        while (words.hasNext()) {
            String word = words.next().asText();
            if (word.equals("-o") || word.equals("-Fo")) {
                words.next();
            } else if (!word.equals(file)) {
                flags.add(word);
            }
        }
        Path directory = database.resolveSibling(call.path("directory").asText());
        return new Compilation(directory.resolve(file), language, directory, flags);
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }
}
