package dev.atomport.benchmarks;

import dev.atomport.Language;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One shader at 1, 10 and 100 times 1,000 lines. */
final class ScalingBenchmark implements Benchmark {
    private static final String PAIR_SECONDS = "30";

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
                out.printf(
                        Locale.ROOT,
                        "| %s | %,d | %.2f s | %.0f MB | %s |%n",
                        language,
                        lines,
                        own.seconds(),
                        own.megabytes(),
                        pairColumns(language, shader, own, scratch));
            }
        }
    }

    /** The pair may not get through the longest shader. */
    private static String pairColumns(Language language, Path shader, Processes.Cost own, Path scratch)
            throws IOException, InterruptedException {
        List<String> limited = new ArrayList<>(List.of("timeout", PAIR_SECONDS));
        limited.addAll(Tools.pair(language, shader));
        try {
            Processes.Cost pair = Processes.measure(scratch, limited);
            return String.format(
                    Locale.ROOT,
                    "%.2f s | %.0f MB | %.2f",
                    pair.seconds(),
                    pair.megabytes(),
                    own.seconds() / pair.seconds());
        } catch (Processes.Failure e) {
            return "fails, or takes over " + PAIR_SECONDS + " s | |";
        }
    }
}
