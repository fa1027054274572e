package dev.atomport.benchmarks;

import dev.atomport.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command lines of atomport and of the usual route, glslangValidator and then spirv-cross. */
final class Tools {
    private Tools() {}

    static List<String> atomport(Path input, Path output) {
        return List.of("./atomport", "translate", input.toString(), "-o", output.toString());
    }

    /** The median cost of porting a batch. Each run writes to a new folder, since unchanged ports would not be written. */
    static Processes.Cost portTree(List<String> inputs, int runs, int worstStatus, Path scratch)
            throws IOException, InterruptedException {
        List<Processes.Cost> costs = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            List<String> command = new ArrayList<>(List.of("./atomport", "translate", "-o"));
            command.add(Files.createTempDirectory(scratch, "ports").toString());
            command.addAll(inputs);
            costs.add(Processes.measure(scratch, command, worstStatus));
        }
        return Processes.median(costs);
    }

    /** The last line of the batch that was measured last, which counts the ports and the failures. */
    static String summary(Path scratch) throws IOException {
        List<String> lines = Processes.output(scratch).lines().toList();
        return lines.get(lines.size() - 1).replace("atomport: ", "");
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
