package dev.atomport.maven;

import dev.atomport.cli.HostedCommand;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.translate.TranslateFlags;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.FlagValues;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Ports a directory of shaders, each only if it, a header of it or the configuration has changed. */
@Mojo(name = "translate", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills in the parameters.
public final class TranslateMojo extends ShaderMojo {
    /** Where the tree is mirrored; by default the configuration file's output, or else shaders/ in the jar. */
    @Parameter
    @Nullable
    File outputDirectory;

    @Parameter(defaultValue = "${project.build.outputDirectory}/shaders", readonly = true)
    File usualOutput;

    @Parameter(defaultValue = "${project.build.directory}", readonly = true)
    File buildDirectory;

    @Parameter(
            defaultValue = "${project.build.directory}/atomport/${mojoExecution.executionId}.properties",
            readonly = true)
    File recordFile;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String pluginVersion;

    public TranslateMojo() {
        super("translate");
    }

    @Override
    ExitCode run(List<String> given) throws IOException {
        List<String> words = new ArrayList<>(given);
        boolean ownOutput =
                outputDirectory != null || !parse(words).invocation().flags().has(TranslateFlags.OUTPUT);
        if (ownOutput) {
            words.add("--output="
                    + spelled(Objects.requireNonNullElse(outputDirectory, usualOutput)
                            .toPath()) + "/");
        }
        HostedCommand command = parse(words);
        FlagValues flags = command.invocation().flags();
        if (flags.has(TranslateFlags.WATCH)) {
            throw CommandFailure.usage("--watch would never let the build end");
        } else if (flags.has(TranslateFlags.CHECK) || flags.has(TranslateFlags.UPDATE)) {
            // These ports are a person's work, which no build deletes.
            return command.run();
        }
        // The build's own record tells the orphans.
        words.addAll(List.of("--quiet", "-Wno-" + OrphanRemover.CODE));
        Invocation invocation = parse(words).invocation();
        BuildRecord record = BuildRecord.read(recordFile.toPath(), settings(words, invocation));
        ShaderBatch batch = new ShaderBatch(invocation);
        Path output =
                Objects.requireNonNull(invocation.path(TranslateFlags.OUTPUT)).normalize();
        // Elsewhere, the copy of an edited port must outlast "mvn clean".
        if (output.startsWith(whole(buildDirectory)) || output.startsWith(whole(usualOutput))) {
            batch.builder().store(record.portStore());
        }
        OrphanRemover orphans = new OrphanRemover(
                ownOutput ? List.of(whole(buildDirectory), output) : List.of(whole(buildDirectory)),
                !flags.all(ShaderBatch.SILENCE).contains(OrphanRemover.CODE),
                log());
        return TreePorter.run(batch, record, orphans, log());
    }

    @Override
    void passOver() throws IOException {
        if (recordFile.exists()) {
            BuildRecord record = BuildRecord.read(recordFile.toPath(), "");
            new OrphanRemover(
                            List.of(whole(buildDirectory), whole(usualOutput)),
                            !silence.contains(OrphanRemover.CODE),
                            log())
                    .remove(record.orphans(), record);
            record.save();
        }
    }

    private static Path whole(File directory) {
        return directory.toPath().toAbsolutePath().normalize();
    }

    /** Everything but the shaders and headers that a port depends on. */
    private String settings(List<String> words, Invocation invocation) throws IOException {
        List<Path> files = new ArrayList<>(invocation.configurationFiles());
        files.addAll(invocation.argumentFiles());
        List<String> settings = new ArrayList<>(words);
        settings.add(pluginVersion);
        for (Path file : files) {
            settings.add(file + ":" + DigestUtils.sha256Hex(Files.readAllBytes(file)));
        }
        return String.join("\n", settings);
    }
}
