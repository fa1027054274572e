package dev.atomport.cli.running;

import dev.atomport.Atomport;
import dev.atomport.Translation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderInput;
import dev.atomport.cli.batch.ShaderPath;
import dev.atomport.internal.merge.SharedHeaders;
import dev.atomport.internal.pipeline.DeepStack;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The ports that {@code verify} judges: those that {@code translate} would write for the same batch. */
public final class BatchPorts {
    private final boolean keepIncludes;
    /** By the labels of their shaders. Only ports that share their headers are made ahead. */
    private final Map<String, Translation> shared = new HashMap<>();

    public BatchPorts(ShaderBatch batch, List<ShaderPath> sources, boolean keepIncludes) {
        this.keepIncludes = keepIncludes;
        if (!keepIncludes) {
            return;
        }
        Map<String, Translation> byPath = new HashMap<>();
        Map<String, String> labels = new HashMap<>();
        // Standard input can be read only once.
        batch.rehearse(sources.stream().filter(file -> file.path() != null).toList(), (shader, outcome) -> {
            Translation port = of(shader);
            if (outcome.report(port.diagnostics())) {
                // Only its directory matters, and that no other port or header has the name.
                String path =
                        shader.file().relative().toString().replace(File.separatorChar, '/') + "." + byPath.size();
                byPath.put(path, port);
                labels.put(path, shader.label());
            }
        });
        DeepStack.call(() -> SharedHeaders.share(byPath)).forEach((path, port) -> shared.put(labels.get(path), port));
    }

    public Translation of(ShaderInput shader) {
        Translation port = shared.get(shader.label());
        return port != null
                ? port
                : Atomport.translate(
                        shader.source(),
                        shader.options().toBuilder().keepIncludes(keepIncludes).build());
    }
}
