package dev.atomport.cli.batch;

import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.SourceFiles;
import dev.atomport.Stage;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** An atomport.json: rules that give the shaders they match entries, macros and bindings, and from version 2 any option. */
final class ProjectConfiguration {
    static final int VERSION = 2;

    private final String name;
    private final ConfigurationNode root;
    private final Path directory;
    /** The same from the working directory, so that messages and outputs have short paths. */
    private final Path shortDirectory;

    private final List<ConfigurationRule> rules = new ArrayList<>();

    private ProjectConfiguration(String name, ConfigurationNode root, Path directory, Path workingDirectory) {
        this.name = name;
        this.root = root;
        this.directory = directory;
        Path here = Invocation.realPath(workingDirectory);
        shortDirectory = directory.startsWith(here) ? Path.of(".").resolve(here.relativize(directory)) : directory;
        int version = root.required("version").number();
        if (version < 1 || version > VERSION) {
            throw root.required("version").wrong("is " + version + ", and this atomport reads versions 1 and 2");
        } else if (version == 1) {
            root.allowOnly(List.of("version", "shaders"));
            root.required("shaders");
        }
        for (ConfigurationNode rule : root.elementsOf("shaders")) {
            rules.add(new ConfigurationRule(rule, directory, version));
        }
    }

    static ProjectConfiguration read(String name, Path workingDirectory) {
        try {
            String text = SourceFiles.in(workingDirectory).read(Path.of(name)).text();
            Path directory = Objects.requireNonNull(
                            workingDirectory.resolve(name).getParent())
                    .toRealPath();
            return new ProjectConfiguration(name, ConfigurationNode.parse(name, text), directory, workingDirectory);
        } catch (IOException e) {
            throw AtomportException.cannot("read", name, e);
        }
    }

    String name() {
        return name;
    }

    /** The words that it adds to the line of one command, given the flags of each. What it has for the others is checked. */
    List<String> options(String command, Map<String, List<Flag>> commands) {
        List<String> fields = new ArrayList<>(List.of("$schema", "version", "inputs", "options", "shaders"));
        fields.addAll(commands.keySet());
        root.allowOnly(fields);
        List<String> words = new ArrayList<>();
        if (root.has("options")) {
            List<Flag> all = commands.values().stream().flatMap(List::stream).toList();
            words.addAll(OptionFields.words(
                    root.required("options"), all, commands.getOrDefault(command, List.of()), shortDirectory));
        }
        commands.forEach((section, flags) -> {
            if (root.has(section)) {
                List<String> own = OptionFields.words(root.required(section), flags, flags, shortDirectory);
                words.addAll(section.equals(command) ? own : List.of());
            }
        });
        return words;
    }

    /** By their absolute paths. */
    List<Path> inputs() {
        List<Path> inputs = new ArrayList<>();
        for (ConfigurationNode input :
                root.has("inputs") ? root.required("inputs").elementsOrSelf() : List.<ConfigurationNode>of()) {
            inputs.add(directory.resolve(input.text().replace('\\', '/')).normalize());
        }
        return inputs;
    }

    /** Those of the last matching rule that has any. */
    List<Permutation> permutationsOf(Path shader) {
        List<Permutation> permutations = List.of();
        for (ConfigurationRule rule : matching(shader)) {
            permutations = rule.permutations().isEmpty() ? permutations : rule.permutations();
        }
        return permutations;
    }

    /** The flags of each rule that matches, in the file's order. */
    List<FlagValues> flagsOf(Path shader) {
        return matching(shader).stream().map(ConfigurationRule::flags).toList();
    }

    /** The entry points, each with its stage if one is given, of the last matching rule that has any. */
    Map<String, Optional<Stage>> entriesOf(Path shader) {
        Map<String, Optional<Stage>> entries = Map.of();
        for (ConfigurationRule rule : matching(shader)) {
            entries = rule.entries().isEmpty() ? entries : rule.entries();
        }
        return entries;
    }

    boolean skips(Path shader) {
        return matching(shader).stream().anyMatch(ConfigurationRule::skips);
    }

    /** Warnings of the patterns that miss. The shaders are given by what messages call them. */
    List<Diagnostic> misses(Map<String, Path> shaders) {
        Map<String, List<Path>> names = new LinkedHashMap<>();
        shaders.forEach((label, shader) -> names.put(label, namesOf(shader)));
        return rules.stream()
                .flatMap(rule -> rule.misses(names).stream())
                .map(miss -> Diagnostic.about(name, Diagnostic.Severity.WARNING, "unmatched-pattern", miss))
                .toList();
    }

    List<String> includeDirectories() {
        return rules.stream()
                .flatMap(rule -> rule.flags().all(ShaderFlags.INCLUDE).stream())
                .toList();
    }

    private List<ConfigurationRule> matching(Path shader) {
        List<Path> names = namesOf(shader);
        return rules.stream().filter(rule -> rule.matches(names)).toList();
    }

    private static List<Path> namesOf(Path shader) {
        return List.of(inRealDirectory(shader), shader.normalize());
    }

    private static Path inRealDirectory(Path shader) {
        try {
            return Objects.requireNonNullElse(shader.getParent(), shader)
                    .toRealPath()
                    .resolve(shader.getFileName());
        } catch (IOException e) {
            return shader.normalize();
        }
    }
}
