package dev.atomport.internal.batch;

import dev.atomport.ProjectShader;
import dev.atomport.Translation;
import dev.atomport.internal.pipeline.Excerpt;
import dev.atomport.internal.pipeline.HeaderSharing;
import dev.atomport.internal.pipeline.Staggered;
import dev.atomport.internal.project.ProjectPlan;
import dev.atomport.internal.project.StagePlan;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/** The ports of a project's shaders that keep their headers. All are ported ahead, since a header serves them all. */
final class SharedPorts {
    private final ShaderInputs inputs;
    private final HeaderSharing sharing;
    private final Map<List<Object>, Ahead> drafts = new ConcurrentHashMap<>();

    private final Map<Path, Path> paths = new ConcurrentHashMap<>();

    /** A draft, with the files that were read or sought for it. */
    private record Ahead(HeaderSharing.Draft draft, List<Path> read) {}

    SharedPorts(ShaderInputs inputs, StagePlan stages) {
        this.inputs = inputs;
        List<ShaderPath> files = inputs.withNeighbours();
        sharing = new HeaderSharing(new ProjectPlan(stages, inputs.hasAllShaders()), files.size());
        Batch<HeaderSharing.Draft> batch = new Batch<>(inputs);
        IdentityHashMap<ShaderPath, List<HeaderSharing.Draft>> byFile = new IdentityHashMap<>();
        ExecutorService workers = batch.newWorkers();
        try {
            Staggered.run(
                    files,
                    file -> {
                        HeaderSharing.Drafter drafter = sharing.drafter();
                        return () -> {
                            List<HeaderSharing.Draft> done;
                            try (drafter) {
                                done = batch.rehearse(file, draftsBy(drafter));
                            }
                            return () -> {
                                byFile.put(file, done);
                                sharing.learnFrom(drafter, done);
                            };
                        };
                    },
                    workers);
            sharing.settle(
                    files.stream()
                            .flatMap(file -> byFile.getOrDefault(file, List.of()).stream())
                            .toList(),
                    workers);
        } finally {
            workers.shutdown();
        }
    }

    private Batch.Work<HeaderSharing.Draft> draftsBy(HeaderSharing.Drafter drafter) {
        return (shader, outcome) -> {
            if (shader.options().keepIncludes()) {
                outcome.value = drafter.draft(shader.source(), shader.options(), placeOf(shader.file()));
                drafts.put(keyOf(shader), new Ahead(outcome.value, takeHeaders(shader)));
                outcome.report(outcome.value.succeeded() ? List.of() : outcome.value.diagnostics());
            }
        };
    }

    /** Most shaders have the same paths, and the draft's options would hold on to this one's. */
    private List<Path> takeHeaders(ShaderInput shader) {
        List<Path> read = new ArrayList<>(shader.dependencies());
        read.remove(shader.file().place());
        read.replaceAll(path -> paths.computeIfAbsent(path, same -> same));
        if (!shader.oneOfSeveral()) {
            shader.read().clear();
        }
        return List.copyOf(read);
    }

    /** Null for a shader that was not met, such as one whose turn ended in an exception. */
    @Nullable
    Translation portOf(ProjectShader shader) {
        Ahead ahead = shader instanceof ShaderInput input ? drafts.get(keyOf(input)) : null;
        if (ahead == null) {
            return null;
        }
        ((ShaderInput) shader).read().addAll(ahead.read());
        return Excerpt.ofLines(sharing.portOf(ahead.draft()), shader.source(), shader.options());
    }

    private static List<Object> keyOf(ShaderInput shader) {
        return List.of(
                shader.file().place(),
                shader.options().entry(),
                shader.options().stage());
    }

    private HeaderSharing.Place placeOf(ShaderPath file) {
        Path root = inputs.rootOf(file);
        return new HeaderSharing.Place(root == null ? "" : slashed(file.relativePath()), name -> mirrored(name, root));
    }

    private Optional<String> mirrored(String header, @Nullable Path root) {
        try {
            Path place = inputs.settings.directory().resolve(header).normalize();
            return root != null && place.startsWith(root)
                    ? Optional.of(slashed(root.relativize(place)))
                    : Optional.empty();
        } catch (InvalidPathException noFile) {
            return Optional.empty();
        }
    }

    private static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }
}
