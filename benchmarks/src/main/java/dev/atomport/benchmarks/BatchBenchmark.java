package dev.atomport.benchmarks;

import dev.atomport.Language;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A folder of shaders, from the start of the process to its end. */
final class BatchBenchmark implements Benchmark {
    private static final int FILES = 1000;

    @Override
    public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
        out.println("| From | Files | atomport | Its memory | The pair | Times as fast |\n|---|---|---|---|---|---|");
        for (Language language : Language.values()) {
            Path folder = Workloads.batch(language, FILES, scratch);
            Processes.Cost own = port(folder, 5, scratch);
            double pair = Processes.measure(scratch, Tools.pairOnAll(language, folder))
                    .seconds();
            out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %.2f s | %.0f MB | %.1f s | %.1f |%n",
                    language,
                    FILES,
                    own.seconds(),
                    own.megabytes(),
                    pair,
                    pair / own.seconds());
            Processes.Cost tenfold = port(Workloads.batch(language, 10 * FILES, scratch), 3, scratch);
            out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %.2f s | %.0f MB | not run | |%n",
                    language,
                    10 * FILES,
                    tenfold.seconds(),
                    tenfold.megabytes());
        }
    }

    /** Each run writes to a new folder, since ports that are unchanged would not be written. */
    private static Processes.Cost port(Path folder, int runs, Path scratch) throws IOException, InterruptedException {
        List<Processes.Cost> costs = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            costs.add(Processes.measure(scratch, Tools.atomport(folder, Files.createTempDirectory(scratch, "ports"))));
        }
        return Processes.median(costs);
    }
}
