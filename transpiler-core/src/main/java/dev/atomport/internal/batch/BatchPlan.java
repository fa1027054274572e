package dev.atomport.internal.batch;

import dev.atomport.AtomportException;
import dev.atomport.Language;
import dev.atomport.ProjectFile;
import dev.atomport.ProjectPort;
import dev.atomport.ProjectShader;
import dev.atomport.Stage;
import dev.atomport.Translation;
import dev.atomport.internal.files.PortNames;
import dev.atomport.internal.files.ShaderEntries;
import dev.atomport.internal.pipeline.DeepStack;
import dev.atomport.internal.pipeline.Pieces;
import dev.atomport.internal.pipeline.Porter;
import dev.atomport.internal.pipeline.StageReader;
import dev.atomport.internal.project.StagePlan;
import dev.atomport.internal.project.StageShader;
import dev.atomport.internal.switches.headers.SharedHeaders;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is decided once for all the ports of a project, each part when it is first needed. Thread-safe. */
public final class BatchPlan {
    private final ShaderInputs inputs;
    private final Map<Path, ShaderPath> byRelativePath = new HashMap<>();
    private @Nullable PortNames names;
    private @Nullable StagePlan stages;
    /** The ports that share their headers, by the labels of their shaders. It is also the lock on making them. */
    private final Map<String, Translation> shared = new HashMap<>();

    private boolean hasShared;

    public BatchPlan(ShaderInputs inputs) {
        this.inputs = inputs;
    }

    synchronized PortNames names() {
        if (names == null) {
            List<Path> relative = new ArrayList<>();
            for (ShaderPath file : inputs.files) {
                byRelativePath.put(file.relativePath(), file);
                relative.add(file.relativePath());
            }
            names = new PortNames(relative, this::shaderLanguage);
        }
        return names;
    }

    private Optional<Language> shaderLanguage(Path relative) {
        ShaderPath file = Objects.requireNonNull(byRelativePath.get(relative));
        if (file.path().isEmpty()) {
            return Optional.empty();
        }
        try {
            ShaderInput shader = inputs.read(file);
            return ShaderEntries.shaderLanguage(shader.source(), shader.options());
        } catch (AtomportException unreadable) {
            // It is reported when its own turn comes.
            return Optional.empty();
        }
    }

    synchronized StagePlan stages() {
        if (stages == null) {
            List<ShaderPath> candidates = new ArrayList<>();
            for (ShaderPath file : inputs.files) {
                if (inputs.settings.linkStages() && file.path().isPresent() && StageReader.mayLink(file.name())) {
                    candidates.add(file);
                }
            }
            stages = candidates.size() < 2
                    ? StagePlan.NONE
                    : StagePlan.of((inputs.settings.threads() == 1 ? candidates.stream() : candidates.parallelStream())
                            .flatMap(file -> stagesIn(file).stream())
                            .toList());
        }
        return stages;
    }

    private List<StageShader> stagesIn(ShaderPath file) {
        try {
            ShaderInput whole = inputs.read(file);
            if (!StageReader.mayLink(whole.source(), whole.options())) {
                return List.of();
            }
            List<ShaderInput> shaders = DeepStack.call(() -> inputs.shadersIn(whole));
            return StageReader.read(
                    whole.source(), shaders.stream().map(ShaderInput::options).toList());
        } catch (RuntimeException | OutOfMemoryError failure) {
            // It is reported when its own turn comes.
            return List.of();
        }
    }

    public String fingerprint(ProjectFile file) {
        return names().namesakes(file.relativePath())
                + stages().fingerprint(file.path().map(Path::toString).orElse(""));
    }

    /** The port of a shader, with kept headers of its own. */
    Translation port(ProjectShader shader) {
        Translation port = Porter.port(shader.source(), shader.options(), stages());
        boolean alone = inputs.files.size() == 1 && !inputs.files.get(0).found();
        return alone ? Pieces.orElse(port, shader.source(), shader.options()) : port;
    }

    /** The port of a shader, with kept headers that all the others have too. For that, all are ported ahead. */
    public Translation sharedPort(ProjectShader shader) {
        Translation port = null;
        if (shader.options().keepIncludes()) {
            synchronized (shared) {
                if (!hasShared) {
                    shareHeaders();
                    hasShared = true;
                }
                port = shared.get(shader.label());
            }
        }
        return port != null ? port : port(shader);
    }

    public ProjectPort plannedPort(ProjectShader shader) {
        Translation port = sharedPort(shader);
        Optional<Path> place = port.succeeded() ? Optional.of(nameOf((ShaderInput) shader, port)) : Optional.empty();
        return new PlannedPort(shader, port, place, stages());
    }

    /** The place of a port below the output directory. */
    Path nameOf(ShaderInput shader, Translation port) {
        String entry = shader.oneOfSeveral() ? shader.options().entry().orElse(null) : null;
        Stage stage = port.reflection().orElseThrow().stage();
        if (Pieces.isPiece(port) && port.language() == Language.GLSL) {
            return PortNames.ofGlslPiece(shader.file().relativePath());
        }
        if (shader.sharesEntry() && port.language() == Language.HLSL) {
            entry = PortNames.extension(Language.GLSL, stage);
        }
        return names().of(shader.file().relativePath(), entry, port.language(), stage);
    }

    private void shareHeaders() {
        Map<String, Translation> byPath = new HashMap<>();
        Map<String, String> labels = new HashMap<>();
        new Batch<Translation>(inputs).rehearse((shader, outcome) -> {
            Translation port = port(shader);
            if (outcome.report(port.diagnostics())) {
                // Only its directory matters, and that no other port or header has the name.
                String path =
                        shader.file().relativePath().toString().replace(File.separatorChar, '/') + "." + byPath.size();
                byPath.put(path, port);
                labels.put(path, shader.label());
            }
        });
        DeepStack.call(() -> SharedHeaders.share(byPath)).forEach((path, port) -> shared.put(labels.get(path), port));
    }
}
