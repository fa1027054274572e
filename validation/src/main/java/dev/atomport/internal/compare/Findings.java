package dev.atomport.internal.compare;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.internal.emulator.host.Finding;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns what the emulator found into what a command reports. */
public final class Findings {
    private Findings() {}

    public static Diagnostic asWarning(Finding finding) {
        return reworded(finding.diagnostic(), Diagnostic.Severity.WARNING, "", "");
    }

    /** The same diagnostic with another severity, and with words before and after its message. */
    static Diagnostic reworded(Diagnostic diagnostic, Diagnostic.Severity severity, String before, String after) {
        return new Diagnostic(
                severity,
                diagnostic.code(),
                before + diagnostic.message() + after,
                diagnostic.location(),
                diagnostic.related());
    }

    /** What two runs that met the same fault have in common, whichever invocations and elements they met it with. */
    static List<Object> identity(Finding finding) {
        Set<Location> places = new HashSet<>();
        places.add(finding.diagnostic().location());
        finding.diagnostic().related().forEach(related -> places.add(related.location()));
        return List.of(finding.kind(), finding.kind().stopsRun() ? Set.of() : places);
    }

    /** Where the earlier access of a race stands. */
    static Location otherPlace(Finding race) {
        List<Diagnostic.Related> related = race.diagnostic().related();
        return related.get(related.size() - 1).location();
    }

    /** Whether a finding leaves the results of a run without meaning on a real device. */
    static boolean isFault(Finding finding) {
        return finding.kind() != Finding.Kind.OUT_OF_BOUNDS && finding.kind() != Finding.Kind.UNDEFINED;
    }

    /** "1 run", "2 runs". */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
