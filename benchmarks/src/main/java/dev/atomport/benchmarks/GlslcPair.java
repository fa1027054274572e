package dev.atomport.benchmarks;

import dev.atomport.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The usual route for a real shader: glslc, and then spirv-cross. */
final class GlslcPair {
    private GlslcPair() {}

    /** The wall-clock time, and how many compilations gave a port. */
    record Result(double seconds, int ported) {}

    /** Ports each compilation, on as many cores as atomport uses. */
    static Result portAll(List<ShaderTree.Compilation> compilations, Path scratch)
            throws IOException, InterruptedException {
        List<Callable<Boolean>> ports = new ArrayList<>();
        for (ShaderTree.Compilation each : compilations) {
            Path output = scratch.resolve("pair" + ports.size());
            ports.add(() -> port(each, output));
        }
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            long start = System.nanoTime();
            int ported = 0;
            for (Future<Boolean> port : cores.invokeAll(ports)) {
                ported += port.get() ? 1 : 0;
            }
            return new Result((System.nanoTime() - start) / 1e9, ported);
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } finally {
            cores.shutdown();
        }
    }

    private static boolean port(ShaderTree.Compilation shader, Path output) throws IOException, InterruptedException {
        String spirv = output + ".spv";
        List<String> compile = new ArrayList<>(List.of("glslc"));
        compile.addAll(shader.glslcFlags());
        compile.addAll(List.of(shader.file().toString(), "-o", spirv));
        List<String> decompile = new ArrayList<>(List.of("spirv-cross", spirv, "--output", output.toString()));
        decompile.addAll(
                shader.language() == Language.HLSL
                        ? List.of("-V", "--version", "460")
                        : List.of("--hlsl", "--shader-model", "66", "--hlsl-enable-16bit-types"));
        return Processes.succeeds(shader.directory(), compile) && Processes.succeeds(shader.directory(), decompile);
    }
}
