package dev.atomport.benchmarks;

import dev.atomport.Language;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs {@link WarmPorts} under JMH. */
final class WarmBenchmark implements Benchmark {
    @Override
    public void run(Path scratch, PrintStream out) throws IOException {
        Map<String, Result<?>> scores = new HashMap<>();
        try {
            String log = scratch.resolve("jmh.txt").toString();
            for (RunResult result : new Runner(new OptionsBuilder()
                            .include(WarmPorts.class.getName())
                            .shouldFailOnError(true)
                            .output(log)
                            .build())
                    .run()) {
                scores.put(
                        result.getPrimaryResult().getLabel()
                                + result.getParams().getParam("language"),
                        result.getPrimaryResult());
            }
        } catch (RunnerException e) {
            throw new IOException("JMH failed; its output is in " + scratch, e);
        }
        out.println("| From | atomport | shaderc and SPIRV-Cross | Times as fast |\n|---|---|---|---|");
        for (Language language : Language.values()) {
            Result<?> own = Objects.requireNonNull(scores.get("atomport" + language));
            Result<?> peer = Objects.requireNonNull(scores.get("peer" + language));
            out.printf(
                    Locale.ROOT,
                    "| %s | %.0f ± %.0f µs | %.0f ± %.0f µs | %.1f |%n",
                    language,
                    own.getScore(),
                    own.getScoreError(),
                    peer.getScore(),
                    peer.getScoreError(),
                    peer.getScore() / own.getScore());
        }
    }
}
