package dev.atomport.internal.switches.summaries;

import dev.atomport.Location;
import dev.atomport.internal.print.files.Part;
import dev.atomport.internal.print.macros.MacroPlan;
import dev.atomport.internal.print.macros.MacroVerdict;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.SourceFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a header's code asks of the macros that it uses. A macro is known by its name, its body and who defines it. */
final class SummarisedMacros {
    private final Map<List<Object>, MacroVerdict> verdicts = new HashMap<>();
    private final Set<List<Object>> used = new HashSet<>();
    /** The uses of kept macros that are expanded all the same, each by its macro's name and its offset. */
    private final Set<List<Object>> lost = new HashSet<>();
    /** Where the macros of headers are defined that it uses. */
    private final Set<Location> definitions = new HashSet<>();

    private boolean dependsOnShader;

    SummarisedMacros(HeaderCode code) {
        MacroPlan plan = code.port.macros;
        Set<Macro> seen = new HashSet<>();
        Set<Macro> settled = new HashSet<>();
        for (Expansion use : code.uses()) {
            Macro macro = use.macro();
            if (seen.add(macro)) {
                dependsOnShader |= plan.isContested(macro);
                if (macro.name().file().isHeader()) {
                    definitions.add(macro.name().location());
                }
            }
            MacroVerdict verdict = settled.contains(macro) ? null : plan.verdictOn(macro);
            if (verdict instanceof MacroVerdict.Expanded || (verdict != null && plan.isRestored(use))) {
                settled.add(macro);
                verdicts.put(keyOf(macro), verdict);
            }
        }
        code.port.macrosUsedIn(code.file()).forEach(macro -> used.add(keyOf(macro)));
        for (Expansion use : code.port.printed.lostUses()) {
            if (use.outermost().site().file().equals(code.file())) {
                lost.add(keyOf(use));
            }
        }
        for (Macro macro : code.port.printed.division().undefined()) {
            boolean concerned = seen.contains(macro) || macro.name().file().equals(code.file());
            dependsOnShader |= concerned && !isWordOfHeader(macro.identifier(), code.port);
        }
    }

    private static boolean isWordOfHeader(String word, PortedParts port) {
        for (Part part : port.printed.division().parts()) {
            SourceFile file = part.file();
            if ((file == null || file.isHeader()) && part.tokens().stream().anyMatch(token -> token.is(word))) {
                return true;
            }
        }
        return !port.words().contains(word);
    }

    private static List<Object> keyOf(Macro macro) {
        return List.of(macro.identifier(), macro.bodyText(), macro.home());
    }

    private static List<Object> keyOf(Expansion use) {
        return List.of(use.macro().identifier(), use.outermost().site().offset());
    }

    /** Whether the shader's own code has kept the header from using a macro as it would in another. */
    boolean dependOnShader() {
        return dependsOnShader;
    }

    @Nullable
    MacroVerdict verdictOn(Macro macro) {
        return verdicts.isEmpty() ? null : verdicts.get(keyOf(macro));
    }

    boolean isLost(Expansion use) {
        return !lost.isEmpty() && lost.contains(keyOf(use));
    }

    boolean isDefinedAt(Location place) {
        return definitions.contains(place);
    }

    /** Whether a port has these macros where it reads the header, and has kept or expanded them alike. */
    boolean areMetBy(PortedParts port, SourceFile header) {
        MacroPlan plan = port.macros;
        for (Macro macro : port.macrosUsedIn(header)) {
            if (!used.contains(keyOf(macro))) {
                return false;
            }
        }
        for (Macro macro : plan.given().keySet()) {
            MacroVerdict verdict = verdictOn(macro);
            if (verdict != null && !verdict.isMetBy(plan.verdictOn(macro))) {
                return false;
            }
        }
        return true;
    }

    boolean areLike(SummarisedMacros other) {
        return verdicts.equals(other.verdicts);
    }
}
