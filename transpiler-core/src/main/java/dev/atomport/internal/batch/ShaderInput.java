package dev.atomport.internal.batch;

import dev.atomport.Options;
import dev.atomport.ProjectShader;
import dev.atomport.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A shader with everything that the project says about it.
 *
 * @param read grows as headers are sought
 * @param oneOfSeveral whether its file stands in the batch once for each of its entry points
 * @param sharesEntry whether another of those has the same entry point, for another stage
 */
record ShaderInput(
        ShaderPath file, Source source, Options options, Set<Path> read, boolean oneOfSeveral, boolean sharesEntry)
        implements ProjectShader {
    @Override
    public String label() {
        if (!oneOfSeveral) {
            return file.name();
        }
        String stage = options.stage()
                .filter(unused -> sharesEntry)
                .map(own -> ", " + own.name().toLowerCase(Locale.ROOT))
                .orElse("");
        return file.name() + " (" + options.entry().orElse("main") + stage + ")";
    }

    @Override
    public List<Path> dependencies() {
        return List.copyOf(read);
    }
}
