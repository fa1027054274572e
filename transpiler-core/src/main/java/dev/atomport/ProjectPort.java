package dev.atomport;

import java.nio.file.Path;
import java.util.Optional;

/** The port of a shader as its {@link Project} would write it. Immutable; only atomport implements this. */
public interface ProjectPort {
    /** The shader that it is the port of. */
    ProjectShader shader();

    /** The port itself. */
    Translation translation();

    /** Its place below an output directory; nothing if the shader does not port. */
    Optional<Path> relativePath();
}
