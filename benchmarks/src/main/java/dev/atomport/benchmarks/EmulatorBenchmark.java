package dev.atomport.benchmarks;

import dev.atomport.Options;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.vulkan.VulkanDevice;
import dev.atomport.internal.vulkan.VulkanKernel;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * The emulator against Oclgrind and a Vulkan driver, which must all leave the same totals. The emulator's dispatch is
 * timed warm, and as the first in a fresh JVM; Oclgrind's is its whole time less that for one group.
 */
final class EmulatorBenchmark implements Benchmark {
    private static final List<String> KERNELS = List.of("histogram", "hash-table");
    private static final int PEER_RUNS = 3;
    private static final int PROCESS_RUNS = 7;
    private static final int WARM_RUNS = 9;

    @Override
    public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
        out.println(
                "| Kernel | Race checks | Oclgrind's dispatch | Warm dispatch | Times as fast | First dispatch | Times as fast"
                        + " | Oclgrind's process | Whole process | Times as fast |");
        out.println("|---".repeat(10) + "|");
        for (String name : KERNELS) {
            againstOclgrind(name, false, scratch, out);
            againstOclgrind(name, true, scratch, out);
        }
        try (VulkanDevice device = VulkanDevice.open()) {
            out.println("\n| Kernel, warm | atomport | " + device.name()
                    + " | atomport's time over the driver's |\n|---|---|---|---|");
            for (String name : KERNELS) {
                againstDriver(name, device, out);
            }
        }
    }

    private static void againstOclgrind(String name, boolean races, Path scratch, PrintStream out)
            throws IOException, InterruptedException {
        EmulatedKernel kernel = new EmulatedKernel(name);
        Timed warm = warm(kernel, resources -> kernel.run(resources, races));
        double first = firstDispatch(name, races, warm.totals(), scratch);
        Processes.Cost whole = Processes.median(PROCESS_RUNS, scratch, atomport(kernel, races, warm.totals(), scratch));
        double start = Processes.median(
                        PEER_RUNS, scratch, oclgrind(kernel, name, EmulatedKernel.GROUP_SIZE, races, scratch))
                .seconds();
        double peer = Processes.median(
                        PEER_RUNS, scratch, oclgrind(kernel, name, EmulatedKernel.INVOCATIONS, races, scratch))
                .seconds();
        requireSame(
                name, warm.totals(), dumpedTotals(scratch.resolve("output.txt")).toString());
        out.printf(Locale.ROOT, "| %s | %s | %.1f s |", name, races ? "yes" : "no", peer - start);
        for (double dispatch : List.of(warm.millis() / 1000, first)) {
            out.printf(Locale.ROOT, " %.2f s | %.1f |", dispatch, (peer - start) / dispatch);
        }
        out.printf(
                Locale.ROOT,
                " %.1f s | %.2f s, %.0f MB | %.1f |%n",
                peer,
                whole.seconds(),
                whole.megabytes(),
                peer / whole.seconds());
    }

    /** The median seconds of a dispatch that is the first in its JVM. */
    private static double firstDispatch(String name, boolean races, String totals, Path scratch)
            throws IOException, InterruptedException {
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                EmulatedKernel.class.getName(),
                name,
                String.valueOf(races));
        double[] seconds = new double[PROCESS_RUNS];
        for (int i = 0; i < seconds.length; i++) {
            Processes.measure(scratch, command);
            List<String> lines = Files.readAllLines(scratch.resolve("output.txt"));
            seconds[i] = Double.parseDouble(lines.get(0));
            requireSame(name, totals, lines.get(1));
        }
        Arrays.sort(seconds);
        return seconds[seconds.length / 2];
    }

    /** Writes the shader and its job, and gives the command that runs them under one schedule, as Oclgrind does. */
    private static List<String> atomport(EmulatedKernel kernel, boolean races, String totals, Path scratch)
            throws IOException {
        Path shader = Files.writeString(scratch.resolve(kernel.source.name()), kernel.source.text());
        Path job = Files.writeString(scratch.resolve("job.json"), kernel.job(totals));
        return List.of(
                "./atomport", races ? "check" : "run", shader.toString(), "--job", job.toString(), "--seed", "0");
    }

    /** Writes the files that tell Oclgrind what to run, and gives its command. */
    private static List<String> oclgrind(
            EmulatedKernel kernel, String name, int invocations, boolean races, Path scratch) throws IOException {
        Path code = Files.writeString(scratch.resolve(name + ".cl"), EmulatedKernel.text(name + ".cl"));
        List<String> lines = new ArrayList<>(
                List.of(code.toString(), "work", invocations + " 1 1", EmulatedKernel.GROUP_SIZE + " 1 1"));
        List<String> contents = List.of("range=0:1:" + (EmulatedKernel.INVOCATIONS - 1), "fill=0 dump", "fill=0");
        for (int i = 0; i < kernel.sizes().size(); i++) {
            lines.add("<size=" + kernel.sizes().get(i) * Integer.BYTES + " " + contents.get(i) + ">");
        }
        String plan = Files.write(scratch.resolve(name + ".sim"), lines).toString();
        return races ? List.of("oclgrind-kernel", "--data-races", plan) : List.of("oclgrind-kernel", plan);
    }

    private static List<String> dumpedTotals(Path output) throws IOException {
        return Files.readAllLines(output).stream()
                .filter(line -> line.strip().startsWith("totals["))
                .map(line -> line.substring(line.indexOf('=') + 1).strip())
                .toList();
    }

    private static void requireSame(String name, String ours, String theirs) {
        if (!ours.equals(theirs)) {
            throw new IllegalStateException(
                    name + " left " + ours + " on the emulator, but " + theirs + " on its peer");
        }
    }

    private static void againstDriver(String name, VulkanDevice device, PrintStream out) throws IOException {
        EmulatedKernel kernel = new EmulatedKernel(name);
        try (VulkanKernel compiled = device.compile(kernel.source, Options.defaults(), kernel.program)) {
            Timed own = warm(kernel, resources -> kernel.run(resources, false));
            Timed driver = warm(kernel, resources -> compiled.accept(resources, EmulatedKernel.dispatch()));
            requireSame(name, own.totals(), driver.totals());
            out.printf(
                    Locale.ROOT,
                    "| %s | %.0f ms | %.0f ms | %.1f |%n",
                    name,
                    own.millis(),
                    driver.millis(),
                    own.millis() / driver.millis());
        }
    }

    private record Timed(double millis, String totals) {}

    private static Timed warm(EmulatedKernel kernel, Consumer<BoundResources> dispatch) {
        List<Timed> runs = new ArrayList<>();
        for (int i = 0; i < WARM_RUNS; i++) {
            BoundResources resources = kernel.resources();
            long start = System.nanoTime();
            dispatch.accept(resources);
            runs.add(new Timed(
                    (System.nanoTime() - start) / 1e6, kernel.totals(resources).toString()));
        }
        runs.sort(Comparator.comparingDouble(Timed::millis));
        return runs.get(WARM_RUNS / 2);
    }
}
