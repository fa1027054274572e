package dev.atomport.internal.batch;

import dev.atomport.BindingRule;
import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Finds the names given to {@code --bind} that no shader they were given for has, since a misspelt one leaves its resource
 * where it was. One set of flags serves many shaders, so only a whole batch can tell. Thread-safe.
 */
final class BoundNames {
    private final Map<String, Pattern> given = new ConcurrentHashMap<>();
    private final Set<String> seen = ConcurrentHashMap.newKeySet();

    /** Looks at a shader, or at a header of it. */
    void lookIn(Source text, Options options) {
        for (BindingRule rule : options.bindingRules()) {
            // $Globals is in no text.
            if (rule instanceof BindingRule.ByName bound
                    && !bound.name().startsWith("$")
                    && !seen.contains(bound.name())) {
                if (given.computeIfAbsent(bound.name(), BoundNames::firstWord)
                        .matcher(text.text())
                        .find()) {
                    seen.add(bound.name());
                }
            }
        }
    }

    /** The resource {@code a.b} is a member of {@code a}. */
    private static Pattern firstWord(String name) {
        return Pattern.compile("\\b" + Pattern.quote(name.split("\\W", 2)[0]) + "\\b");
    }

    List<Diagnostic> notes() {
        List<Diagnostic> notes = new ArrayList<>();
        for (String name : new TreeSet<>(given.keySet())) {
            if (!seen.contains(name)) {
                String message = "a binding is given for '" + name + "', but no shader has that name in it";
                notes.add(Diagnostic.about("atomport", Diagnostic.Severity.NOTE, "unmatched-binding", message));
            }
        }
        return notes;
    }
}
