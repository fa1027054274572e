package dev.atomport.cli.batch;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.atomport.AtomportException;
import dev.atomport.Diagnostic;
import dev.atomport.SourceFiles;
import dev.atomport.Stage;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.FlagValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The file that {@code --config} names: rules that give the shaders they match entries, macros and bindings. */
final class ProjectConfiguration {
    private static final int VERSION = 1;

    private final String name;
    private final List<ConfigurationRule> rules = new ArrayList<>();

    private ProjectConfiguration(String name) {
        this.name = name;
    }

    static ProjectConfiguration read(String name, Path workingDirectory) {
        try {
            String text = SourceFiles.in(workingDirectory).read(Path.of(name)).text();
            ConfigurationNode root = new ConfigurationNode(name, "", parse(name, text));
            ConfigurationNode version = root.required("version");
            if (version.number() != VERSION) {
                throw version.wrong("is " + version.number() + ", and this atomport reads version " + VERSION);
            }
            root.allowOnly(List.of("version", "shaders"));
            Path directory = Objects.requireNonNull(
                            workingDirectory.resolve(name).getParent())
                    .toRealPath();
            ProjectConfiguration configuration = new ProjectConfiguration(name);
            for (ConfigurationNode rule : root.required("shaders").elements()) {
                configuration.rules.add(new ConfigurationRule(rule, directory));
            }
            return configuration;
        } catch (IOException e) {
            throw AtomportException.cannot("read", name, e);
        }
    }

    private static JsonNode parse(String name, String text) {
        try {
            return new ObjectMapper()
                    .enable(JsonParser.Feature.ALLOW_COMMENTS, JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .enable(JsonReadFeature.ALLOW_TRAILING_COMMA.mappedFeature())
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? name : name + ":" + at.getLineNr() + ":" + at.getColumnNr();
            String reason = e.getOriginalMessage();
            int detail = reason.contains(": enable `") ? reason.indexOf(": enable `") : reason.indexOf(" (");
            boolean internal = detail > 0 && (reason.contains("[Source:") || reason.matches("(?s).*`\\w.*"));
            throw CommandFailure.usage(
                    place + ": not valid JSON: " + (internal ? reason.substring(0, detail) : reason));
        }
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
