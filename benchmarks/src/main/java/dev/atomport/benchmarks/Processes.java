package dev.atomport.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Runs and times whole processes. */
final class Processes {
    private Processes() {}

    /** Wall-clock time, and the peak resident memory of the largest process. */
    record Cost(double seconds, double megabytes) {}

    /** A command ended with a status other than 0. */
    static final class Failure extends IOException {
        private static final long serialVersionUID = 1L;

        Failure(String message) {
            super(message);
        }
    }

    /** The cost of the run whose time is the median of several. */
    static Cost median(int runs, Path scratch, List<String> command) throws IOException, InterruptedException {
        List<Cost> costs = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            costs.add(measure(scratch, command));
        }
        return median(costs);
    }

    static Cost median(List<Cost> costs) {
        return costs.stream()
                .sorted(Comparator.comparingDouble(Cost::seconds))
                .toList()
                .get(costs.size() / 2);
    }

    static boolean succeeds(Path directory, List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        return builder.start().waitFor() == 0;
    }

    /** Runs a command, which must succeed, under GNU time. Any JVM that it starts has a heap of 512 MB. */
    static Cost measure(Path scratch, List<String> command) throws IOException, InterruptedException {
        return measure(scratch, command, 0);
    }

    /** What the last command that was measured printed. */
    static String output(Path scratch) throws IOException {
        return Files.readString(scratch.resolve("output.txt"));
    }

    /** The same for a command that may end with any status up to this one. */
    static Cost measure(Path scratch, List<String> command, int worstStatus) throws IOException, InterruptedException {
        Path memory = scratch.resolve("memory.txt");
        Path log = scratch.resolve("output.txt");
        List<String> timed = new ArrayList<>(List.of("time", "-q", "-f", "%M", "-o", memory.toString()));
        timed.addAll(command);
        ProcessBuilder builder =
                new ProcessBuilder(timed).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("ATOMPORT_JAVA_OPTS", "-Xmx512m");
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status > worstStatus) {
            throw new Failure(command + " ended with " + status + "; its output is in " + log);
        }
        return new Cost(seconds, Double.parseDouble(Files.readString(memory).strip()) / 1024);
    }
}
