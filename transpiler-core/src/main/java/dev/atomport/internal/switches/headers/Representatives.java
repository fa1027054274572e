package dev.atomport.internal.switches.headers;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.print.files.Division;
import dev.atomport.internal.print.macros.MacroPlan;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.switches.Line;
import dev.atomport.internal.switches.MergeProblem;
import dev.atomport.internal.tree.Decisions;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Finds the declarations of a header that a shader must read though it does not name them. Unused code bears on a port: it
 * needs extensions and helpers, decides how a resource is declared, and gives macros their bodies. So for each such trait
 * the first declaration that has it is read, and so is each one whose port is out of the ordinary.
 */
public final class Representatives {
    /** A port of one configuration, with all that went into it. */
    public record Port(
            TokenStream text,
            Printer.Printed printed,
            List<Line> lines,
            List<Diagnostic> diagnostics,
            Decisions.Made decided,
            Map<Span, Set<String>> needs) {}

    private static final Set<String> BEFORE_EXPRESSION = Set.of("return", "else", "case", "do");

    /** The keywords and types that ask nothing of the rest of a port, in either language. */
    private static final Pattern PLAIN = Pattern.compile(
            "(float|u?int|bool|[iub]?vec|mat)(\\d(x\\d)?)?|void|struct|static|const|in|out|inout|true|false"
                    + "|return|if|else|for|while|do|break|continue|switch|case|default");

    /** Nor do these functions. */
    private static final Set<String> ARITHMETIC = Set.of(
            ("abs sign floor ceil round trunc fract frac min max clamp saturate mix lerp step smoothstep sqrt rsqrt"
                            + " inversesqrt rcp pow exp exp2 log log2 sin cos tan asin acos atan atan2 radians degrees"
                            + " dot cross length distance normalize reflect refract mul transpose any all isnan isinf"
                            + " lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual asuint asint asfloat"
                            + " floatBitsToUint floatBitsToInt uintBitsToFloat intBitsToFloat f16tof32 f32tof16"
                            + " packHalf2x16 unpackHalf2x16")
                    .split(" "));

    /** None of these changes or selects from an operand. */
    private static final Set<String> OPERATORS =
            Set.of("( ) + - * / << >> & | ^ ~ ! && || < <= > >= == != ? :".split(" "));

    private final HeaderSelection header;
    private final Port port;
    private final BitSet chosen = new BitSet();
    private final NavigableMap<Integer, Set<String>> traits = new TreeMap<>();
    /** The templates and functions that the port has copies of. Each call may ask for another. */
    private final Set<String> copied = new HashSet<>();

    private final Map<String, BitSet> reserved = new HashMap<>();

    /** The lines of the header that a diagnostic is about. */
    private final Set<Integer> remarked = new HashSet<>();

    private final Set<String> formulas = new HashSet<>();

    private Representatives(HeaderSelection header, Port port) {
        this.header = header;
        this.port = port;
    }

    /** {@code owners} has the declaration of each of the header's lines, or -1. */
    static Representatives of(HeaderSelection header, List<Line> lines, int[] owners, Port port) {
        Representatives search = new Representatives(header, port);
        search.surveyFindings();
        search.surveyMacros();
        search.surveyLines(lines, owners);
        Set<String> seen = new HashSet<>();
        search.traits.forEach((number, own) -> {
            if (seen.addAll(own)) {
                search.chosen.set(number);
            }
        });
        return search;
    }

    BitSet declarations() {
        return chosen;
    }

    /** The built-ins of arithmetic that the header calls and the locals that its port adds, which no global may be named as. Each has its declarations. */
    Map<String, BitSet> reserved() {
        return reserved;
    }

    /** The header's own macros that its declarations use, and that need none of them to be read for their definitions. */
    Set<String> formulas() {
        return formulas;
    }

    private void surveyFindings() {
        String name = header.file().source().name();
        for (Division.LeftOut each : port.printed().division().leftOut()) {
            if (choose(numberAt(new Span(each.text().file(), each.code(), 0)))) {
                copied.add(each.name());
            }
        }
        for (Decisions.Key key : port.decided().used()) {
            choose(key.header().equals(name) ? header.numberAt(key.offset()) : -1);
        }
        port.needs().forEach((place, needs) -> needs.forEach(need -> add(numberAt(place), "needs " + need)));
        for (Diagnostic diagnostic : port.diagnostics()) {
            if (diagnostic.code().equals(MergeProblem.SWITCHES_DROPPED.code())
                    || diagnostic.code().equals(MergeProblem.BRANCHES_DROPPED.code())) {
                continue; // conditionals run whether or not their code is read
            }
            Location place = diagnostic.location();
            if (place.file().equals(name)) {
                remarked.add(place.line());
            }
            for (int i = 0; place.file().equals(name) && i < header.extents().size(); i++) {
                HeaderSelection.Extent extent = header.extents().get(i);
                if (header.file().lineIndex(extent.start()) < place.line()
                        && place.line() <= header.file().lineIndex(extent.end()) + 1) {
                    choose(i);
                }
            }
        }
    }

    /** Where the uses of a macro do not all port alike, it takes them all to tell what becomes of it. */
    private void surveyMacros() {
        MacroPlan plan = port.printed().macros();
        for (Expansion expansion : port.text().expansions()) {
            Macro macro = expansion.macro();
            int number = numberOf(expansion);
            if (number < 0) {
                continue;
            }
            if (plan != null && isOfHeader(macro.name()) && isFormula(macro, plan)) {
                formulas.add(macro.identifier());
                continue;
            }
            add(number, "macro " + macro.identifier());
            if (macro.home() != Macro.Home.PREDEFINED
                    && !macro.body().isEmpty()
                    && (plan == null || !plan.isPlainlyKept(macro))) {
                choose(number);
            }
        }
        port.printed().lostUses().forEach(use -> choose(numberOf(use)));
    }

    /** Whether a macro is kept, with nothing said of it, as operators on its parameters and numbers. */
    private boolean isFormula(Macro macro, MacroPlan plan) {
        List<String> parameters = Objects.requireNonNullElse(macro.parameters(), List.of());
        return plan.isPlainlyKept(macro)
                && !remarked.contains(header.file().lineIndex(macro.name().offset()) + 1)
                && plan.bodyOf(macro).stream()
                        .allMatch(word -> Character.isDigit(word.charAt(0))
                                || parameters.contains(word)
                                || OPERATORS.contains(word));
    }

    private int numberOf(Expansion expansion) {
        Expansion outermost = expansion;
        while (outermost.parent() != null) {
            outermost = outermost.parent();
        }
        return numberAt(outermost.site());
    }

    private void surveyLines(List<Line> lines, int[] owners) {
        Map<Integer, StringBuilder> texts = new HashMap<>();
        // Some lines of a declaration may stand in another file, as an initialiser does that the entry point runs.
        int[] elsewhere = new int[header.extents().size()];
        for (Line line : port.lines()) {
            int number = line.source() == null || line.isComment() ? -1 : numberAt(line.source());
            if (number >= 0) {
                elsewhere[number]++;
            }
        }
        for (int i = 0; i < owners.length; i++) {
            Line line = lines.get(i);
            if (line.header() != null) {
                add(owners[i], "includes " + line.header());
            } else if (owners[i] >= 0 && !line.isComment()) {
                elsewhere[owners[i]] -= line.source() == null ? 0 : 1;
                texts.computeIfAbsent(owners[i], unused -> new StringBuilder())
                        .append(line.text())
                        .append('\n');
            }
        }
        for (int number = 0; number < elsewhere.length; number++) {
            choose(elsewhere[number] == 0 ? -1 : number);
        }
        texts.forEach((number, text) -> surveyWords(number, Lexer.spellings(text.toString())));
    }

    /** Each outside name is a trait, and so is each way of using a global. */
    private void surveyWords(int number, List<String> words) {
        if (!ReachedTokens.waitFor(header.extents().get(number).name(), words)) {
            choose(number);
        }
        Set<String> locals = new HashSet<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (!isName(word) || locals.contains(word)) {
                continue;
            }
            if (copied.contains(word)) {
                choose(number);
            } else if (at(words, i - 1).equals(".")) {
                add(at(words, i + 1).equals("(") ? number : -1, "." + word);
            } else if (isDeclared(words, i)) {
                locals.add(word);
                if (!header.mentions(word)) {
                    reserve(word, number);
                }
            } else if (ARITHMETIC.contains(word)
                    && at(words, i + 1).equals("(")
                    && !port.printed().division().names().globals().contains(word)) {
                reserve(word, number);
            } else if (!header.declares(word)
                    && !formulas.contains(word)
                    && !PLAIN.matcher(word).matches()) {
                add(number, at(words, i + 1).equals("(") || isName(at(words, i + 1)) ? word : useAt(words, i));
            }
        }
    }

    private void reserve(String name, int number) {
        reserved.computeIfAbsent(name, unused -> new BitSet()).set(number);
    }

    private static boolean isDeclared(List<String> words, int at) {
        String before = at(words, at - 1);
        return isName(before) && !BEFORE_EXPRESSION.contains(before) && "=;,)[".contains(at(words, at + 1));
    }

    /** A global with its fields or method, whether it is assigned, and the built-in whose first argument it is. */
    private String useAt(List<String> words, int start) {
        boolean passed = at(words, start - 1).equals("(") && takesPlace(at(words, start - 2));
        StringBuilder use = new StringBuilder(passed ? at(words, start - 2) + " " : "").append(words.get(start));
        int next = start + 1;
        for (int depth = 0; next < words.size(); next++) {
            String word = words.get(next);
            if (depth == 0 && word.equals(".")) {
                use.append('.').append(at(words, ++next));
            } else if (depth > 0 || word.equals("[")) {
                depth += word.equals("[") ? 1 : word.equals("]") ? -1 : 0;
            } else {
                break;
            }
        }
        String after = at(words, next);
        boolean assigned = after.endsWith("=") || after.equals("++") || after.equals("--");
        boolean field = !passed && !assigned && !after.equals("(");
        return field ? words.get(start) : use + (assigned ? " " + after : "");
    }

    /** Whether a function of either language takes a resource or a place in memory, and not a value. */
    private static boolean takesPlace(String function) {
        return List.of("atomic", "Interlocked", "image", "tex", "sampler", "isampler", "usampler").stream()
                .anyMatch(function::startsWith);
    }

    private static boolean isName(String word) {
        return Character.isLetter(word.charAt(0)) || word.charAt(0) == '_';
    }

    private static String at(List<String> words, int position) {
        return position >= 0 && position < words.size() ? words.get(position) : "#";
    }

    private int numberAt(Span place) {
        return isOfHeader(place) ? header.numberAt(place.offset()) : -1;
    }

    private boolean isOfHeader(Span place) {
        return place.file().source().equals(header.file().source());
    }

    private boolean choose(int number) {
        if (number >= 0) {
            chosen.set(number);
        }
        return number >= 0;
    }

    private void add(int number, String trait) {
        if (number >= 0) {
            traits.computeIfAbsent(number, unused -> new HashSet<>()).add(trait);
        }
    }
}
