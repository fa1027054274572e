package dev.atomport.benchmarks;

import dev.atomport.Language;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One small file, from the start of the process to its end. */
final class ColdBenchmark implements Benchmark {
    private static final int RUNS = 21;

    @Override
    public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
        out.println("| From | atomport | The pair | atomport's time over the pair's |\n|---|---|---|---|");
        for (Language language : Language.values()) {
            Path shader = scratch.resolve("shader" + Workloads.extension(language));
            Files.writeString(shader, Workloads.samples(language).get(0).text());
            List<Processes.Cost> ours = new ArrayList<>();
            List<Processes.Cost> theirs = new ArrayList<>();
            for (int i = 0; i < RUNS; i++) {
                Path port = scratch.resolve("port" + i + Workloads.extension(language.other()));
                ours.add(Processes.measure(scratch, Tools.atomport(shader, port)));
                theirs.add(Processes.measure(scratch, Tools.pair(language, shader)));
            }
            double own = Processes.median(ours).seconds();
            double pair = Processes.median(theirs).seconds();
            out.printf(
                    Locale.ROOT, "| %s | %.0f ms | %.0f ms | %.1f |%n", language, own * 1000, pair * 1000, own / pair);
        }
    }
}
