package dev.atomport;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Also follows the writing of a project's ports. Paths start from the project's directory. */
public interface PortListener extends ProjectListener<Translation> {
    /**
     * For an incremental build: the ports of a file, if they are known to be up to date, so that it is not ported again.
     * See {@link Project#fingerprint} and {@link ProjectShader#dependencies()}.
     */
    default Optional<List<Path>> currentPorts(ProjectFile file) {
        return Optional.empty();
    }

    /**
     * Called before the files of a port are added. An error or an {@link AtomportException} fails that shader instead.
     *
     * @param file nothing if the project has no output
     */
    default void addingPort(ProjectShader shader, Translation port, Optional<Path> file, Reporter reporter) {}

    /**
     * Called for each kept header of that port which no earlier shader brought, and then for the port.
     *
     * @param sourceOf as {@link Translation#sourceOf}, for the lines of this file
     */
    default void addedFile(
            ProjectShader shader,
            Path file,
            String text,
            IntFunction<Optional<Location>> sourceOf,
            Reporter reporter) {}

    /** Called once the ports are on disk, if there are any, for files that describe them. */
    default void wrotePorts(ProjectResult result, Reporter reporter) {}
}
