package dev.atomport.internal.switches;

import dev.atomport.Options;
import dev.atomport.Translation;
import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A value for each kept switch; those that it lacks are undefined. */
public record Configuration(Map<String, String> defines) {
    private static final int MOST = 256;

    public static final Configuration NONE = new Configuration(Map.of());

    /** The configurations in which a port compiles, the usual one first. A port without kept switches has one. */
    public static List<Configuration> of(Translation port) {
        return port instanceof MergedPort merged ? merged.facts().configurations() : List.of(NONE);
    }

    static List<Configuration> all(List<Switch> switches, Origin origin) {
        List<Configuration> all = List.of(NONE);
        for (Switch each : switches) {
            List<Configuration> extended = new ArrayList<>();
            for (SwitchValue setting : each.settings()) {
                all.forEach(shorter -> extended.add(shorter.with(each.name, setting)));
            }
            if (extended.size() > MOST) {
                List<String> names = switches.stream().map(other -> other.name).toList();
                throw MergeProblem.TOO_MANY_CONFIGURATIONS.refuse(origin, String.join(", ", names), MOST);
            }
            all = extended;
        }
        return all;
    }

    /** Options that read the source, or its port, in this configuration. */
    public Options appliedTo(Options options) {
        Options.Builder builder = options.toBuilder().permutations(List.of());
        defines.forEach(builder::define);
        return builder.build();
    }

    /** The same less each switch that has the value which the source gives it anyway. */
    Configuration withoutDefaults(List<Switch> switches) {
        Configuration unset = this;
        for (Switch each : switches) {
            if (each.fallback != null && each.fallback.text().equals(defines.get(each.name))) {
                unset = unset.with(each.name, SwitchValue.UNDEFINED);
                unset = each.hasNames() ? unset.with(each.flagFor(each.fallback), SwitchValue.UNDEFINED) : unset;
            }
        }
        return unset;
    }

    /** The same with the flag for the value that it gives a switch. */
    Configuration withFlagOf(Switch each) {
        return each.definedSettings().stream()
                .filter(value -> value.text().equals(defines.get(each.name)))
                .findFirst()
                .map(value -> with(each.flagFor(value), SwitchValue.of(1)))
                .orElse(this);
    }

    Configuration with(String name, SwitchValue value) {
        Map<String, String> changed = new LinkedHashMap<>(defines);
        changed.remove(name);
        if (value.isDefined()) {
            changed.put(name, value.text());
        }
        return new Configuration(Collections.unmodifiableMap(changed));
    }

    /** As on a command line. */
    @Override
    public String toString() {
        List<String> flags = new ArrayList<>();
        defines.forEach((name, value) -> flags.add("-D" + name + "=" + value.strip()));
        return flags.isEmpty() ? "no switch defined" : String.join(" ", flags);
    }
}
