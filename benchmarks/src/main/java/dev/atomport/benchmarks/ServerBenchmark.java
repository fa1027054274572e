package dev.atomport.benchmarks;

import dev.atomport.Language;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The language server's answer to an edit of a shader with long headers, against a cold run on the same shader. */
final class ServerBenchmark implements Benchmark {
    private static final int HEADERS = 10;
    /** Of ten lines each. */
    private static final int FUNCTIONS_PER_HEADER = 50;
    /** So many of each header's functions are used, each calling the one before. */
    private static final int USED_PER_HEADER = 10;

    private static final int COLD_RUNS = 7;
    private static final int EDITS = 1000;
    private static final int FIRST_EDITS = 20;
    private static final int EDITS_PER_SYNTAX_ERROR = 10;
    private static final List<Integer> MEMORY_AFTER = List.of(100, 500, EDITS);

    @Override
    public void run(Path scratch, PrintStream out) throws IOException, InterruptedException {
        out.println("| From | Cold run | Edit | Over a cold run | The first 20 edits | Over a cold run"
                + " | Live heap after 100, 500, 1,000 edits | Resident |\n|---|---|---|---|---|---|---|---|");
        for (Language language : Language.values()) {
            Path folder = Files.createDirectory(scratch.resolve(language.name()));
            for (int i = 0; i < HEADERS; i++) {
                Files.writeString(folder.resolve("part" + i + ".h"), header(language, i));
            }
            Path shader = folder.resolve("shader" + Workloads.extension(language));
            Files.writeString(shader, shader(language, "0.5"));
            List<Double> cold = new ArrayList<>();
            for (int i = 0; i < COLD_RUNS; i++) {
                Path port = scratch.resolve("port" + i + Workloads.extension(language.other()));
                cold.add(
                        Processes.measure(scratch, Tools.atomport(shader, port)).seconds());
            }
            out.println(edit(language, shader, median(cold)));
        }
    }

    private static String edit(Language language, Path shader, double cold) throws IOException, InterruptedException {
        List<Double> seconds = new ArrayList<>();
        List<String> live = new ArrayList<>();
        List<String> resident = new ArrayList<>();
        try (ServerProcess server = new ServerProcess(shader)) {
            for (int i = 1; i <= EDITS; i++) {
                boolean broken = i % EDITS_PER_SYNTAX_ERROR == 1;
                String number = i + ".25";
                String text = shader(language, broken ? number + " +" : number);
                long start = System.nanoTime();
                ServerProcess.Answer answer = server.edit(text);
                seconds.add((System.nanoTime() - start) / 1e9);
                if (broken ? answer.diagnostics() == 0 : !answer.port().contains(number)) {
                    throw new IOException("the answer to edit " + i + " is not of its text: " + answer);
                }
                if (MEMORY_AFTER.contains(i)) {
                    resident.add(String.format(Locale.ROOT, "%.0f", server.residentMegabytes()));
                    live.add(String.format(Locale.ROOT, "%.1f", server.liveMegabytes()));
                }
            }
        }
        double all = median(seconds);
        double first = median(seconds.subList(0, FIRST_EDITS));
        return String.format(
                Locale.ROOT,
                "| %s | %.0f ms | %.0f ms | %.3f | %.0f ms | %.3f | %s MB | %s MB |",
                language,
                cold * 1000,
                all * 1000,
                all / cold,
                first * 1000,
                first / cold,
                String.join(", ", live),
                String.join(", ", resident));
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static String header(Language language, int part) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < FUNCTIONS_PER_HEADER; i++) {
            text.append("""
                    #define GAIN_%1$d_%2$d %2$d.5
                    // Shades by lobe %2$d.
                    vec3 shade_%1$d_%2$d(vec3 normal, float weight) {
                        vec3 light = normalize(normal * GAIN_%1$d_%2$d + vec3(0.0, 1.0, weight));
                        float facing = max(dot(normal, light), 0.0);
                        if (facing > weight)
                            light = mix(light, normal.zyx, fract(facing * 4.0));
                        return %3$s * pow(facing, 2.0);
                    }

                    """.formatted(part, i, i == 0 ? "light" : "shade_" + part + "_" + (i - 1) + "(light, weight)"));
        }
        return language == Language.GLSL
                ? text.toString()
                : text.toString()
                        .replace("vec3", "float3")
                        .replace("mix(", "lerp(")
                        .replace("fract(", "frac(");
    }

    private static String shader(Language language, String weight) {
        boolean hlsl = language == Language.HLSL;
        StringBuilder text = new StringBuilder(hlsl ? "" : "#version 450\n");
        for (int i = 0; i < HEADERS; i++) {
            text.append("#include \"part" + i + ".h\"\n");
        }
        text.append(hlsl ? """
                RWStructuredBuffer<float4> data;
                [numthreads(64, 1, 1)]
                void main(uint i : SV_GroupIndex) {
                """ : """
                layout(local_size_x = 64) in;
                layout(binding = 0) buffer Data { vec4 data[]; };
                void main() {
                    uint i = gl_LocalInvocationIndex;
                """);
        text.append("    float weight = " + weight + ";\n");
        for (int i = 0; i < HEADERS; i++) {
            text.append("    data[i].xyz += shade_" + i + "_" + (USED_PER_HEADER - 1) + "(data[i].xyz, weight);\n");
        }
        return text.append("}\n").toString();
    }
}
