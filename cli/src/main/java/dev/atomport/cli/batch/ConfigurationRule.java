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
    private final boolean skips;
    private final FlagValues flags;

    ConfigurationRule(ConfigurationNode rule, Path directory) {
        rule.allowOnly(FIELDS);
        for (ConfigurationNode pattern : rule.required("files").elementsOrSelf()) {
            patterns.add(new FilePattern(pattern, directory));
        }
        skips = rule.has("skip") && rule.required("skip").truth();
        for (ConfigurationNode entry : rule.elementsOf("entries")) {
            addEntry(entry);
        }
        List<String> words = asFlags(rule, directory);
        try {
            flags = new FlagParser(ShaderFlags.perShader()).parse(words);
            if (!flags.operands().isEmpty()) {
                throw CommandFailure.usage("'" + flags.operands().get(0) + "' is not an option");
            }
            if (flags.all(ShaderFlags.INCLUDE).size()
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
        ConfigurationNode stage = entry.required("stage");
        if (!ShaderFlags.STAGE.choices().contains(stage.text())) {
            throw stage.wrong("must be one of " + String.join(", ", ShaderFlags.STAGE.choices()));
        }
        entries.put(entry.required("name").text(), Optional.of(FlagValues.constant(Stage.class, stage.text())));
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

    boolean skips() {
        return skips;
    }
}
