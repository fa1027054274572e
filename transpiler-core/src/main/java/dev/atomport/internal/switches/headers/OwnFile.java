package dev.atomport.internal.switches.headers;

import dev.atomport.Source;
import dev.atomport.internal.switches.Line;
import java.util.List;

/** A shader's source and the lines of its port's own file, which wait until the project's headers are settled. */
public interface OwnFile {
    /** That of the source. */
    String name();

    Source source();

    List<Line> lines();
}
