package dev.atomport.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs the benchmarks named on the command line, or all, from the root of a checkout. Any other word is a tree's folder. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] words) throws IOException, InterruptedException {
        List<ShaderTree> trees = new ArrayList<>();
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("trees", new TreeBenchmark(trees));
        all.put("headers", new HeaderBenchmark());
        all.put("cold", new ColdBenchmark());
        all.put("batch", new BatchBenchmark());
        all.put("warm", new WarmBenchmark());
        all.put("scaling", new ScalingBenchmark());
        all.put("server", new ServerBenchmark());
        all.put("emulator", new EmulatorBenchmark());
        Set<String> names = new HashSet<>();
        for (String word : words) {
            if (all.containsKey(word)) {
                names.add(word);
            } else if (Files.isDirectory(Path.of(word))) {
                trees.add(ShaderTree.read(Path.of(word)));
                names.add("trees");
            } else {
                System.err.println("'" + word + "' is no folder, and none of the benchmarks " + all.keySet());
                System.exit(2);
            }
        }
        all.keySet()
                .removeIf(name -> name.equals("trees") ? trees.isEmpty() : words.length > 0 && !names.contains(name));
        for (Map.Entry<String, Benchmark> benchmark : all.entrySet()) {
            String name = benchmark.getKey();
            System.out.println("\n## " + name + "\n");
            Path scratch = Files.createDirectories(Path.of("benchmarks", "target", "scratch"));
            benchmark.getValue().run(Files.createTempDirectory(scratch, name).toAbsolutePath(), System.out);
        }
    }
}
