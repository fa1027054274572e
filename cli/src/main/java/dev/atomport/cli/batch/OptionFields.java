package dev.atomport.cli.batch;

import dev.atomport.AtomportException;
import dev.atomport.Options;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagParser;
import dev.atomport.cli.usage.FlagValues;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads flags from an object of a configuration file, where each is a field that is named as the flag less its dashes. */
final class OptionFields {
    private OptionFields() {}

    /** The flags that may differ between the shaders of one run. */
    static List<Flag> perShader() {
        List<Flag> flags = new ArrayList<>(ShaderFlags.READING.flags());
        flags.removeAll(
                List.of(ShaderFlags.ALL_ENTRIES, ShaderFlags.ENCODING, ShaderFlags.STDIN_NAME, ShaderFlags.CONFIG));
        flags.addAll(DxcFlags.GROUP.flags());
        flags.addAll(ShaderFlags.PORTING.flags());
        flags.addAll(BindingFlags.GROUP.flags());
        return flags;
    }

    /** By their fields' names, less those that choose the configuration file or ask for help. */
    static Map<String, Flag> byField(List<Flag> flags) {
        Map<String, Flag> fields = new LinkedHashMap<>();
        for (Flag flag : flags) {
            fields.putIfAbsent(flag.name().replaceAll("^-+|-$", ""), flag);
        }
        fields.keySet().removeAll(List.of("config", "no-config", "help"));
        return fields;
    }

    /**
     * The words of a command line. A path starts from the directory.
     *
     * @param taken those of the known flags that the command takes; the others are left out
     */
    static List<String> words(ConfigurationNode options, List<Flag> known, List<Flag> taken, Path directory) {
        options.allowOnly(List.copyOf(byField(known).keySet()));
        List<String> words = new ArrayList<>();
        byField(taken).forEach((field, flag) -> {
            if (options.has(field)) {
                ConfigurationNode node = options.required(field);
                List<String> own = words(flag, node, directory);
                try {
                    ShaderFlags.apply(new FlagParser(List.of(flag)).parse(own), Options.builder());
                } catch (AtomportException failure) {
                    throw node.wrong("is wrong: " + failure.getMessage());
                }
                words.addAll(own);
            }
        });
        return words;
    }

    private static List<String> words(Flag flag, ConfigurationNode node, Path directory) {
        List<String> names = flag.valueNames();
        if (names.isEmpty()) {
            return node.truth() ? List.of(flag.name()) : List.of();
        }
        List<String> words = new ArrayList<>();
        for (ConfigurationNode each : node.elementsOrSelf()) {
            String value = each.textOrNumber();
            if (names.size() == 1) {
                words.add(flag.name() + "=" + resolved(names.get(0), value, directory));
                continue;
            }
            List<String> values = List.of(value.strip().split("\\s+", -1));
            if (values.size() != names.size()) {
                throw each.wrong("must be \"" + String.join(" ", names) + "\"");
            }
            words.add(flag.name());
            words.addAll(values);
        }
        return words;
    }

    private static String resolved(String valueName, String value, Path directory) {
        int start = valueName.endsWith("=FILE") ? value.indexOf('=') + 1 : 0;
        if (start == 0 && !valueName.matches("(FILE|DIR)(\\|.*)?")) {
            return value;
        }
        String path = directory
                .resolve(value.substring(start).replace('\\', '/'))
                .normalize()
                .toString();
        return value.substring(0, start) + (path.isEmpty() ? "." : path);
    }

    /** Fails if the command line would for the same macros and flags. */
    static void check(Permutation permutation) {
        List<String> words = new ArrayList<>(permutation.flags());
        permutation.defines().keySet().forEach(name -> words.add("-D=" + name));
        ShaderFlags.apply(parse(words), Options.builder());
    }

    static FlagValues parse(List<String> words) {
        return new FlagParser(perShader()).parse(words);
    }
}
