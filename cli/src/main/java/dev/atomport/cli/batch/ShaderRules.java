package dev.atomport.cli.batch;

import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Project;
import dev.atomport.ProjectFile;
import dev.atomport.SourceFiles;
import dev.atomport.Stage;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.FlagValues;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each file the options of the configuration file, and then those of the command line. */
final class ShaderRules implements Project.Rules {
    private final Invocation invocation;
    private final Settings settings;
    private final SourceFiles files;
    private final @Nullable ProjectConfiguration configuration;

    ShaderRules(Invocation invocation, SourceFiles files) {
        this.invocation = invocation;
        this.files = files;
        // A bad flag is one usage error, not one for each shader.
        ShaderFlags.apply(invocation.flags(), Options.builder());
        if (invocation.flags().has(ShaderFlags.ENTRY) && invocation.flags().has(ShaderFlags.ALL_ENTRIES)) {
            throw CommandFailure.usage("give -E or --all-entries, not both");
        }
        settings = invocation.settings();
        DxcFlags.requireOneLayout(settings.given);
        DxcFlags.requireOneLayout(settings.shared);
        configuration = settings.configuration;
    }

    @Override
    public Options options(Path file) {
        List<FlagValues> layers = new ArrayList<>(List.of(settings.shared));
        if (configuration != null) {
            layers.addAll(configuration.flagsOf(file));
        }
        layers.add(OptionFields.parse(settings.lists.of(file).stream()
                .flatMap(permutation -> permutation.includes().stream())
                .distinct()
                .map(directory -> "-I=" + directory)
                .toList()));
        layers.add(settings.given);
        Options.Builder options = Options.builder();
        List<Path> directories = new ArrayList<>();
        for (FlagValues layer : layers) {
            ShaderFlags.apply(layer, options);
            int position = 0;
            for (String directory : layer.all(ShaderFlags.INCLUDE)) {
                directories.add(position++, Path.of(directory));
            }
        }
        return options.includes(files.includes(directories))
                .keepIncludes(invocation.flags().has(ShaderFlags.KEEP_INCLUDES))
                .lineDirectives(invocation.flags().has(ShaderFlags.LINE_DIRECTIVES))
                .build();
    }

    @Override
    public List<Options> entries(Path file, Options whole) {
        boolean chosen = invocation.flags().has(ShaderFlags.ENTRY);
        Map<String, Optional<Stage>> entries = configuration == null ? Map.of() : configuration.entriesOf(file);
        List<Permutation> listed = configuration == null ? List.of() : configuration.permutationsOf(file);
        listed = listed.isEmpty() ? settings.lists.of(file) : listed;
        if (!listed.isEmpty()) {
            return ListedShaders.of(listed, chosen ? Map.of() : entries, whole, settings.given);
        }
        List<Options> shaders = new ArrayList<>();
        if (!chosen) {
            entries.forEach((name, stage) -> {
                Options.Builder options = whole.toBuilder().entry(name);
                stage.ifPresent(options::stage);
                shaders.add(options.build());
            });
        }
        return shaders;
    }

    @Override
    public boolean skips(Path file) {
        return configuration != null && configuration.skips(file);
    }

    /** Notes of the include directories that do not exist. */
    List<Diagnostic> missingDirectories() {
        Set<String> directories = new LinkedHashSet<>(invocation.flags().all(ShaderFlags.INCLUDE));
        directories.addAll(configuration == null ? List.of() : configuration.includeDirectories());
        List<Diagnostic> notes = new ArrayList<>();
        for (String directory : directories) {
            if (!Files.isDirectory(invocation.directory().resolve(directory))) {
                notes.add(Diagnostic.about(
                        directory,
                        Diagnostic.Severity.NOTE,
                        "no-include-directory",
                        "there is no such directory to seek headers in"));
            }
        }
        return notes;
    }

    /** Warnings of the configuration file's patterns that miss. */
    List<Diagnostic> misses(List<ProjectFile> shaders) {
        if (configuration == null) {
            return List.of();
        }
        Map<String, Path> places = new LinkedHashMap<>();
        for (ProjectFile file : shaders) {
            boolean unnamed = file.path().isEmpty() && !invocation.flags().has(ShaderFlags.STDIN_NAME);
            places.put(file.name(), invocation.directory().resolve(unnamed ? "stdin" : file.name()));
        }
        return configuration.misses(places);
    }
}
