package dev.atomport.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Real trees, and some of their files alone, from the start of the process to its end. */
final class TreeBenchmark implements Benchmark {
    private static final int TREE_RUNS = 5;
    private static final int FILE_RUNS = 5;
    private static final int FILES = 15;
    private static final int FEWEST_LINES = 200;
    private static final int MOST_LINES = 400;

    private final List<ShaderTree> trees;

    TreeBenchmark(List<ShaderTree> trees) {
        this.trees = trees;
    }

    @Override
    public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
        out.println(
                "| Tree | Compilations | atomport | Its memory | Its ports | The pair | Its ports | Times as fast |");
        out.println("|---|---|---|---|---|---|---|---|");
        for (ShaderTree tree : trees) {
            Processes.Cost own = Tools.portTree(tree.inputs(), TREE_RUNS, 1, scratch);
            GlslcPair.Result pair = GlslcPair.portAll(tree.compilations(), scratch);
            out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.2f s | %.0f MB | %s | %.1f s | %d | %.1f |%n",
                    tree.name(),
                    tree.compilations().size(),
                    own.seconds(),
                    own.megabytes(),
                    Tools.summary(scratch),
                    pair.seconds(),
                    pair.ported(),
                    pair.seconds() / own.seconds());
        }
        out.println("\n| One cold file of | Files | atomport | The pair | atomport's time over the pair's | Range |");
        out.println("|---|---|---|---|---|---|");
        for (ShaderTree tree : trees) {
            coldFiles(tree, scratch, out);
        }
    }

    private static void coldFiles(ShaderTree tree, Path scratch, PrintStream out)
            throws IOException, InterruptedException {
        List<Double> own = new ArrayList<>();
        List<Double> pair = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (ShaderTree.Compilation shader : sample(tree, scratch)) {
            List<Double> ours = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            for (int i = 0; i < FILE_RUNS; i++) {
                ours.add(Processes.measure(scratch, command(shader, scratch)).seconds());
                theirs.add(GlslcPair.portAll(List.of(shader), scratch).seconds());
            }
            own.add(median(ours));
            pair.add(median(theirs));
            ratios.add(median(ours) / median(theirs));
        }
        if (!ratios.isEmpty()) {
            ratios.sort(null);
            out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.0f ms | %.0f ms | %.1f | %.1f to %.1f |%n",
                    tree.name(),
                    ratios.size(),
                    1000 * median(own),
                    1000 * median(pair),
                    median(ratios),
                    ratios.get(0),
                    ratios.get(ratios.size() - 1));
        }
    }

    /** Files of a middling length that both sides port, taken evenly through the tree. */
    private static List<ShaderTree.Compilation> sample(ShaderTree tree, Path scratch)
            throws IOException, InterruptedException {
        List<ShaderTree.Compilation> fit = new ArrayList<>();
        for (ShaderTree.Compilation shader : tree.compilations()) {
            int lines = Files.readAllLines(shader.file(), StandardCharsets.ISO_8859_1)
                    .size();
            if (lines >= FEWEST_LINES
                    && lines <= MOST_LINES
                    && fit.stream().noneMatch(other -> other.file().equals(shader.file()))
                    && GlslcPair.portAll(List.of(shader), scratch).ported() == 1
                    && Processes.succeeds(Path.of("."), command(shader, scratch))) {
                fit.add(shader);
            }
        }
        List<ShaderTree.Compilation> sample = new ArrayList<>();
        int count = Math.min(FILES, fit.size());
        for (int i = 0; i < count; i++) {
            sample.add(fit.get(i * fit.size() / count));
        }
        return sample;
    }

    private static List<String> command(ShaderTree.Compilation shader, Path scratch) throws IOException {
        Path port = Files.createTempDirectory(scratch, "port")
                .resolve("port" + Workloads.extension(shader.language().other()));
        List<String> command = new ArrayList<>(Tools.atomport(shader.file(), port));
        command.addAll(shader.flags());
        return command;
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
