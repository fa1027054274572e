package dev.atomport.internal.batch;

import dev.atomport.ProjectPort;
import dev.atomport.ProjectShader;
import dev.atomport.Translation;
import dev.atomport.internal.project.StagePlan;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A port with the plan that it was made by.
 *
 * @param stages by which its source must be read to get the same locations
 */
public record PlannedPort(ProjectShader shader, Translation translation, Optional<Path> relativePath, StagePlan stages)
        implements ProjectPort {}
