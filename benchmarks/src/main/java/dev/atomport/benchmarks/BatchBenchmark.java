package dev.atomport.benchmarks;

import dev.atomport.Language;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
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
            Processes.Cost own = Tools.portTree(List.of(folder.toString()), 5, 0, scratch);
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
            Path larger = Workloads.batch(language, 10 * FILES, scratch);
            Processes.Cost tenfold = Tools.portTree(List.of(larger.toString()), 3, 0, scratch);
            out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %.2f s | %.0f MB | not run | |%n",
                    language,
                    10 * FILES,
                    tenfold.seconds(),
                    tenfold.megabytes());
        }
    }
}
