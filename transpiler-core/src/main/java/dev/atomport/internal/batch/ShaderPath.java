package dev.atomport.internal.batch;

import dev.atomport.ProjectFile;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An input that is yet to be read.
 *
 * @param place the absolute path of the file that it is or stands for
 */
record ShaderPath(
        String name, Optional<Path> path, @Nullable InputStream stream, Path place, Path relativePath, boolean found)
        implements ProjectFile {}
