package dev.atomport.samples;

import dev.atomport.Language;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Plants one fault at a time in the text of a port, in every place where it fits. Not every result compiles. */
final class Mutator {
    private static final Pattern ATOMIC = Pattern.compile(
            "(?:(\\w+)\\.)?\\b(Interlocked|atomic|imageAtomic)(Add|And|Or|Xor|Min|Max|Exchange|CompareExchange|CompSwap)(64)?\\(");
    private static final Pattern BARRIER = Pattern.compile("\\b(barrier|\\w+WithGroupSync)\\(\\);");
    private static final Pattern INTEGER_TYPE = Pattern.compile("\\b(u?int(64_t|[234])?|[iu]vec[234])\\b");
    private static final Pattern STRUCT_END = Pattern.compile("struct \\w+\\s*\\{[^}]*(\\})");
    private static final Pattern RAW_STRIDE =
            Pattern.compile("\\.(?:Load|Store|Interlocked)[\\w<>]*\\([^;]*?\\* (\\d+)");
    private static final List<String> OPERATIONS = List.of("Add", "Or", "Xor", "Max", "Exchange", "Min", "And");
    private static final Map<String, String> OPERATORS = Map.of("Add", "+", "And", "&", "Or", "|", "Xor", "^");

    private final String text;
    private final boolean hlsl;
    private final List<Mutant> mutants = new ArrayList<>();

    /** The kinds of fault. */
    enum Fault {
        ANOTHER_OPERATION,
        COMPARE_AND_VALUE_SWAPPED,
        NEW_VALUE_FOR_OLD,
        SIGNEDNESS,
        ATOMIC_MADE_PLAIN,
        BARRIER_DROPPED,
        LIFTED_OUT_OF_ITS_CONDITION,
        ANOTHER_STRIDE,
        OPERAND_OFF_BY_ONE
    }

    /** A whole shader, and the part of it that is new. */
    record Mutant(Fault fault, String change, String text) {}

    /** A call of an atomic. {@code place} reads its destination, and {@code operands} follow those that name it. */
    private record Site(MatchResult head, int end, List<String> arguments, int firstOperand) {
        String operation() {
            return head.group(3);
        }

        boolean compares() {
            return operation().startsWith("Comp");
        }

        int valueIndex() {
            return firstOperand + (compares() ? 1 : 0);
        }

        @Nullable
        String out() {
            return arguments.size() > valueIndex() + 1 ? arguments.get(valueIndex() + 1) : null;
        }

        String with(List<String> others) {
            return head.group() + String.join(", ", others) + ")";
        }

        /** What the operation stores over an old value. */
        String result(String old) {
            String value = "(" + arguments.get(valueIndex()) + ")";
            return switch (operation()) {
                case "Exchange" -> value;
                case "Min", "Max" -> operation().toLowerCase(Locale.ROOT) + "(" + old + ", " + value + ")";
                case "CompareExchange", "CompSwap" ->
                    "(" + old + " == (" + arguments.get(firstOperand) + ") ? " + value + " : " + old + ")";
                default -> "(" + old + " " + OPERATORS.get(operation()) + " " + value + ")";
            };
        }
    }

    private Mutator(String text, Language language) {
        this.text = text;
        hlsl = language == Language.HLSL;
    }

    static List<Mutant> mutate(String port, Language language) {
        Mutator mutator = new Mutator(port.replaceAll("//.*", ""), language);
        mutator.each(ATOMIC).forEach(head -> mutator.atomic(mutator.site(head)));
        mutator.declarations();
        return mutator.mutants;
    }

    private List<MatchResult> each(Pattern pattern) {
        return pattern.matcher(text).results().toList();
    }

    private void plant(Fault fault, int start, int end, String replacement) {
        String changed = text.substring(0, start) + replacement + text.substring(end);
        String change = "line " + text.substring(0, start + 1).lines().count() + ": " + replacement.strip();
        // GLSL's atomics are expressions, so what replaces one keeps the old value in a global.
        String global = hlsl ? "" : "uint oldValue;\n";
        mutants.add(new Mutant(fault, change, changed.replaceFirst("(?m)^(?=layout|struct)", global)));
    }

    private void declarations() {
        for (MatchResult barrier : each(BARRIER)) {
            plant(Fault.BARRIER_DROPPED, barrier.start(), barrier.end(), "");
            plant(
                    Fault.BARRIER_DROPPED,
                    barrier.start(),
                    barrier.end(),
                    hlsl ? "GroupMemoryBarrier();" : "memoryBarrierShared();");
        }
        for (MatchResult type : each(INTEGER_TYPE)) {
            String name = type.group();
            String other = name.contains("vec")
                    ? (name.startsWith("u") ? "i" : "u") + name.substring(1)
                    : name.startsWith("u") ? name.substring(1) : "u" + name;
            plant(Fault.SIGNEDNESS, type.start(), type.end(), other);
        }
        for (MatchResult end : each(STRUCT_END)) {
            plant(Fault.ANOTHER_STRIDE, end.start(1), end.start(1), "uint extra; ");
        }
        for (MatchResult stride : each(RAW_STRIDE)) {
            plant(
                    Fault.ANOTHER_STRIDE,
                    stride.start(1),
                    stride.end(1),
                    String.valueOf(2 * Integer.parseInt(stride.group(1))));
        }
    }

    private Site site(MatchResult head) {
        List<String> arguments = new ArrayList<>();
        int start = head.end();
        int at = start;
        for (int depth = 1; depth > 0; at++) {
            char c = text.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 || (depth == 1 && c == ',')) {
                arguments.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        return new Site(head, at, arguments, head.group(2).equals("imageAtomic") ? 2 : 1);
    }

    private void atomic(Site site) {
        int start = site.head().start();
        int known = OPERATIONS.indexOf(site.operation());
        for (int step = 1; known >= 0 && step <= 2; step++) {
            plant(
                    Fault.ANOTHER_OPERATION,
                    site.head().start(3),
                    site.head().end(3),
                    OPERATIONS.get((known + step) % OPERATIONS.size()));
        }
        List<String> arguments = new ArrayList<>(site.arguments());
        if (site.compares()) {
            Collections.swap(arguments, site.firstOperand(), site.valueIndex());
            plant(Fault.COMPARE_AND_VALUE_SWAPPED, start, site.end(), site.with(arguments));
        }
        arguments = new ArrayList<>(site.arguments());
        arguments.set(site.valueIndex(), "(" + arguments.get(site.valueIndex()) + ") + 1u");
        plant(Fault.OPERAND_OFF_BY_ONE, start, site.end(), site.with(arguments));
        String call = site.with(site.arguments());
        String out = site.out();
        if (!hlsl) {
            plant(
                    Fault.NEW_VALUE_FOR_OLD,
                    start,
                    site.end(),
                    "(oldValue = " + call + ", " + site.result("oldValue") + ")");
        } else if (out != null) {
            plant(Fault.NEW_VALUE_FOR_OLD, start, site.end(), call + "; " + out + " = " + site.result(out));
        }
        plant(Fault.ATOMIC_MADE_PLAIN, start, site.end(), plain(site));
        liftOut(site);
    }

    private String plain(Site site) {
        String place = site.arguments().get(0);
        String raw = site.head().group(1);
        if (site.firstOperand() == 2) {
            String texel = place + ", " + site.arguments().get(1);
            return "(oldValue = imageLoad(" + texel + ").x, imageStore(" + texel + ", uvec4(" + site.result("oldValue")
                    + ")), oldValue)";
        } else if (!hlsl) {
            return "(oldValue = " + place + ", " + place + " = " + site.result("oldValue") + ", oldValue)";
        }
        String read = raw == null ? place : raw + ".Load(" + place + ")";
        String write = raw == null
                ? place + " = " + site.result(read)
                : raw + ".Store(" + place + ", " + site.result(read) + ")";
        return (site.out() == null ? "" : site.out() + " = " + read + "; ") + write;
    }

    /** Makes the atomic run whatever the nearest condition before it says. */
    private void liftOut(Site site) {
        int condition = text.lastIndexOf("if (", site.head().start());
        int line = text.lastIndexOf('\n', site.head().start()) + 1;
        if (condition >= 0 && condition < line) {
            int lineEnd = text.indexOf('\n', site.end());
            plant(
                    Fault.LIFTED_OUT_OF_ITS_CONDITION,
                    condition,
                    lineEnd,
                    text.substring(line, lineEnd) + " " + text.substring(condition, line));
        }
    }
}
