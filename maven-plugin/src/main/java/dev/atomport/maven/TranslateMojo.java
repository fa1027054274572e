package dev.atomport.maven;

import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Project;
import dev.atomport.SourceFiles;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Ports a directory of shaders, each only if it, a header of it or the configuration has changed. */
@Mojo(name = "translate", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills in the parameters.
public final class TranslateMojo extends AbstractMojo {
    /** The tree of shaders. */
    @Parameter(defaultValue = "${project.basedir}/src/main/shaders")
    private File sourceDirectory;

    /** Where the tree is mirrored. By default the ports end up in the jar, under shaders/. */
    @Parameter(defaultValue = "${project.build.outputDirectory}/shaders")
    private File outputDirectory;

    /** Where headers are sought when they are not beside the file that includes them. */
    @Parameter
    private List<File> includeDirectories = List.of();

    /** Macros, each an element named for it. An empty one has the value 1. */
    @Parameter
    private Map<String, String> defines = Map.of();

    /** The API that GLSL is written for: vulkan, opengl or es. */
    @Parameter(defaultValue = "vulkan")
    private String target;

    /** The version of a GLSL port, such as 430; by default the lowest that serves. */
    @Parameter
    private int glslVersion;

    /** The Shader Model of an HLSL port: 5.0, or 6.0 to 6.9. */
    @Parameter(defaultValue = "6.6")
    private String shaderModel;

    /** The version that HLSL is read as: 2018 or 2021. */
    @Parameter(defaultValue = "2021")
    private int hlslVersion;

    /** Whether HLSL's half has 16 bits. */
    @Parameter
    private boolean enable16BitTypes;

    /** The encoding of files without a byte-order mark; by default UTF-8, UTF-16 or Windows-1252, as their bytes show. */
    @Parameter
    private String encoding = "";

    /** Whether a warning fails the build. */
    @Parameter
    private boolean failOnWarning;

    /** The codes of the warnings and notes that are not shown. */
    @Parameter
    private List<String> silence = List.of();

    /** Whether to do nothing. */
    @Parameter(property = "atomport.skip")
    private boolean skip;

    @Parameter(
            defaultValue = "${project.build.directory}/atomport/${mojoExecution.executionId}.properties",
            readonly = true)
    private File recordFile;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    private String pluginVersion;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            return;
        }
        if (!sourceDirectory.isDirectory()) {
            throw new MojoExecutionException("the source directory " + sourceDirectory + " does not exist");
        }
        List<Path> includes = includeDirectories.stream().map(File::toPath).toList();

        try {
            BuildRecord record = BuildRecord.read(recordFile.toPath(), settings());
            Options.Builder options = options();
            SourceFiles files = files();
            Project.Builder tree = Project.builder(files)
                    .options(options.includes(files.includes(includes)).build())
                    .outputDirectory(outputDirectory.toPath().toAbsolutePath());
            int failed = TreePorter.run(sourceDirectory.toPath(), tree, failOnWarning, silence, record, getLog());
            if (failed > 0) {
                throw new MojoFailureException(failed + " of the shaders in " + sourceDirectory + " did not port");
            }
        } catch (IOException e) {
            throw new MojoExecutionException("cannot port " + sourceDirectory + ": " + e, e);
        }
    }

    private SourceFiles files() throws MojoExecutionException {
        Path root = sourceDirectory.toPath();
        try {
            return encoding.isEmpty() ? SourceFiles.in(root) : SourceFiles.in(root, Charset.forName(encoding));
        } catch (IllegalArgumentException e) {
            throw new MojoExecutionException("unknown encoding " + encoding, e);
        }
    }

    private Options.Builder options() throws MojoExecutionException {
        if (!List.of("vulkan", "opengl", "es").contains(target)) {
            throw new MojoExecutionException("target is vulkan, opengl or es, not " + target);
        }
        try {
            Options.Builder options = Options.builder()
                    .target(GlslTarget.valueOf(target.toUpperCase(Locale.ROOT)))
                    .glslVersion(glslVersion)
                    .shaderModel(shaderModel.matches("\\d\\.\\d") ? Integer.parseInt(shaderModel.replace(".", "")) : 0)
                    .hlslVersion(hlslVersion)
                    .enable16BitTypes(enable16BitTypes);
            defines.forEach((name, value) -> options.define(name, Objects.requireNonNullElse(value, "1")));
            return options;
        } catch (IllegalArgumentException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    /** Everything but the files that a port depends on. */
    private String settings() {
        return List.of(
                        pluginVersion,
                        sourceDirectory,
                        outputDirectory,
                        includeDirectories,
                        new TreeMap<>(defines),
                        target,
                        glslVersion,
                        shaderModel,
                        hlslVersion,
                        enable16BitTypes,
                        encoding,
                        failOnWarning,
                        silence)
                .toString();
    }
}
