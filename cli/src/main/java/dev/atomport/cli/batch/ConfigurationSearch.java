package dev.atomport.cli.batch;

import dev.atomport.AtomportException;
import dev.atomport.SourceFiles;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.FlagValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the atomport.json in the directory of a run's inputs or the nearest above. One of version 1 does not count. */
final class ConfigurationSearch {
    private static final String NAME = "atomport.json";

    private ConfigurationSearch() {}

    /** Its name for messages; null if there is none. Without inputs, the search starts in the working directory. */
    static @Nullable String find(FlagValues flags, Path workingDirectory) {
        Set<Path> visited = new HashSet<>();
        Path found = null;
        for (String operand : flags.operands().isEmpty() ? List.of(".") : flags.operands()) {
            String name = operand.equals("-")
                    ? Objects.requireNonNullElse(flags.value(ShaderFlags.STDIN_NAME), ".")
                    : operand;
            Path own = nearest(workingDirectory.resolve(name).normalize(), visited, workingDirectory);
            if (own != null && found != null && !Invocation.realPath(own).equals(Invocation.realPath(found))) {
                throw CommandFailure.usage("the inputs belong to both " + Invocation.display(found, workingDirectory)
                        + " and " + Invocation.display(own, workingDirectory)
                        + "; take them in separate runs, or choose with --config or --no-config");
            }
            found = found == null ? own : found;
        }
        return found == null ? null : Invocation.display(found, workingDirectory);
    }

    /** Null too if it leads to where an earlier search has been. */
    private static @Nullable Path nearest(Path input, Set<Path> visited, Path workingDirectory) {
        for (Path directory = input; directory != null && visited.add(directory); directory = directory.getParent()) {
            Path file = directory.resolve(NAME);
            if (Files.isRegularFile(file) && isSought(file, workingDirectory)) {
                return file;
            }
        }
        return null;
    }

    /** It is not parsed for this, so that a faulty file of version 1 stops no run that does not name it. */
    private static boolean isSought(Path file, Path workingDirectory) {
        try {
            String text = SourceFiles.in(workingDirectory).read(file).text().replaceAll("(?m)^\\s*+//.*", "");
            return Pattern.compile("\"version\"\\s*+:\\s*+([2-9]|1\\d)")
                    .matcher(text)
                    .find();
        } catch (IOException e) {
            throw AtomportException.cannot("read", Invocation.display(file, workingDirectory), e);
        }
    }
}
