package dev.atomport.cli.batch;

import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.FlagParser;
import dev.atomport.cli.usage.FlagValues;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;

/** One element of a configuration file's {@code shaders}. Its fields are respelled as flags, so they mean what flags mean. */
final class ConfigurationRule {
    private static final List<String> FIELDS =
            List.of("files", "skip", "entries", "stage", "defines", "includeDirectories", "bindings", "flags");

    private final List<Path> exactFiles = new ArrayList<>();
    private final List<PathMatcher> patterns = new ArrayList<>();
    private final Map<String, Optional<Stage>> entries = new LinkedHashMap<>();
    private final boolean skips;
    private final FlagValues flags;

    ConfigurationRule(ConfigurationNode rule, Path directory) {
        rule.allowOnly(FIELDS);
        for (ConfigurationNode pattern : rule.required("files").elementsOrSelf()) {
            addPattern(pattern, directory);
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
        } catch (CommandFailure failure) {
            throw rule.wrong("is wrong: " + failure.getMessage());
        }
    }

    private void addPattern(ConfigurationNode node, Path directory) {
        String pattern = node.text().replace('\\', '/');
        if (pattern.chars().noneMatch(c -> c == '*' || c == '?' || c == '{')) {
            if (!Files.exists(directory.resolve(pattern))) {
                throw node.wrong("names " + pattern + ", which does not exist");
            }
            Path file = directory.relativize(directory.resolve(pattern).normalize());
            exactFiles.add(file);
            return;
        }
        pattern = pattern.startsWith("./") ? pattern.substring(2) : pattern;
        try {
            // As in most tools, and unlike in Java's globs, **/ also matches no directory at all.
            patterns.add(directory.getFileSystem().getPathMatcher("glob:" + pattern.replace("**/", "{**/,}")));
        } catch (PatternSyntaxException e) {
            throw node.wrong("is not a valid pattern: " + e.getDescription());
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

    /** The path starts from the configuration file's directory. A rule that names a directory matches all below it. */
    boolean matches(Path shader) {
        return exactFiles.stream().anyMatch(file -> file.toString().isEmpty() || shader.startsWith(file))
                || patterns.stream().anyMatch(pattern -> pattern.matches(shader));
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
