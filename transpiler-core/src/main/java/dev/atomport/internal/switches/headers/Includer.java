package dev.atomport.internal.switches.headers;

import dev.atomport.Stage;
import dev.atomport.internal.switches.Configuration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One configuration of a shader, as its headers see it.
 *
 * @param number among its shader's configurations
 * @param checked itself, and the same with its switches left to their defaults if that is the same source
 * @param defines all that {@code -D} gives it
 * @param macros for each header, those of the command line and the shader itself that are defined where it is read
 * @param sets for each header, the macros that give it descriptor sets
 * @param flags those such as {@code TYPE_IS_float} that are true of it, each with whether its port defines it already
 * @param digest of the tokens that its port must come to
 * @param abridged whether those are only the declarations that its entry point reaches
 */
public record Includer(
        int number,
        List<Configuration> checked,
        Map<String, String> defines,
        Map<String, Map<String, String>> macros,
        Map<String, Map<String, String>> sets,
        Map<String, Boolean> flags,
        Stage stage,
        String entry,
        List<Reading> readings,
        long digest,
        boolean abridged) {
    /** Among a header's macros, begins the name of one that its conditions have tested, whichever file may define it. */
    static final String TESTED = "?";

    /** The value of such a one that they found undefined. */
    static final String UNDEFINED = "undefined";

    /** A header's macros less those that its conditions have tested, which are the macros of a shared file within it. */
    public static Map<String, String> untested(Map<String, String> macros) {
        Map<String, String> rest = new HashMap<>(macros);
        return rest.keySet().removeIf(name -> name.startsWith(TESTED)) ? rest : macros;
    }
}
