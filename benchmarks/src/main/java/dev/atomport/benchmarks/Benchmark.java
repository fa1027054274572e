package dev.atomport.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;

/** One group of figures. */
interface Benchmark {
    /** Measures, with a folder of its own for files, and prints a Markdown table. */
    void run(Path scratch, PrintStream out) throws IOException, InterruptedException;
}
