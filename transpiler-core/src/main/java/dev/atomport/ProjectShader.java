package dev.atomport;

import java.nio.file.Path;
import java.util.List;

/** A shader of a {@link Project}, as it was read. Only atomport implements this. */
public interface ProjectShader {
    /** The file that holds it. */
    ProjectFile file();

    /** The text of that file. */
    Source source();

    /** Its options, whose headers the project then counts among its inputs. */
    Options options();

    /** What messages call it: the file's name, and the entry point if the file has several. */
    String label();

    /** Its file, the headers read for it so far, and the places where a header was sought and not found. */
    List<Path> dependencies();
}
