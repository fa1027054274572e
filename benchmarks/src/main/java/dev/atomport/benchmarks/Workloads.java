package dev.atomport.benchmarks;

import dev.atomport.Language;
import dev.atomport.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The shaders that are measured. They are samples that the peers can port too, and one that grows to any length. */
final class Workloads {
    private static final int LINES_PER_FUNCTION = 10;

    private Workloads() {}

    static String extension(Language language) {
        return language == Language.HLSL ? ".hlsl" : ".comp";
    }

    static List<Source> samples(Language language) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (String name : language == Language.HLSL
                ? List.of("xor-checksum", "hash-table")
                : List.of("histogram", "stream-compaction")) {
            Path file = Path.of("samples", name, name + extension(language));
            sources.add(Source.of(file.toString(), Files.readString(file)));
        }
        return sources;
    }

    /** Writes the samples in turn, each copy with a comment of its own, so that no two files are the same. */
    static Path batch(Language language, int files, Path scratch) throws IOException {
        Path folder = Files.createDirectory(scratch.resolve(language + "-" + files));
        List<Source> samples = samples(language);
        for (int i = 0; i < files; i++) {
            String text = samples.get(i % samples.size()).text() + "// Copy " + i + "\n";
            Files.writeString(folder.resolve("shader" + i + extension(language)), text);
        }
        return folder;
    }

    /** A shader of about so many lines: small functions that use atomics, all called from the entry point. */
    static String ofLength(Language language, int lines) {
        boolean hlsl = language == Language.HLSL;
        StringBuilder text = new StringBuilder(
                hlsl
                        ? "RWStructuredBuffer<uint> data : register(u0);\n"
                        : "#version 450\nlayout(local_size_x = 64) in;\nlayout(std430, binding = 0) buffer Data { uint data[]; };\n");
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < lines / LINES_PER_FUNCTION; i++) {
            text.append("""

                    // Mixes a value into word %1$d.
                    uint mix%1$d(uint value) {
                        uint before;
                        %2$s
                        if (before > value)
                            value ^= before >> 3;
                        return value + %1$du;
                    }
                    """.formatted(
                            i,
                            hlsl
                                    ? "InterlockedXor(data[" + i + "], value, before);"
                                    : "before = atomicXor(data[" + i + "], value);"));
            calls.append("    value = mix").append(i).append("(value);\n");
        }
        text.append(
                hlsl
                        ? "[numthreads(64, 1, 1)]\nvoid main(uint value : SV_GroupIndex) {\n"
                        : "void main() {\n    uint value = gl_LocalInvocationIndex;\n");
        return text.append(calls).append("}\n").toString();
    }
}
