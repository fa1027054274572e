package dev.atomport.internal.files;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file that a run means to write, as {@link OutputFiles} hands it out. */
public final class Output {
    /** The language of a port or kept header; null for a report and the like. */
    final @Nullable Language language;

    final Path realPath;
    final boolean stream;
    /** False once the file is known to hold its content. */
    boolean changes = true;

    /** What writing it has given to say, until that is reported. */
    final List<Diagnostic> said = new ArrayList<>();

    private final Path file;
    private final String owner;

    Output(Path file, String owner, @Nullable Language language) {
        this.file = file;
        this.owner = owner;
        this.language = language;
        realPath = RealPaths.of(file);
        stream = RealPaths.isStream(file);
    }

    /** Hands over what writing it has given to say. */
    public List<Diagnostic> takeDiagnostics() {
        List<Diagnostic> taken = List.copyOf(said);
        said.clear();
        return taken;
    }

    public Path file() {
        return file;
    }

    /** The shader or option that it is written for. */
    public String owner() {
        return owner;
    }

    /** Whether the file on disk is not, or not yet, known to hold what this run has for it. */
    public boolean changes() {
        return changes;
    }
}
