package dev.atomport.internal.print.macros;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Problem;
import dev.atomport.internal.print.PrintProblem;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.MacroNumbers;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says at a kept macro's definition that its value is built into the port: into an offset, padding, a size, a layout or a
 * folded constant. No lowering has to own up to that. Unless one has, the shader is ported again with another value, and then nothing but
 * the definition may differ.
 */
public final class FixedMacros {
    private static final int MOST_TRIALS = 48;

    /** Over all trials but the first, so that a long shader takes few. */
    private static final int MOST_TOKENS = 50_000;

    /** In place of a line: the shader has errors with each other value, or the trials have run out. */
    private static final int UNTRIED = -2;

    /**
     * The other values, each tried only if the shader has errors with those before. The first is about double, which a
     * quotient notices, and one more modulo 4, which an alignment does.
     */
    private static final List<LongUnaryOperator> CHANGES =
            List.of(n -> n + 1 + (n + 3) / 4 * 4, n -> n + 1, n -> 2 * n, n -> Math.abs(n - 1));

    private static final Pattern DEFINITION = Pattern.compile("\\s*#define (\\w+)");
    private static final Pattern NUMBER = Pattern.compile("(?:0[xX](\\p{XDigit}{1,15})|(\\d{1,15}))(.*)");

    private final TokenStream text;
    private final Printer.Printed port;
    private final Function<MacroTrial, Printer.@Nullable Printed> porter;
    private final Map<Macro, Integer> fixed = new LinkedHashMap<>();
    private int trialsLeft;

    private FixedMacros(
            TokenStream text, Printer.Printed port, Function<MacroTrial, Printer.@Nullable Printed> porter) {
        this.text = text;
        this.port = port;
        this.porter = porter;
        trialsLeft = Math.min(MOST_TRIALS, 1 + MOST_TOKENS / text.tokens().size());
    }

    /** The {@code porter} ports other tokens as the source's were, and gives null for a shader with errors. */
    public static void report(
            MacrosToTry suspects,
            Printer.Printed port,
            Function<MacroTrial, Printer.@Nullable Printed> porter,
            Diagnostics diagnostics) {
        FixedMacros search = new FixedMacros(suspects.text(), port, porter);
        search.tryAll(suspects.uncertain());
        suspects.macros().forEach((macro, definedByIt) -> {
            Span cause = suspects.certain().get(macro);
            Integer line = search.fixed.get(macro);
            if (cause != null) {
                definedByIt.forEach(each -> diagnostics.add(note(PrintProblem.MACRO_VALUE_FIXED, each, cause)));
            } else if (line != null) {
                definedByIt.forEach(each -> diagnostics.add(search.note(each, line)));
            }
        });
    }

    public static boolean isFinding(Diagnostic diagnostic) {
        return diagnostic.code().equals(PrintProblem.MACRO_VALUE_FIXED.code())
                || diagnostic.code().equals(PrintProblem.MACRO_VALUE_UNTRIED.code());
    }

    private Diagnostic note(Macro macro, int line) {
        Problem problem = line == UNTRIED ? PrintProblem.MACRO_VALUE_UNTRIED : PrintProblem.MACRO_VALUE_FIXED;
        return note(
                problem,
                macro,
                line >= 0 && line < port.sources().size() ? port.sources().get(line) : null);
    }

    private static Diagnostic note(Problem problem, Macro macro, @Nullable Span cause) {
        Diagnostic note = problem.at(Origin.at(macro.name()), macro.identifier());
        return cause == null ? note : Diagnostics.noting(note, "the port of this depends on it", Origin.at(cause));
    }

    /** Mostly none is fixed, which one trial of them all shows. */
    private void tryAll(List<Macro> macros) {
        if (macros.isEmpty()) {
            return;
        } else if (--trialsLeft < 0) {
            macros.forEach(macro -> fixed.put(macro, UNTRIED));
            return;
        }
        Printer.Printed other = null;
        for (int i = 0; other == null && i < (macros.size() == 1 ? CHANGES.size() : 1); i++) {
            Set<Macro> chosen = Set.copyOf(macros);
            other = porter.apply(new MacroTrial(changed(chosen, CHANGES.get(i)), port.macros(), chosen));
        }
        int line = other == null ? UNTRIED : firstDifference(other, macros);
        int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(macros.size() - 1);
        if (line != -1 && 2 * halvings > trialsLeft) {
            macros.forEach(macro -> fixed.put(macro, UNTRIED));
        } else if (macros.size() > 1 && line != -1) {
            int found = fixed.size();
            tryAll(macros.subList(0, macros.size() / 2));
            if (macros.size() == 2 && fixed.size() == found && line != UNTRIED) {
                fixed.put(macros.get(1), line);
            } else {
                tryAll(macros.subList(macros.size() / 2, macros.size()));
            }
        } else if (line != -1) {
            fixed.put(macros.get(0), line);
        }
    }

    /** The tokens with other values for these macros. Conditionals stay as they were decided. */
    private TokenStream changed(Set<Macro> macros, LongUnaryOperator change) {
        List<Token> tokens = new ArrayList<>(text.tokens());
        Map<Macro, Span> firstNumbers = new HashMap<>();
        tokens.replaceAll(token -> {
            Macro macro = MacroNumbers.macroOf(token);
            // Only one number of a body changes, since two changes might cancel out.
            return macro != null
                            && macros.contains(macro)
                            && firstNumbers
                                            .computeIfAbsent(macro, unused -> token.span())
                                            .offset()
                                    == token.span().offset()
                    ? new Token(
                            token.kind(),
                            changed(token.text(), change),
                            token.index(),
                            token.span(),
                            token.lineBreaks(),
                            token.leading(),
                            token.expansion())
                    : token;
        });
        List<Token> annotated = text.annotated().stream()
                .map(token -> tokens.get(token.index()))
                .toList();
        return text.with(tokens, annotated);
    }

    private static String changed(String number, LongUnaryOperator change) {
        Matcher parts = NUMBER.matcher(number);
        if (!parts.matches()) {
            return "1" + number;
        } else if (parts.group(1) != null) {
            return "0x" + Long.toHexString(change.applyAsLong(Long.parseLong(parts.group(1), 16))) + parts.group(3);
        }
        return change.applyAsLong(Long.parseLong(parts.group(2))) + parts.group(3);
    }

    /** The first line of the port that is otherwise in another, blanks and these definitions aside; or -1. */
    private int firstDifference(Printer.Printed other, List<Macro> macros) {
        Set<String> names = new HashSet<>();
        macros.forEach(macro -> names.add(macro.identifier()));
        List<String> own = significant(port, names);
        List<String> others = significant(other, names);
        int next = 0;
        for (int line = 0; line < own.size(); line++) {
            while (next < others.size() && others.get(next).isEmpty()) {
                next++;
            }
            if (!own.get(line).isEmpty()
                    && (next == others.size() || !own.get(line).equals(others.get(next++)))) {
                return line;
            }
        }
        return others.stream().skip(next).allMatch(String::isEmpty) ? -1 : own.size();
    }

    private static List<String> significant(Printer.Printed port, Set<String> changed) {
        List<String> lines = new ArrayList<>();
        boolean continued = false;
        for (String line : port.text().lines().toList()) {
            boolean defines = continued || changed.contains(definedIn(line));
            continued = defines && line.endsWith("\\");
            lines.add(defines ? "" : line.replace(" ", ""));
        }
        return lines;
    }

    /** The macro that a line defines, or the empty string. */
    static String definedIn(String line) {
        Matcher definition = line.contains("#define") ? DEFINITION.matcher(line) : null;
        return definition != null && definition.lookingAt() ? definition.group(1) : "";
    }
}
