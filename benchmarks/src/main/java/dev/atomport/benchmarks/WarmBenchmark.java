package dev.atomport.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.util.ListStatistics;

/** Runs {@link WarmPorts} under JMH, and sets each of atomport's turns against the peers' next. */
final class WarmBenchmark implements Benchmark {
    @Override
    public void run(Path scratch, PrintStream out) throws IOException {
        out.println("| From | atomport | shaderc and SPIRV-Cross | Times as fast | Quartiles |\n|---|---|---|---|---|");
        for (RunResult result : measure(scratch)) {
            double[] turns = result.getAggregatedResult().getIterationResults().stream()
                    .map(IterationResult::getPrimaryResult)
                    .mapToDouble(turn -> turn.getScore())
                    .toArray();
            ListStatistics own = new ListStatistics();
            ListStatistics peer = new ListStatistics();
            ListStatistics ratios = new ListStatistics();
            for (int i = 0; i < turns.length; i += 2) {
                own.addValue(turns[i]);
                peer.addValue(turns[i + 1]);
                ratios.addValue(turns[i + 1] / turns[i]);
            }
            out.printf(
                    Locale.ROOT,
                    "| %s | %.0f µs | %.0f µs | %.1f | %.1f and %.1f |%n",
                    result.getParams().getParam("language"),
                    own.getPercentile(50),
                    peer.getPercentile(50),
                    ratios.getPercentile(50),
                    ratios.getPercentile(25),
                    ratios.getPercentile(75));
        }
    }

    private static Collection<RunResult> measure(Path scratch) throws IOException {
        try {
            return new Runner(new OptionsBuilder()
                            .include(WarmPorts.class.getName())
                            .shouldFailOnError(true)
                            .output(scratch.resolve("jmh.txt").toString())
                            .build())
                    .run();
        } catch (RunnerException e) {
            throw new IOException("JMH failed; its output is in " + scratch, e);
        }
    }
}
