package dev.atomport.internal.print.macros;

import dev.atomport.Language;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.TokenStream;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What kept headers need of the macros that a port does not keep. A header keeps its conditions, so what those test must be
 * defined. And it keeps every definition, if only as a comment, since another shader may use it.
 */
public final class HeaderMacros {
    /** Those that a header's condition consults, and those of headers that any does. */
    final Set<Macro> tested = new LinkedHashSet<>();
    /** Those whose names the port has another use for. */
    final Set<Macro> barred = new LinkedHashSet<>();

    private final Language target;

    public HeaderMacros(TokenStream text, Language target) {
        this.target = target;
        for (Conditional conditional : text.conditionals()) {
            for (Macro macro : conditional.consulted()) {
                boolean ofHeader = conditional.span().file().isHeader() || isOfHeader(macro);
                if (ofHeader && macro.home() != Macro.Home.PREDEFINED) {
                    tested.add(macro);
                }
            }
        }
        tested.stream().filter(this::isReserved).forEach(barred::add);
    }

    public Set<Macro> tested() {
        return tested;
    }

    public Set<Macro> barred() {
        return barred;
    }

    static boolean isOfHeader(Macro macro) {
        return macro.name().file().isHeader();
    }

    private boolean isReserved(Macro macro) {
        return target == Language.GLSL
                && (macro.identifier().startsWith("GL_") || macro.identifier().equals("VULKAN"));
    }

    /** The body with which a macro that is not kept is defined all the same, or null. */
    @Nullable
    String bodyOf(Macro macro) {
        if (barred.contains(macro) || isReserved(macro) || !(isOfHeader(macro) || tested.contains(macro))) {
            return null;
        }
        String ported = UnusedMacros.port(macro, target);
        return ported != null ? ported : tested.contains(macro) ? String.join(" ", macro.body()) : null;
    }

    /** Whether a header defines a macro with this body even where nothing uses it. */
    public static boolean needsNoUse(Macro macro, String body, Language target) {
        String alone = isOfHeader(macro) ? UnusedMacros.port(macro, target) : null;
        return alone != null && Lexer.spellings(alone).equals(Lexer.spellings(body));
    }

    /** The source's definition as a comment. */
    static String comment(Macro macro) {
        String parameters = macro.parameters() == null ? "" : "(" + String.join(", ", macro.parameters()) + ")";
        StringJoiner lines = new StringJoiner("\n");
        ("#define " + macro.identifier() + parameters + " " + macro.bodyText())
                .lines()
                .forEach(line -> lines.add(commented(line)));
        return lines.toString();
    }

    /** A line of code as a comment, less any backslash that would continue that. */
    public static String commented(String line) {
        int end = line.length();
        while (end > 0 && (line.charAt(end - 1) == '\\' || Character.isWhitespace(line.charAt(end - 1)))) {
            end--;
        }
        return end == 0 ? "//" : "// " + line.substring(0, end);
    }
}
