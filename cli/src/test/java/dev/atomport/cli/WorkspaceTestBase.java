package dev.atomport.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh {@link Workspace}. */
abstract class WorkspaceTestBase {
    Workspace work;

    @BeforeEach
    void openWorkspace(@TempDir Path directory) throws IOException {
        work = new Workspace(directory.toRealPath());
    }
}
