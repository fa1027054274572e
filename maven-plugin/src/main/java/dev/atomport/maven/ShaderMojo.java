package dev.atomport.maven;

import dev.atomport.AtomportException;
import dev.atomport.SourceFiles;
import dev.atomport.cli.HostedCommand;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.usage.ExitCode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that runs the command of its name. Its parameters are respelled as flags, so they mean what flags mean. */
@SuppressWarnings("NullAway.Init") // Maven fills in the parameters.
abstract class ShaderMojo extends AbstractMojo {
    private static final String USUAL_SOURCES = "src/main/shaders";

    /** The tree of shaders; by default the inputs of the project's configuration file, or else src/main/shaders. */
    @Parameter
    @Nullable
    File sourceDirectory;

    /** The configuration file; by default an atomport.json in the tree of shaders or above. */
    @Parameter
    @Nullable
    File configFile;

    /** Any options of the command, each word in an element. They apply last, and paths start from the project's directory. */
    @Parameter
    List<String> arguments = List.of();

    /** Where headers are sought when they are not beside the file that includes them. */
    @Parameter
    List<File> includeDirectories = List.of();

    /** Macros, each an element named for it. An empty one has the value 1. */
    @Parameter
    Map<String, String> defines = Map.of();

    /** The API that GLSL is written for: vulkan (the default), opengl or es. */
    @Parameter
    String target = "";

    /** The version of a GLSL port, such as 430; by default the lowest that serves. */
    @Parameter
    int glslVersion;

    /** The Shader Model of an HLSL port: 5.0, or 6.0 to 6.9; by default 6.6. */
    @Parameter
    String shaderModel = "";

    /** The version that HLSL is read as: 2018, or 2021 (the default). */
    @Parameter
    int hlslVersion;

    /** Whether HLSL's half has 16 bits. */
    @Parameter
    boolean enable16BitTypes;

    /** The encoding of files without a byte-order mark; by default UTF-8, UTF-16 or Windows-1252, as their bytes show. */
    @Parameter
    String encoding = "";

    /** Whether a warning fails the build. */
    @Parameter
    boolean failOnWarning;

    /** The codes of the warnings and notes that are not shown. */
    @Parameter
    List<String> silence = List.of();

    /** Whether to do nothing. */
    @Parameter(property = "atomport.skip")
    boolean skip;

    @Parameter(defaultValue = "${project.basedir}", readonly = true)
    File basedir;

    private final String command;

    ShaderMojo(String command) {
        this.command = command;
    }

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            return;
        }
        ExitCode exit;
        try {
            exit = runOnSources();
        } catch (AtomportException failure) {
            throw new MojoExecutionException(failure.getMessage(), failure);
        } catch (IOException | UncheckedIOException e) {
            throw new MojoExecutionException("atomport " + command + " cannot use a file: " + e, e);
        }
        if (exit == ExitCode.SHADER) {
            throw new MojoFailureException("atomport " + command + " found shaders at fault; see above");
        } else if (exit != ExitCode.OK) {
            throw new MojoExecutionException("atomport " + command + " could not do its work; see above");
        }
    }

    /** Runs the command with these arguments, which name the sources. */
    ExitCode run(List<String> words) throws IOException {
        return parse(words).run();
    }

    /** Called in place of {@link #run} if there are no sources. */
    void passOver() throws IOException {}

    final HostedCommand parse(List<String> words) {
        return new HostedCommand(command, words, directory(), log().lines(), log());
    }

    final MavenLog log() {
        return new MavenLog(getLog(), basedir);
    }

    private Path directory() {
        return basedir.toPath().toAbsolutePath().normalize();
    }

    private ExitCode runOnSources() throws IOException {
        Path sources = sourceDirectory == null ? directory().resolve(USUAL_SOURCES) : sourceDirectory.toPath();
        List<String> words = flags();
        List<String> withSources = new ArrayList<>(words);
        withSources.add(0, spelled(sources));
        Invocation tried = parse(withSources).invocation();
        if (tried.flags().operands().size() > 1) {
            return run(words);
        } else if (sourceDirectory == null
                && !tried.settings().configuredInputs().isEmpty()) {
            // The inputs of a file above the project would be taken once for each of its modules.
            Path file = tried.configurationFiles().get(0);
            if (configFile != null || file.startsWith(directory())) {
                words.add("--config=" + file);
                return run(words);
            }
        }
        if (!Files.exists(sources)
                || (Files.isDirectory(sources)
                        && SourceFiles.in(directory()).list(sources, null).isEmpty())) {
            getLog().info("no shaders in " + sources);
            passOver();
            return ExitCode.OK;
        }
        return run(withSources);
    }

    /** From the project's directory if it can be, so that no output depends on where that is. */
    final String spelled(Path path) {
        Path whole = directory().resolve(path).normalize();
        String name = (whole.startsWith(directory()) ? directory().relativize(whole) : whole).toString();
        return name.isEmpty() || name.startsWith("-") || name.startsWith("@") ? "./" + name : name;
    }

    private List<String> flags() {
        List<String> words = new ArrayList<>();
        addIf(words, "--config", configFile == null ? "" : spelled(configFile.toPath()));
        includeDirectories.forEach(each -> words.add("-I=" + spelled(each.toPath())));
        new TreeMap<>(defines)
                .forEach((name, value) -> words.add("-D" + name + "=" + Objects.requireNonNullElse(value, "1")));
        addIf(words, "--target", target);
        addIf(words, "--glsl-version", glslVersion == 0 ? "" : String.valueOf(glslVersion));
        addIf(words, "--shader-model", shaderModel);
        addIf(words, "--hlsl-version", hlslVersion == 0 ? "" : String.valueOf(hlslVersion));
        addIf(words, "--encoding", encoding);
        if (enable16BitTypes) {
            words.add("--enable-16bit-types");
        }
        if (failOnWarning) {
            words.add("-Werror");
        }
        // Maven gives null for an empty element.
        silence.stream().filter(Objects::nonNull).forEach(code -> words.add("-Wno-" + code));
        arguments.stream().filter(Objects::nonNull).forEach(words::add);
        return words;
    }

    private static void addIf(List<String> words, String flag, String value) {
        if (!value.isEmpty()) {
            words.add(flag + "=" + value);
        }
    }
}
