package dev.atomport.cli.batch;

import dev.atomport.AtomportException;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.FlagParser;
import dev.atomport.cli.usage.FlagValues;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One element of a configuration file's {@code shaders}. Its fields are respelled as flags, so they mean what flags mean. */
final class ConfigurationRule {
    private static final List<String> FIELDS =
            List.of("files", "skip", "entries", "stage", "defines", "includeDirectories", "bindings", "flags");

    private final List<FilePattern> patterns = new ArrayList<>();
    private final Map<String, Optional<Stage>> entries = new LinkedHashMap<>();
    private final List<Permutation> permutations = new ArrayList<>();
    private final boolean skips;
    private final FlagValues flags;

    ConfigurationRule(ConfigurationNode rule, Path directory, int version) {
        List<String> fields = new ArrayList<>(FIELDS);
        fields.addAll(version == 1 ? List.of() : List.of("options", "permutations"));
        rule.allowOnly(fields);
        for (ConfigurationNode pattern : rule.required("files").elementsOrSelf()) {
            patterns.add(new FilePattern(pattern, directory));
        }
        skips = rule.has("skip") && rule.required("skip").truth();
        for (ConfigurationNode entry : rule.elementsOf("entries")) {
            addEntry(entry);
        }
        rule.elementsOf("permutations").forEach(this::addPermutations);
        List<String> words = asFlags(rule, directory);
        List<String> options = rule.has("options")
                ? OptionFields.words(
                        rule.required("options"), OptionFields.perShader(), OptionFields.perShader(), directory)
                : List.of();
        try {
            FlagValues fielded = new FlagParser(ShaderFlags.perShader())
                    .parse(CompilerFlags.respelled(words, ShaderFlags.perShader(), directory));
            if (!fielded.operands().isEmpty()) {
                throw CommandFailure.usage("'" + fielded.operands().get(0) + "' is not an option");
            }
            flags = fielded.then(OptionFields.parse(options));
            if (fielded.all(ShaderFlags.INCLUDE).size()
                    > rule.elementsOf("includeDirectories").size()) {
                throw CommandFailure.usage("write -I as \"includeDirectories\"");
            }
            ShaderFlags.apply(flags, Options.builder());
        } catch (AtomportException failure) {
            throw rule.wrong("is wrong: " + failure.getMessage());
        }
    }

    private void addEntry(ConfigurationNode entry) {
        if (!entry.isObject()) {
            entries.put(entry.text(), Optional.empty());
            return;
        }
        entry.allowOnly(List.of("name", "stage"));
        Stage stage = stageIn(entry);
        entries.put(entry.required("name").text(), Optional.of(stage));
    }

    /** One for each choice from the macros that have lists of values. */
    private void addPermutations(ConfigurationNode listed) {
        listed.allowOnly(List.of("entry", "stage", "defines"));
        List<Map<String, String>> sets = List.of(Map.of());
        for (Map.Entry<String, ConfigurationNode> macro :
                listed.fieldsOf("defines").entrySet()) {
            List<ConfigurationNode> values = macro.getValue().elementsOrSelf();
            if (values.isEmpty() || (long) sets.size() * values.size() > Permutation.MOST) {
                throw macro.getValue().wrong("must give from 1 to " + Permutation.MOST + " permutations");
            }
            List<Map<String, String>> larger = new ArrayList<>();
            for (Map<String, String> set : sets) {
                for (ConfigurationNode value : values) {
                    Map<String, String> defines = new LinkedHashMap<>(set);
                    if (!value.isNull()) {
                        defines.put(macro.getKey(), value.textOrNumber());
                    }
                    larger.add(defines);
                }
            }
            sets = larger;
        }
        String entry = listed.has("entry") ? listed.required("entry").text() : null;
        Stage stage = listed.has("stage") ? stageIn(listed) : null;
        for (Map<String, String> defines : sets) {
            Permutation permutation = new Permutation(entry, stage, defines, List.of(), List.of());
            try {
                OptionFields.check(permutation);
            } catch (AtomportException failure) {
                throw listed.wrong("is wrong: " + failure.getMessage());
            }
            permutations.add(permutation);
        }
    }

    private static Stage stageIn(ConfigurationNode object) {
        ConfigurationNode stage = object.required("stage");
        if (!ShaderFlags.STAGE.choices().contains(stage.text())) {
            throw stage.wrong("must be one of " + String.join(", ", ShaderFlags.STAGE.choices()));
        }
        return FlagValues.constant(Stage.class, stage.text());
    }

    private static List<String> asFlags(ConfigurationNode rule, Path directory) {
        List<String> words = new ArrayList<>();
        if (rule.has("stage")) {
            words.add("--stage=" + rule.required("stage").text());
        }
        rule.fieldsOf("defines").forEach((name, value) -> words.add("-D=" + name + "=" + value.textOrNumber()));
        for (ConfigurationNode include : rule.elementsOf("includeDirectories")) {
            words.add("-I=" + directory.resolve(include.text().replace('\\', '/')));
        }
        rule.fieldsOf("bindings").forEach((name, place) -> {
            place.allowOnly(List.of("set", "binding"));
            int set = place.has("set") ? place.required("set").number() : 0;
            words.add("--bind=" + name + "=" + set + ":"
                    + place.required("binding").number());
        });
        for (ConfigurationNode flag : rule.elementsOf("flags")) {
            words.add(flag.textOrNumber());
        }
        return words;
    }

    /** The names are the absolute paths of one file. */
    boolean matches(List<Path> names) {
        return patterns.stream().anyMatch(pattern -> pattern.matches(names));
    }

    /** Why this rule may not reach the shaders, each given by its names, that its author meant. */
    List<String> misses(Map<String, List<Path>> shaders) {
        List<String> misses = new ArrayList<>();
        for (FilePattern pattern : patterns) {
            Optional<String> missed = shaders.entrySet().stream()
                    .filter(shader -> !matches(shader.getValue()) && pattern.matchesIgnoringCase(shader.getValue()))
                    .map(Map.Entry::getKey)
                    .findFirst();
            if (missed.isPresent()) {
                misses.add(pattern + " does not match " + missed.get() + ", which differs from it in letter case");
            } else if (shaders.values().stream().noneMatch(pattern::matches) && !pattern.matchesAnyFile()) {
                misses.add(pattern + " matches no file; a pattern starts from this file's directory, and only ** goes"
                        + " into other directories");
            }
        }
        return misses;
    }

    FlagValues flags() {
        return flags;
    }

    Map<String, Optional<Stage>> entries() {
        return entries;
    }

    List<Permutation> permutations() {
        return permutations;
    }

    boolean skips() {
        return skips;
    }
}
