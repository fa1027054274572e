package dev.atomport;

import java.util.List;
import java.util.Locale;

/**
 * Something that the user should know about a shader.
 *
 * @param code names the kind of problem, and stays the same across releases
 * @param related other places that explain it: the macros and includes it came through, an earlier declaration
 */
public record Diagnostic(Severity severity, String code, String message, Location location, List<Related> related) {
    public Diagnostic {
        related = List.copyOf(related);
    }

    /** A diagnostic about a file as a whole, whose line and column are 0. */
    public static Diagnostic about(String file, Severity severity, String code, String message) {
        return new Diagnostic(severity, code, message, new Location(file, 0, 0, 0, ""), List.of());
    }

    /** How much a diagnostic matters. Only an error stops a port. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    /** A second place that bears on a diagnostic. */
    public record Related(String message, Location location) {}

    @Override
    public String toString() {
        return location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message + " [" + code + "]";
    }
}
