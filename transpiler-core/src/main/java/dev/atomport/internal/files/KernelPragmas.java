package dev.atomport.internal.files;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.pipeline.ShaderReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads Unity's {@code #pragma kernel Name MACRO OTHER=7}, which names an entry point and the macros that it is compiled
 * with. They hold from the file's first line, so the pragmas are read before the file is preprocessed.
 */
public final class KernelPragmas {
    /** Compiled only for a source that may have one. */
    private static final class Pragma {
        static final Pattern LINE =
                Pattern.compile("^[ \\t]*+#[ \\t]*+pragma[ \\t]++kernel[ \\t]++(\\w++)(.*+)$", Pattern.MULTILINE);
        static final Pattern MACRO = Pattern.compile("(?<!\\S)([A-Za-z_]\\w*+)(?:=(\\S*+))?+(?!\\S)");
    }

    private KernelPragmas() {}

    /**
     * The options of each kernel, or of the one that they choose. Empty if the source lists none, or the options list
     * permutations of their own. A macro that the options define keeps its value.
     */
    public static List<Options> of(Source source, Options options) {
        if (!source.text().contains("kernel")
                || !source.text().contains("pragma")
                || !options.permutations().isEmpty()
                || ShaderReader.languageOf(source, options) != Language.HLSL) {
            return List.of();
        }
        Map<String, List<Map<String, String>>> kernels = new LinkedHashMap<>();
        for (Matcher line = Pragma.LINE.matcher(ShaderEntries.code(source)); line.find(); ) {
            Map<String, String> defines = new LinkedHashMap<>();
            for (Matcher macro = Pragma.MACRO.matcher(line.group(2)); macro.find(); ) {
                defines.put(macro.group(1), macro.group(2) == null ? "1" : macro.group(2));
            }
            defines.keySet().removeAll(options.defines().keySet());
            defines.keySet().removeAll(options.keptSwitches().keySet());
            kernels.computeIfAbsent(line.group(1), unused -> new ArrayList<>()).add(defines);
        }
        options.entry().ifPresent(chosen -> kernels.keySet().retainAll(List.of(chosen)));
        List<Options> shaders = new ArrayList<>();
        kernels.forEach((name, permutations) -> {
            Options.Builder kernel = options.toBuilder().entry(name);
            if (permutations.stream().distinct().count() > 1) {
                kernel.permutations(permutations);
            } else {
                permutations.get(0).forEach(kernel::define);
            }
            shaders.add(kernel.build());
        });
        return shaders;
    }

    /** The options for a single shader: those of its kernel, if only one is in question. */
    public static Options applied(Source source, Options options) {
        List<Options> kernels = of(source, options);
        return kernels.size() == 1 ? kernels.get(0) : options;
    }
}
