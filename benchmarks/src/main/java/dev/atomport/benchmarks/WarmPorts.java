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
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Porting one sample in a warm process, through the public API and through the peers' libraries. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Measurement(iterations = 15, time = 2)
public class WarmPorts {
    @Param
    public Language language = Language.HLSL;

    private final NativePair peer = new NativePair();
    private List<Source> samples = List.of();
    private int next;

    @Setup
    public void load() throws IOException {
        samples = Workloads.samples(language);
    }

    @Benchmark
    @Warmup(iterations = 20, time = 2)
    public String atomport() {
        Translation port = Atomport.translate(nextSample(), Options.defaults());
        if (!port.succeeded()) {
            throw new IllegalStateException(port.diagnostics().toString());
        }
        return port.text();
    }

    @Benchmark
    @Warmup(iterations = 3, time = 1)
    public String peer() {
        return peer.port(nextSample().text(), language);
    }

    private Source nextSample() {
        next = (next + 1) % samples.size();
        return samples.get(next);
    }
}
