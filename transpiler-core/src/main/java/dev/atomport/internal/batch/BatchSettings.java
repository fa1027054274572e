package dev.atomport.internal.batch;

import dev.atomport.Project;
import dev.atomport.SourceFiles;
import dev.atomport.WarningPolicy;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Project.Builder} collected.
 *
 * @param directory what every relative path starts from
 * @param neighbours what shares its kept headers with the inputs, and is not written
 * @param mirrors whether the output is a directory that mirrors the inputs
 */
public record BatchSettings(
        SourceFiles files,
        Path directory,
        List<Input> inputs,
        List<Input> neighbours,
        Project.Rules rules,
        boolean allEntries,
        boolean linkStages,
        WarningPolicy warnings,
        int threads,
        @Nullable Path output,
        boolean mirrors,
        @Nullable Path root,
        @Nullable Path store,
        Project.@Nullable Merge merge,
        List<Claim> reserved) {

    /** A file or directory, or a stream, which alone may lack a name. */
    public record Input(@Nullable String name, @Nullable InputStream stream) {}

    /** A file that is to be written, by its absolute path. */
    public record Claim(Path file, String owner) {}

    /** The same with the neighbours for its inputs. */
    BatchSettings ofNeighbours() {
        return new BatchSettings(
                files,
                directory,
                neighbours,
                List.of(),
                rules,
                allEntries,
                linkStages,
                warnings,
                threads,
                output,
                mirrors,
                root,
                store,
                merge,
                reserved);
    }

    /** A path as short as it can be written from the directory. */
    String display(Path file) {
        Path normal = directory.resolve(file).normalize();
        return (normal.startsWith(directory) && !normal.equals(directory) ? directory.relativize(normal) : normal)
                .toString();
    }
}
