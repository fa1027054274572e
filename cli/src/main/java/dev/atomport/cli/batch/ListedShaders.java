package dev.atomport.cli.batch;

import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the permutations of a file into shaders: one for each entry point and stage, with all its sets of macros. */
final class ListedShaders {
    private ListedShaders() {}

    /**
     * The options of each shader.
     *
     * @param entries those that a permutation without an entry point stands for
     * @param given the command line, which chooses among the entry points and stages, and fixes the macros it defines
     */
    static List<Options> of(
            List<Permutation> listed, Map<String, Optional<Stage>> entries, Options whole, FlagValues given) {
        List<Permutation> all = new ArrayList<>();
        for (Permutation each : listed) {
            if (each.entry() == null && !entries.isEmpty()) {
                entries.forEach((name, stage) -> all.add(each.of(name, stage.orElse(null))));
            } else {
                all.add(each);
            }
        }
        Options.Builder line = Options.builder();
        ShaderFlags.apply(given, line);
        Options fixed = line.build();
        all.removeIf(each -> differs(each.entry(), fixed.entry().orElse(null))
                || differs(each.stage(), fixed.stage().orElse(null)));
        Map<List<?>, List<Permutation>> shaders = new LinkedHashMap<>();
        // One that does not state its stage has that of another with its entry point.
        Map<Optional<String>, Stage> stages = new HashMap<>();
        all.forEach(each -> stages.putIfAbsent(Optional.ofNullable(each.entry()), each.stage()));
        for (Permutation each : all) {
            Stage stage = each.stage() != null ? each.stage() : stages.get(Optional.ofNullable(each.entry()));
            shaders.computeIfAbsent(Arrays.asList(each.entry(), stage), unused -> new ArrayList<>())
                    .add(each);
        }
        return shaders.values().stream()
                .map(permutations ->
                        shader(permutations, whole, given, fixed.defines().keySet()))
                .toList();
    }

    private static boolean differs(@Nullable Object listed, @Nullable Object chosen) {
        return listed != null && chosen != null && !listed.equals(chosen);
    }

    private static Options shader(List<Permutation> permutations, Options whole, FlagValues given, Set<String> fixed) {
        Options.Builder options = whole.toBuilder();
        List<Map<String, String>> sets = new ArrayList<>();
        for (Permutation each : permutations) {
            Optional.ofNullable(each.entry()).ifPresent(options::entry);
            Optional.ofNullable(each.stage()).ifPresent(options::stage);
            Map<String, String> defines = new LinkedHashMap<>(each.defines());
            defines.keySet().removeAll(fixed);
            sets.add(defines);
        }
        ShaderFlags.apply(flagsOf(permutations, given), options);
        return options.permutations(sets).build();
    }

    /** One port has one reading of its source. A call for Direct3D lacks the bindings and layout of that for Vulkan, which is no clash. */
    private static FlagValues flagsOf(List<Permutation> permutations, FlagValues given) {
        List<Flag> open = OptionFields.perShader();
        open.removeIf(given::has);
        List<FlagValues> calls = permutations.stream()
                .map(Permutation::flags)
                .distinct()
                .map(OptionFields::parse)
                .toList();
        boolean anyForVulkan = calls.stream().anyMatch(call -> call.has(DxcFlags.SPIRV));
        FlagValues chosen = FlagValues.NONE;
        for (Flag flag : open) {
            boolean binds = BindingFlags.GROUP.flags().contains(flag);
            boolean vulkanDecides =
                    anyForVulkan && (DxcFlags.GROUP.flags().contains(flag) || flag.equals(ShaderFlags.FLIP_Y));
            List<FlagValues> voters = calls.stream()
                    .filter(call -> (!binds || call.has(flag)) && (!vulkanDecides || call.has(DxcFlags.SPIRV)))
                    .toList();
            if (flag.equals(DxcFlags.PROFILE)
                    && voters.stream().map(call -> call.all(flag)).distinct().count() > 1) {
                // Builds often raise the Shader Model for one permutation; the default then stands for all.
                continue;
            }
            for (FlagValues call : voters) {
                if (call.has(flag) != voters.get(0).has(flag)
                        || !call.all(flag).equals(voters.get(0).all(flag))) {
                    throw CommandFailure.usage("its listed permutations differ in " + flag.name()
                            + ", and one port cannot; give that flag on the command line, or use separate lists");
                }
            }
            List<Flag> others = OptionFields.perShader();
            others.remove(flag);
            chosen = voters.isEmpty() ? chosen : chosen.then(voters.get(0).without(others));
        }
        return chosen;
    }
}
