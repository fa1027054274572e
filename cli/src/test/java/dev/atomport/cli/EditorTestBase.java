package dev.atomport.cli;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a server of its own, with an {@link Editor} connected. */
abstract class EditorTestBase extends WorkspaceTestBase {
    Editor editor;

    @BeforeEach
    void connect() throws IOException {
        editor = new Editor(work);
    }

    @AfterEach
    void disconnect() throws IOException {
        editor.close();
    }
}
