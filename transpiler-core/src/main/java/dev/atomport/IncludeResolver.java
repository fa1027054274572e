package dev.atomport;

import java.io.IOException;
import java.util.Optional;

/** Finds the text of an {@code #include}. It is called from every thread that translates. */
@FunctionalInterface
public interface IncludeResolver {
    /**
     * Returns the header, under one name however it was reached, or nothing if there is none.
     *
     * @param path what stands between the quotes or angle brackets
     * @param includer the file that holds the directive
     * @throws IOException if the header exists and cannot be read
     */
    Optional<Source> resolve(String path, Source includer) throws IOException;
}
