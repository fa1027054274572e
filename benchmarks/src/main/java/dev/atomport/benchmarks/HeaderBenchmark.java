package dev.atomport.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Generated trees whose shaders share one header, and all use as little of it however long it is. */
final class HeaderBenchmark implements Benchmark {
    private static final int USED_PARTS = 20;
    private static final int LINES_PER_PART = 20;
    private static final int RUNS = 3;

    @Override
    public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
        out.println("| Header's lines | Shaders | atomport | With `--keep-includes` | The pair | Times as fast |");
        out.println("|---|---|---|---|---|---|");
        for (int lines : List.of(USED_PARTS * LINES_PER_PART, 5_000, 50_000)) {
            for (int shaders : List.of(100, 1000)) {
                ShaderTree tree = ShaderTree.read(generate(lines / LINES_PER_PART, shaders, scratch));
                double own = Tools.portTree(tree.inputs(), RUNS, 0, scratch).seconds();
                List<String> keeping = new ArrayList<>(tree.inputs());
                keeping.add("--keep-includes");
                double kept = Tools.portTree(keeping, RUNS, 0, scratch).seconds();
                out.printf(Locale.ROOT, "| %,d | %,d | %.2f s | %.2f s ", lines, shaders, own, kept);
                if (shaders == 100) {
                    double pair =
                            GlslcPair.portAll(tree.compilations(), scratch).seconds();
                    out.printf(Locale.ROOT, "| %.1f s | %.1f |%n", pair, pair / own);
                } else {
                    out.println("| not run | |");
                }
            }
        }
    }

    private static Path generate(int parts, int shaders, Path scratch) throws IOException {
        Path folder = Files.createDirectory(scratch.resolve(parts + "-" + shaders));
        StringBuilder header = new StringBuilder("""
                #ifndef COMMON_H
                #define COMMON_H
                layout(std430, binding = 0) buffer Data { uint data[]; };
                """);
        for (int i = 0; i < parts; i++) {
            header.append("""

                    #define SHIFT%1$d 3
                    const uint SALT%1$d = %1$du;

                    struct Pair%1$d {
                        uint low, high;
                    };

                    Pair%1$d split%1$d(uint value) {
                        return Pair%1$d(value & 0xFFFFu, value >> 16);
                    }

                    // Mixes a value into word %1$d.
                    uint mix%1$d(uint value) {
                        Pair%1$d before = split%1$d(atomicXor(data[%1$d], value));
                        if (before.high > value) {
                            value ^= before.low >> SHIFT%1$d;
                        }
                        return value + SALT%1$d;
                    }
                    """.formatted(i));
        }
        Files.writeString(folder.resolve("common.h"), header.append("#endif\n"));
        for (int i = 0; i < shaders; i++) {
            Files.writeString(folder.resolve("shader" + i + ".comp"), shader(i));
        }
        return folder;
    }

    private static String shader(int number) {
        StringBuilder text = new StringBuilder("""
                #version 450
                #extension GL_GOOGLE_include_directive : require
                #include "common.h"

                layout(local_size_x = 64) in;

                void main() {
                    uint value = gl_GlobalInvocationID.x;
                """);
        for (int line = 0; line < 30; line++) {
            text.append(
                    line % 10 == 0
                            ? "    value = mix%d(value);\n".formatted((number + line / 10) % USED_PARTS)
                            : "    value += data[value %% %du] * %du;\n".formatted(line + 1, number));
        }
        return text.append("    atomicMax(data[0], value);\n}\n").toString();
    }
}
