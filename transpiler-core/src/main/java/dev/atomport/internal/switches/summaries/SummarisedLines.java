package dev.atomport.internal.switches.summaries;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.files.Division;
import dev.atomport.internal.print.macros.MacroVerdict;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.switches.Line;
import dev.atomport.internal.switches.headers.CutHeaders;
import dev.atomport.internal.switches.headers.Reading;
import dev.atomport.internal.switches.headers.Readings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines of a header's port, into which another shader may put the definitions of the macros that only it uses. */
final class SummarisedLines {
    /** The readings of the shared files that it includes, directly or not. */
    final List<Reading> shared = new ArrayList<>();
    /** The macros that give it descriptor sets. */
    final Map<String, String> sets;

    private final Reading whole;
    /** The line of each definition, by its offset. */
    private final Map<Integer, Integer> definitionAt = new HashMap<>();
    /** The offsets of each macro's definitions, unless the port has had to do without it. */
    private final Map<String, List<Integer>> macros = new HashMap<>();
    /** The offsets of those that the header's own code uses. */
    private final Set<Integer> used = new HashSet<>();

    SummarisedLines(HeaderCode code, Reading reading, SummarisedMacros verdicts, Readings pool) {
        whole = pool.hold(reading);
        sets = code.port.pieces.sets().getOrDefault(whole.name(), Map.of());
        Set<String> files = new HashSet<>();
        code.parts.forEach(part -> files.add(Reading.SHARED + part.sharedFile()));
        for (Reading each : code.port.pieces.readings()) {
            if (files.contains(each.name())) {
                shared.add(pool.hold(each));
            }
        }
        for (int i = 0; i < whole.lines().size(); i++) {
            Line line = whole.lines().get(i);
            Span source = line.source();
            if (source != null && CutHeaders.isDefinition(line)) {
                definitionAt.put(source.offset(), i);
            }
            if (source != null && (line.isDirective("define") || whole.isProvisional(line))) {
                String name = (line.isComment() ? line.withText(line.text().replaceFirst("//", "")) : line).macro();
                macros.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(source.offset());
            }
        }
        for (Trivia.Define define : definitionsIn(code)) {
            if (verdicts.verdictOn(define.macro()) instanceof MacroVerdict.Kept) {
                used.add(define.span().offset());
            }
        }
    }

    private static List<Trivia.Define> definitionsIn(HeaderCode code) {
        List<Trivia.Define> all = new ArrayList<>();
        for (Token token : code.port.source.annotated()) {
            for (Trivia trivia : token.leading()) {
                if (trivia instanceof Trivia.Define define
                        && define.span().file().equals(code.file())) {
                    all.add(define);
                }
            }
        }
        return all;
    }

    /**
     * The whole reading that a port's stands for, which has no code and only some definitions; or null if it disagrees.
     *
     * @param words those of the port
     */
    @Nullable
    Reading complete(Reading partial, Set<String> words) {
        Map<Integer, Line> changed = new HashMap<>();
        Set<Integer> present = new HashSet<>();
        Set<Integer> settled = new HashSet<>();
        for (Line line : partial.lines()) {
            Span source = line.source();
            if (source == null || !(CutHeaders.isDefinition(line) || line.text().contains("\n#define"))) {
                continue;
            }
            Integer at = definitionAt.get(source.offset());
            Line known = at == null ? null : whole.lines().get(at);
            present.add(source.offset());
            if (known == null || !CutHeaders.isDefinition(line)) {
                // One that replaces another begins with its #undef.
                if (whole.lines().stream().noneMatch(other -> source.equals(other.source()) && isAlike(line, other))) {
                    return null;
                }
            } else if (!partial.isProvisional(line)) {
                if (!isAlike(line, known) && used.contains(source.offset())) {
                    return null;
                } else if (!isAlike(line, known)) {
                    changed.put(at, line.withBlanks(known.blanks()));
                }
                if (whole.isProvisional(known)) {
                    settled.add(source.offset());
                }
            }
        }
        if (lacksMacroNamedIn(words, present)) {
            return null;
        }
        List<Division.LeftOut> leftOut = leftOutOf(partial);
        if (changed.isEmpty()
                && settled.isEmpty()
                && leftOut.equals(whole.leftOut())
                && partial.unportable().equals(whole.unportable())) {
            return whole;
        }
        List<Line> lines = changed.isEmpty() ? whole.lines() : new ArrayList<>(whole.lines());
        changed.forEach(lines::set);
        settled.addAll(whole.settled());
        return new Reading(
                whole.name(), whole.file(), lines, whole.taken(), partial.unportable(), settled, leftOut, whole.once());
    }

    /** Then the port has another use for the name of a macro that it has not seen. */
    private boolean lacksMacroNamedIn(Set<String> words, Set<Integer> present) {
        for (String name : macros.size() < words.size() ? macros.keySet() : words) {
            List<Integer> offsets = macros.get(name);
            if (offsets != null && words.contains(name) && !present.containsAll(offsets)) {
                return true;
            }
        }
        return false;
    }

    /** A shader may be the only one that has instances of a template. */
    private List<Division.LeftOut> leftOutOf(Reading partial) {
        List<Division.LeftOut> all = new ArrayList<>(whole.leftOut());
        for (Division.LeftOut own : partial.leftOut()) {
            for (int i = 0; own.copied() && i < all.size(); i++) {
                Division.LeftOut known = all.get(i);
                if (known.code() == own.code()) {
                    all.set(i, new Division.LeftOut(known.name(), known.text(), known.code(), true));
                }
            }
        }
        return all;
    }

    private static boolean isAlike(Line one, Line other) {
        return one.text().equals(other.text())
                || (!one.isComment() && Lexer.spellings(one.text()).equals(Lexer.spellings(other.text())));
    }
}
