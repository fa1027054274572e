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
    private final Object sharing = new Object();
    private @Nullable SharedPorts shared;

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
            for (ShaderPath file : inputs.withNeighbours()) {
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

    /** The port of a shader. Any headers that it keeps are those that all the others have. */
    public Translation port(ProjectShader shader) {
        Translation port = shader.options().keepIncludes() ? shared().portOf(shader) : null;
        port = port != null ? port : Porter.port(shader.source(), shader.options(), stages());
        boolean alone = inputs.files.size() == 1 && !inputs.files.get(0).found();
        return alone ? Pieces.orElse(port, shader.source(), shader.options()) : port;
    }

    private SharedPorts shared() {
        synchronized (sharing) {
            if (shared == null) {
                shared = new SharedPorts(inputs, stages());
            }
            return shared;
        }
    }

    public ProjectPort plannedPort(ProjectShader shader) {
        Translation port = port(shader);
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
}
