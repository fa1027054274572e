package dev.atomport.cli.lsp;

import dev.atomport.Diagnostic;
import dev.atomport.cli.batch.Invocation;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file that the editor has open, and what the server remembers of it. */
final class Document {
    final String uri;
    /** For a text that has no file, one in the workspace that stands for it. */
    final Path path;
    /** With links followed, which is how two names are found to be one file. */
    final Path realPath;

    String text;
    int version;

    /** How often it, or a file that it depends on, has changed. */
    int edits;

    /** Whether the analysis is out of date. */
    boolean stale = true;

    @Nullable
    Analysis analysis;

    /** The shader that it is read in: itself, or one that includes it. Null until that has been sought. */
    @Nullable
    Path context;

    /** Whether it is read by itself for want of a shader that includes it. */
    boolean lacksIncluder;

    /** The text of the last port that succeeded, which stays on show while the source has an error. */
    String lastPort = "";

    /** What the last {@code check} or {@code verify} found, until an edit outdates it. */
    List<Diagnostic> findings = List.of();

    Document(String uri, Path path, String text, int version) {
        this.uri = uri;
        this.path = path;
        this.text = text;
        this.version = version;
        realPath = Invocation.realPath(path);
    }
}
