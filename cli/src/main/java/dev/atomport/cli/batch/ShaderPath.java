package dev.atomport.cli.batch;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An input that is yet to be read.
 *
 * @param path as the user would write it; null for standard input
 * @param relative its place in a mirror of the inputs: below the directory that was named, or just its name
 * @param found whether it was found in a directory, and so may turn out to be a header
 */
public record ShaderPath(String name, @Nullable Path path, Path relative, boolean found) {}
