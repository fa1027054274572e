package dev.atomport.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks named on the command line, or all, from the root of a checkout. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] names) throws IOException, InterruptedException {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("cold", new ColdBenchmark());
        all.put("batch", new BatchBenchmark());
        all.put("warm", new WarmBenchmark());
        all.put("scaling", new ScalingBenchmark());
        all.put("server", new ServerBenchmark());
        all.put("emulator", new EmulatorBenchmark());
        for (String name : names.length == 0 ? all.keySet() : List.of(names)) {
            Benchmark benchmark = all.get(name);
            if (benchmark == null) {
                System.err.println("no benchmark '" + name + "'; there are " + all.keySet());
                System.exit(2);
                return;
            }
            System.out.println("\n## " + name + "\n");
            Path scratch = Files.createDirectories(Path.of("benchmarks", "target", "scratch"));
            benchmark.run(Files.createTempDirectory(scratch, name).toAbsolutePath(), System.out);
        }
    }
}
