package dev.atomport.benchmarks;

import dev.atomport.Atomport;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Porting one sample in a warm process. Even iterations go through the public API and odd ones through the peers' libraries,
 * so that a machine whose speed drifts treats both alike.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Warmup(iterations = 60, time = 1)
@Measurement(iterations = 122, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class WarmPorts {
    @Param
    public Language language = Language.HLSL;

    private final NativePair peer = new NativePair();
    private List<Source> samples = List.of();
    private int next;
    private boolean peersTurn;

    @Setup
    public void load() throws IOException {
        samples = Workloads.samples(language);
    }

    @TearDown(Level.Iteration)
    public void changeTurns() {
        peersTurn = !peersTurn;
    }

    @Benchmark
    public String port() {
        next = (next + 1) % samples.size();
        Source sample = samples.get(next);
        if (peersTurn) {
            return peer.port(sample.text(), language);
        }
        Translation port = Atomport.translate(sample, Options.defaults());
        if (!port.succeeded()) {
            throw new IllegalStateException(port.diagnostics().toString());
        }
        return port.text();
    }
}
