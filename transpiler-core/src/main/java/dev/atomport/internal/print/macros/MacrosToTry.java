package dev.atomport.internal.print.macros;

import dev.atomport.internal.layout.ComputedOffsets;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.tree.Shader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The kept macros of a port whose values may be built into it, for {@link FixedMacros}.
 *
 * @param macros each with the kept macros that are defined by it
 * @param sites where each is in doubt
 * @param certain those that are known to be built in, each with a place that depends on it
 */
public record MacrosToTry(
        TokenStream text, Map<Macro, Set<Macro>> macros, Map<Macro, Set<Span>> sites, Map<Macro, Span> certain) {
    /** A header's use of a header's macro. It is the same question in every shader, so one of them answers it. */
    public record HeaderUse(String definingFile, int definition, String usingFile, int use) {}

    public static MacrosToTry of(Shader source, Shader lowered, ComputedOffsets offsets, Printer.Printed port) {
        TokenStream text = source.text();
        if (text.expansions().isEmpty() || !port.text().contains("#define ")) {
            return new MacrosToTry(text, Map.of(), Map.of(), Map.of());
        }
        SuspectMacros suspects =
                new SuspectMacros(source, lowered, offsets, port.macros() != null && port.macros().headers != null);
        for (Expansion lost : port.lostUses()) {
            text.tokens()
                    .subList(lost.first(), Math.max(lost.first(), lost.end()))
                    .forEach(suspects::suspect);
        }
        Set<String> kept = new HashSet<>();
        port.text().lines().forEach(line -> kept.add(FixedMacros.definedIn(line)));
        suspects.found.keySet().removeIf(macro -> !kept.contains(macro.identifier()));
        suspects.found.values().forEach(defined -> defined.removeIf(macro -> !kept.contains(macro.identifier())));
        return new MacrosToTry(text, suspects.found, suspects.sites, suspects.certain);
    }

    /** Those that only a trial can tell about. */
    public List<Macro> uncertain() {
        return macros.keySet().stream()
                .filter(macro -> !certain.containsKey(macro))
                .toList();
    }

    /** Those that the shader's own file defines or uses. */
    public MacrosToTry own() {
        return only(macro -> usesInHeaders(macro).size()
                < sites.getOrDefault(macro, Set.of()).size());
    }

    /** Those that have one of these uses. */
    public MacrosToTry having(Set<HeaderUse> uses) {
        return only(macro -> usesInHeaders(macro).stream().anyMatch(uses::contains));
    }

    public Set<HeaderUse> usesInHeaders() {
        Set<HeaderUse> uses = new HashSet<>();
        macros.keySet().forEach(macro -> uses.addAll(usesInHeaders(macro)));
        return uses;
    }

    private List<HeaderUse> usesInHeaders(Macro macro) {
        Span name = macro.name();
        return sites.getOrDefault(macro, Set.of()).stream()
                .filter(site -> name.file().isHeader() && site.file().isHeader())
                .map(site -> new HeaderUse(
                        name.file().source().name(),
                        name.offset(),
                        site.file().source().name(),
                        site.offset()))
                .toList();
    }

    private MacrosToTry only(Predicate<Macro> wanted) {
        Map<Macro, Set<Macro>> chosen = new LinkedHashMap<>(macros);
        chosen.keySet().removeIf(wanted.negate());
        return new MacrosToTry(text, chosen, sites, certain);
    }
}
