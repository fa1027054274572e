package dev.atomport.internal.merge;

import dev.atomport.Options;
import dev.atomport.Translation;
import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** A value for each kept switch; those that it lacks are undefined. */
public record Configuration(Map<String, String> defines) {
    static final Configuration NONE = new Configuration(Map.of());

    /** The configurations in which a port compiles, the usual one first. A port without kept switches has one. */
    public static List<Configuration> of(Translation port) {
        return port instanceof MergedPort merged ? merged.configurations() : List.of(NONE);
    }

    static List<Configuration> all(List<Switch> switches, Origin origin) {
        List<Configuration> all = List.of(NONE);
        for (Switch each : switches) {
            List<Configuration> extended = new ArrayList<>();
            for (OptionalLong setting : each.settings()) {
                all.forEach(shorter -> extended.add(shorter.with(each.name, setting)));
            }
            if (extended.size() > SwitchFinder.MOST_CONFIGURATIONS) {
                List<String> names = switches.stream().map(other -> other.name).toList();
                throw MergeProblem.TOO_MANY_CONFIGURATIONS.refuse(
                        origin, String.join(", ", names), SwitchFinder.MOST_CONFIGURATIONS);
            }
            all = extended;
        }
        return all;
    }

    /** Options that read the source, or its port, in this configuration. */
    public Options appliedTo(Options options) {
        Options.Builder builder = options.toBuilder();
        defines.forEach(builder::define);
        return builder.build();
    }

    Configuration with(String name, OptionalLong value) {
        Map<String, String> changed = new LinkedHashMap<>(defines);
        changed.remove(name);
        value.ifPresent(number -> changed.put(name, Long.toString(number)));
        return new Configuration(Collections.unmodifiableMap(changed));
    }

    /** As on a command line. */
    @Override
    public String toString() {
        List<String> flags = new ArrayList<>();
        defines.forEach((name, value) -> flags.add("-D" + name + "=" + value));
        return flags.isEmpty() ? "no switch defined" : String.join(" ", flags);
    }
}
