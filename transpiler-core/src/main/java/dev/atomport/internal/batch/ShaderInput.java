package dev.atomport.internal.batch;

import dev.atomport.Options;
import dev.atomport.ProjectShader;
import dev.atomport.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * A shader with everything that the project says about it.
 *
 * @param read grows as headers are sought
 * @param oneOfSeveral whether its file stands in the batch once for each of its entry points
 */
record ShaderInput(ShaderPath file, Source source, Options options, Set<Path> read, boolean oneOfSeveral)
        implements ProjectShader {
    @Override
    public String label() {
        return oneOfSeveral ? file.name() + " (" + options.entry().orElseThrow() + ")" : file.name();
    }

    @Override
    public List<Path> dependencies() {
        return List.copyOf(read);
    }
}
