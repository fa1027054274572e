package dev.atomport.features;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.SourceFiles;
import dev.atomport.Stage;
import dev.atomport.features.Outcome.Exit;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.validate.Candidate;
import dev.atomport.internal.validate.EmbeddedGlslang;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The outside compilers that say whether an expected port is valid. */
final class Compilers {
    static final Optional<String> DXC = Optional.ofNullable(System.getenv("DXC"))
            .filter(name -> !name.isEmpty())
            .or(() -> onPath("dxc"));

    private static final Optional<String> SPIRV_VAL = onPath("spirv-val");
    private static final EmbeddedGlslang GLSLANG = new EmbeddedGlslang(Duration.ofMinutes(2));

    private Compilers() {}

    /** Compiles with glslang, and has spirv-val read what that gives for Vulkan. */
    static Exit glsl(Feature feature, Path port, String stage) throws IOException, InterruptedException {
        GlslTarget target =
                GlslTarget.valueOf(feature.flag("--target", "vulkan").toUpperCase(Locale.ROOT));
        Options options = Options.builder()
                .target(target)
                .includes(SourceFiles.in(port.getParent()).includes(List.of()))
                .build();
        Candidate candidate = Candidate.ofSource(
                Source.of(port.toString(), Feature.read(port)),
                Language.GLSL,
                Stage.valueOf(stage.toUpperCase(Locale.ROOT)),
                options);
        Optional<ByteBuffer> spirv = GLSLANG.spirv(candidate);
        if (spirv.isEmpty()) {
            return new Exit(1, GLSLANG.validate(candidate).diagnostics().toString());
        } else if (target != GlslTarget.VULKAN || SPIRV_VAL.isEmpty()) {
            return new Exit(0, "");
        }
        Path module = Files.write(port.resolveSibling("module.spv"), spirv.get().array());
        List<String> command = new ArrayList<>(List.of(SPIRV_VAL.get(), "--target-env", "vulkan1.2"));
        if (Feature.read(port).contains("GL_EXT_scalar_block_layout")) {
            command.add("--scalar-block-layout");
        }
        command.add(module.toString());
        return run(command, port);
    }

    /** Compiles with DXC: to DXIL, to SPIR-V, or to both, as the feature says. */
    static Exit hlsl(Feature feature, Path port, String stage) throws IOException, InterruptedException {
        String model = feature.flag("--shader-model", "6.6");
        boolean legacy = model.equals("5.0");
        String profile = StageTable.of(Stage.valueOf(stage.toUpperCase(Locale.ROOT)))
                        .hlsl()
                        .profile() + "_" + (legacy ? "6_0" : model.replace('.', '_'));
        List<String> command = new ArrayList<>(List.of(DXC.orElseThrow(), "-T", profile, port.toString()));
        command.addAll(List.of("-HV", legacy ? "2016" : "2021", "-Wno-ignored-attributes", "-Fo", port + ".bin"));
        if (Feature.read(port).contains("16_t")) {
            command.add("-enable-16bit-types");
        }
        Exit exit = new Exit(0, "");
        boolean spirv = feature.compiler().contains("spirv");
        if (!spirv || feature.compiler().contains("dxil")) {
            // Lifetime markers can outlive an unused local array, and DXC then rejects its own output.
            exit = run(with(command, "-disable-lifetime-markers"), port);
        }
        return spirv && exit.code() == 0
                ? run(with(command, "-spirv", "-fspv-target-env=vulkan1.2", "-fvk-use-dx-layout"), port)
                : exit;
    }

    private static List<String> with(List<String> command, String... more) {
        return Stream.concat(command.stream(), Stream.of(more)).toList();
    }

    private static Exit run(List<String> command, Path port) throws IOException, InterruptedException {
        Path log = port.resolveSibling("compiler.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(5, TimeUnit.MINUTES);
        process.destroyForcibly();
        assertTrue(ended, command + " did not end");
        return new Exit(process.exitValue(), Feature.read(log));
    }

    private static Optional<String> onPath(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(Path.of(folder, program), Path.of(folder, program + ".exe")))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst();
    }
}
