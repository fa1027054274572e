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
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * The emulator against Oclgrind as whole processes, and against a Vulkan driver as one warm dispatch. All three must
 * leave the same totals.
 */
final class EmulatorBenchmark implements Benchmark {
    private static final List<String> KERNELS = List.of("histogram", "hash-table");
    private static final int PROCESS_RUNS = 3;
    private static final int WARM_RUNS = 9;

    @Override
    public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
        out.println(
                "| Kernel | Race checks | atomport | Its memory | Oclgrind | Times as fast |\n|---|---|---|---|---|---|");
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
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> emulator = List.of(
                java,
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                EmulatedKernel.class.getName(),
                name,
                String.valueOf(races));
        List<String> oclgrind = new ArrayList<>(
                List.of("oclgrind-kernel", simulation(name, scratch).toString()));
        if (races) {
            oclgrind.add(1, "--data-races");
        }
        List<Processes.Cost> ours = new ArrayList<>();
        List<Processes.Cost> theirs = new ArrayList<>();
        for (int i = 0; i < PROCESS_RUNS; i++) {
            ours.add(Processes.measure(scratch, emulator));
            String totals = Files.readString(scratch.resolve("output.txt")).strip();
            theirs.add(Processes.measure(scratch, oclgrind));
            requireSame(
                    name, totals, dumpedTotals(scratch.resolve("output.txt")).toString());
        }
        Processes.Cost own = Processes.median(ours);
        double peer = Processes.median(theirs).seconds();
        out.printf(
                Locale.ROOT,
                "| %s | %s | %.2f s | %.0f MB | %.1f s | %.0f |%n",
                name,
                races ? "yes" : "no",
                own.seconds(),
                own.megabytes(),
                peer,
                peer / own.seconds());
    }

    /** Writes the file that tells oclgrind-kernel what to run. */
    private static Path simulation(String name, Path scratch) throws IOException {
        Path kernel = Files.writeString(scratch.resolve(name + ".cl"), EmulatedKernel.text(name + ".cl"));
        List<String> lines = new ArrayList<>(List.of(
                kernel.toString(), "work", EmulatedKernel.INVOCATIONS + " 1 1", EmulatedKernel.GROUP_SIZE + " 1 1"));
        List<String> contents = List.of("range=0:1:" + (EmulatedKernel.INVOCATIONS - 1), "fill=0 dump", "fill=0");
        List<Integer> sizes = new EmulatedKernel(name).sizes();
        for (int i = 0; i < sizes.size(); i++) {
            lines.add("<size=" + sizes.get(i) * Integer.BYTES + " " + contents.get(i) + ">");
        }
        return Files.write(scratch.resolve(name + ".sim"), lines);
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
