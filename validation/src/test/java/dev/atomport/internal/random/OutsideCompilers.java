package dev.atomport.internal.random;

import dev.atomport.Language;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Makes SPIR-V that does what a shader does on its own API: GLSL by glslang, and HLSL by way of DXIL. */
record OutsideCompilers(String glslang, String dxc, String dxilSpirv) {
    /** A compiler did not take a shader. */
    static final class Rejection extends Exception {
        private static final long serialVersionUID = 1L;

        Rejection(String message) {
            super(message);
        }
    }

    /** Nothing unless all three are there. */
    static Optional<OutsideCompilers> find() {
        List<String> found = Stream.of(
                        program("GLSLANG", "glslangValidator"),
                        program("DXC", "dxc"),
                        program("DXIL_SPIRV", "dxil-spirv"))
                .flatMap(Optional::stream)
                .toList();
        return found.size() < 3
                ? Optional.empty()
                : Optional.of(new OutsideCompilers(found.get(0), found.get(1), found.get(2)));
    }

    private static Optional<String> program(String variable, String name) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(named -> !named.isEmpty())
                .or(() -> Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe")))
                        .filter(Files::isExecutable)
                        .map(Path::toString)
                        .findFirst());
    }

    /** Leaves what it makes beside the shader. */
    byte[] compile(Path shader, Language language) throws IOException, InterruptedException, Rejection {
        String spirv = shader + ".spv";
        if (language == Language.GLSL) {
            run(shader, glslang, "--target-env", "vulkan1.2", shader.toString(), "-o", spirv);
        } else {
            String dxil = shader + ".dxil";
            // Lifetime markers can outlive an unused local array, and DXC then rejects its own output.
            run(
                    shader,
                    dxc,
                    "-T",
                    "cs_6_6",
                    "-HV",
                    "2021",
                    "-no-warnings",
                    "-disable-lifetime-markers",
                    "-Fo",
                    dxil,
                    shader.toString());
            run(shader, dxilSpirv, dxil, "--ssbo-uav", "--ssbo-srv", "--ssbo-alignment", "1", "--output", spirv);
        }
        return Files.readAllBytes(Path.of(spirv));
    }

    private static void run(Path shader, String... command) throws IOException, InterruptedException, Rejection {
        Path log = Path.of(shader + ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(10, TimeUnit.MINUTES);
        process.destroyForcibly();
        if (!ended || process.exitValue() != 0) {
            List<String> said = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.equals(shader.toString()))
                    .limit(3)
                    .toList();
            throw new Rejection(Path.of(command[0]).getFileName()
                    + (ended ? " ended with " + process.exitValue() : " did not end") + ": " + String.join("\n", said));
        }
    }
}
