package dev.atomport.benchmarks;

import dev.atomport.Language;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** One shader at 1, 10 and 100 times 1,000 lines. */
final class ScalingBenchmark implements Benchmark {
    @Override
    public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
        out.println(
                "| From | Lines | atomport | Its memory | The pair | Its memory | atomport's time over the pair's |");
        out.println("|---|---|---|---|---|---|---|");
        for (Language language : Language.values()) {
            for (int lines = 1000; lines <= 100_000; lines *= 10) {
                Path shader = scratch.resolve("lines" + lines + Workloads.extension(language));
                Files.writeString(shader, Workloads.ofLength(language, lines));
                Path port = scratch.resolve("port" + Workloads.extension(language.other()));
                Processes.Cost own = Processes.median(3, scratch, Tools.atomport(shader, port));
                Processes.Cost pair = Processes.measure(scratch, Tools.pair(language, shader));
                out.printf(
                        Locale.ROOT,
                        "| %s | %,d | %.2f s | %.0f MB | %.2f s | %.0f MB | %.2f |%n",
                        language,
                        lines,
                        own.seconds(),
                        own.megabytes(),
                        pair.seconds(),
                        pair.megabytes(),
                        own.seconds() / pair.seconds());
            }
        }
    }
}
