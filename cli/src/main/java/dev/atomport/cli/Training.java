package dev.atomport.cli;

import java.nio.file.Path;
import java.util.List;

/**
 * Runs each command once on the shaders of a directory. The launcher records the classes that this loads, and archives
 * them for quicker starts.
 */
public final class Training {
    private Training() {}

    /** The arguments are the directory of shaders, one for scratch files, and the command to run or {@code all}. */
    public static void main(String[] args) {
        System.setProperty("atomport.summaries", "0");
        String shaders = args[0];
        String scratch = args[1];
        List<List<String>> lines = List.of(
                List.of("translate", shaders, "-o", scratch, "-DNAME=1", "--depfile", scratch + "/ports.d"),
                List.of("translate", shaders + "/tally.hlsl", "--stage", "compute", "-o", scratch + "/count.comp"),
                List.of("translate", shaders + "/tally.hlsl", "--reflect", scratch + "/ports.json"),
                List.of("translate", "--config", shaders + "/project.json", "-o", scratch + "/project"),
                List.of("run", shaders + "/tally.hlsl", "--job", shaders + "/tally.json", "--dump", scratch),
                List.of("run", shaders + "/count.comp", "--job", shaders + "/count.json"),
                List.of("check", shaders + "/count.comp", "--job", shaders + "/count.json", "--seed", "0"),
                List.of("verify", shaders + "/tally.hlsl"));
        for (List<String> line : lines) {
            if (args[2].equals("all") || args[2].equals(line.get(0))) {
                Main.run(line, Path.of(""), System.in, System.out, System.err, false);
            }
        }
        System.exit(0);
    }
}
