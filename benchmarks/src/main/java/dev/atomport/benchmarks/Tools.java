package dev.atomport.benchmarks;

import dev.atomport.Language;
import java.nio.file.Path;
import java.util.List;

/** The command lines of atomport and of the usual route, glslangValidator and then spirv-cross. */
final class Tools {
    private Tools() {}

    static List<String> atomport(Path input, Path output) {
        return List.of("./atomport", "translate", input.toString(), "-o", output.toString());
    }

    static List<String> pair(Language language, Path shader) {
        return List.of("sh", "-c", pairScript(language), shader.toString());
    }

    /** The pair on every shader in a folder, on as many cores as atomport uses. */
    static List<String> pairOnAll(Language language, Path folder) {
        String each = "find \"$1\" -name \"$2\" -print0 | xargs -0 -n 1 -P \"$3\" sh -c \"$0\"";
        String cores = String.valueOf(Runtime.getRuntime().availableProcessors());
        return List.of(
                "sh", "-c", each, pairScript(language), folder.toString(), "*" + Workloads.extension(language), cores);
    }

    private static String pairScript(Language language) {
        return language == Language.HLSL
                ? "glslangValidator -D -V -S comp -e main \"$0\" -o \"$0.spv\" && spirv-cross \"$0.spv\" -V --output \"$0.out\""
                : "glslangValidator -V \"$0\" -o \"$0.spv\" && spirv-cross \"$0.spv\" --hlsl --shader-model 60 --output \"$0.out\"";
    }
}
