package dev.atomport.internal.diagnostic;

import dev.atomport.Diagnostic;
import dev.atomport.internal.source.Origin;
import java.util.Locale;

/** An entry of a step's catalogue of messages. Each catalogue is an enum, whose constants give the stable codes. */
public interface Problem {
    String name();

    /** The message, with {@code %s} for each argument. It says what is wrong and, where that is not plain, what to do. */
    String template();

    default Diagnostic.Severity severity() {
        return Diagnostic.Severity.ERROR;
    }

    default String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** This problem at a place, with the macros and includes that the place came through. */
    default Diagnostic at(Origin origin, Object... arguments) {
        String message = Messages.fill(template(), arguments);
        return new Diagnostic(severity(), code(), message, origin.location(), Provenance.of(origin.first()));
    }

    /** An exception that abandons the statement or declaration being worked on. */
    default Refusal refuse(Origin origin, Object... arguments) {
        return new Refusal(at(origin, arguments));
    }
}
