package dev.atomport.internal.diagnostic;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.internal.source.Origin;
import java.util.List;

/**
 * A kind of diagnostic. Each step has a catalogue of them: an interface that holds only constants.
 *
 * @param code stays the same across releases
 * @param template the message, with {@code %s} for each argument: what is wrong and, where that is not plain, what to do
 */
public record Problem(Diagnostic.Severity severity, String code, String template) {
    public static Problem error(String code, String template) {
        return new Problem(Diagnostic.Severity.ERROR, code, template);
    }

    public static Problem warning(String code, String template) {
        return new Problem(Diagnostic.Severity.WARNING, code, template);
    }

    public static Problem note(String code, String template) {
        return new Problem(Diagnostic.Severity.NOTE, code, template);
    }

    /** This problem at a place, with the macros and includes that the place came through. */
    public Diagnostic at(Origin origin, Object... arguments) {
        String message = Messages.fill(template, arguments);
        return new Diagnostic(severity, code, message, origin.location(), Provenance.of(origin.first()));
    }

    public Diagnostic at(Location location, Object... arguments) {
        return new Diagnostic(severity, code, Messages.fill(template, arguments), location, List.of());
    }

    /** An exception that abandons the statement or declaration being worked on. */
    public Refusal refuse(Origin origin, Object... arguments) {
        return new Refusal(at(origin, arguments));
    }
}
