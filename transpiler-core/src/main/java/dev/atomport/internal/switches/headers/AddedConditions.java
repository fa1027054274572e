package dev.atomport.internal.switches.headers;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.switches.Alignment;
import dev.atomport.internal.switches.Branches;
import dev.atomport.internal.switches.Conditions;
import dev.atomport.internal.switches.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what only some readings of a header have under conditions that its source lacks. Readings are known by number. */
final class AddedConditions {
    /** Declarations that more sets of readings than this have are not put under a condition each. */
    private static final int MOST_SETS = 2;

    /** The forms that a resource or the macro of its type may have, with its name. A line has at most one. */
    private static final Map<String, Pattern> FORMS = Map.of(
            "RAW", Pattern.compile("^[^(]*\\b(?:RW)?ByteAddressBuffer (\\w+)[^(]*: register"),
            "ORDERED", Pattern.compile("^(?=.*\\bRasterizerOrdered)(?:\\s*#define |[^#(]* (?=\\w+ : register))(\\w+)"));

    private final String header;
    private final List<BitSet> includers;
    private final IncluderFlags flags;
    /** The macros that the header's own conditions test. */
    private final Set<String> tested;

    private final Set<String> openings = new HashSet<>();

    AddedConditions(String header, List<BitSet> includers, Set<String> tested, IncluderFlags flags) {
        this.header = header;
        this.includers = includers;
        this.tested = tested;
        this.flags = flags;
    }

    boolean isEmpty() {
        return openings.isEmpty();
    }

    /** One text that is each of these versions in the readings that have it. */
    List<Line> merge(Map<List<Line>, BitSet> versions, BitSet active) {
        Alignment alignment = new Alignment();
        List<BitSet> holders = List.copyOf(versions.values());
        int version = 0;
        for (List<Line> lines : versions.keySet()) {
            alignment.add(version++, lines);
        }
        List<Alignment.Shared> aligned = new ArrayList<>();
        for (Alignment.Shared line : alignment.lines()) {
            BitSet all = new BitSet();
            line.versions().stream().forEach(each -> all.or(holders.get(each)));
            aligned.add(new Alignment.Shared(line.line(), line.key(), all));
        }
        List<Line> merged = new ArrayList<>();
        for (int start = 0, end = 0; start < aligned.size(); start = end) {
            boolean common = aligned.get(start).versions().equals(active);
            while (end < aligned.size() && aligned.get(end).versions().equals(active) == common) {
                end++;
            }
            merged.addAll(run(aligned.subList(start, end), active));
        }
        return merged;
    }

    /** Lines that all readings have, or of which none is in all. */
    private List<Line> run(List<Alignment.Shared> run, BitSet active) {
        List<Line> lines = run.stream().map(Alignment.Shared::line).toList();
        // Comments and #undefs do the other readings no harm.
        if (run.get(0).versions().equals(active)
                || lines.stream().allMatch(line -> line.isComment() || line.isDirective("undef"))) {
            return lines;
        }
        Set<String> words = wordsOf(lines);
        Map<String, BitSet> forms = formsIn(run);
        if (lines.stream().allMatch(AddedConditions::isWhole)
                && run.stream().map(Alignment.Shared::versions).distinct().count() > MOST_SETS) {
            List<Line> each = new ArrayList<>(
                    lines.stream().filter(AddedConditions::isLayout).toList());
            each.addAll(Branches.invent(
                    apart(run, active), active, (wanted, reaching) -> condition(wanted, reaching, words, forms)));
            return each;
        } else if (lines.stream().allMatch(line -> line.header() != null)) {
            // These have nothing to do with each other, so nesting them would gain nothing.
            List<Line> each = new ArrayList<>();
            run.stream().filter(line -> isLayout(line.line())).forEach(line -> each.add(line.line()));
            for (Alignment.Shared line : run) {
                each.addAll(isLayout(line.line()) ? List.of() : enclose(List.of(line.line()), line.versions(), active));
            }
            return each;
        }
        return Branches.invent(gathered(run), active, (wanted, reaching) -> condition(wanted, reaching, words, forms));
    }

    /** Whether it is an {@code #include} or a whole declaration. */
    static boolean isWhole(Line line) {
        String text = line.text();
        return line.header() != null
                || (!Character.isWhitespace(text.charAt(0))
                        && !text.startsWith("}")
                        && !line.isComment()
                        && (text.endsWith("\n}")
                                || text.endsWith("\n};")
                                || (text.endsWith(";") && !text.contains("\n"))));
    }

    /** The same with one branch for each different list of lines, which repeats some and nests nothing. */
    private static List<Alignment.Shared> apart(List<Alignment.Shared> run, BitSet active) {
        Map<List<Line>, BitSet> lists = new LinkedHashMap<>();
        active.stream()
                .forEach(reading -> lists.computeIfAbsent(
                                run.stream()
                                        .filter(each -> each.versions().get(reading) && !isLayout(each.line()))
                                        .map(Alignment.Shared::line)
                                        .toList(),
                                unused -> new BitSet())
                        .set(reading));
        List<Alignment.Shared> apart = new ArrayList<>();
        lists.forEach((lines, readings) -> lines.forEach(line -> apart.add(new Alignment.Shared(line, "", readings))));
        return apart;
    }

    /** Where some readings declare a resource in a form that their use of it forces, a macro that says so, with their includers. */
    private Map<String, BitSet> formsIn(List<Alignment.Shared> run) {
        Map<String, BitSet> forms = new LinkedHashMap<>();
        for (Alignment.Shared each : run) {
            FORMS.forEach((form, pattern) -> {
                Matcher match = pattern.matcher(each.line().text());
                if (match.find()) {
                    forms.computeIfAbsent("ATOMPORT_" + form + "_" + match.group(1), unused -> new BitSet())
                            .or(includersOf(each.versions()));
                }
            });
        }
        return forms;
    }

    /** Whether it includes the offsets of a struct, which do a reading that lacks them no harm. */
    private static boolean isLayout(Line line) {
        String name = line.header();
        return name != null && Reading.isLayout(name);
    }

    /** Where no reading is in two different sets, the lines of each set go together, and need one condition. */
    private static List<Alignment.Shared> gathered(List<Alignment.Shared> run) {
        Map<BitSet, List<Alignment.Shared>> sets = new LinkedHashMap<>();
        run.forEach(line -> sets.computeIfAbsent(line.versions(), unused -> new ArrayList<>())
                .add(line));
        BitSet seen = new BitSet();
        for (BitSet each : sets.keySet()) {
            if (seen.intersects(each)) {
                return run;
            }
            seen.or(each);
        }
        return sets.values().stream().flatMap(List::stream).toList();
    }

    /** Lines for some of the readings that reach them. */
    List<Line> enclose(List<Line> body, BitSet wanted, BitSet reaching) {
        if (body.isEmpty() || wanted.equals(reaching)) {
            return body;
        }
        List<Line> lines = new ArrayList<>(body);
        lines.set(0, body.get(0).withBlanks(0));
        lines.add(
                0,
                Line.of(
                        Conditions.opening(condition(wanted, reaching, tested, Map.of())),
                        body.get(0).blanks()));
        lines.add(Line.of("#endif", 0));
        return lines;
    }

    private Set<String> wordsOf(List<Line> lines) {
        Set<String> words = new HashSet<>(tested);
        for (Line line : lines) {
            words.addAll(Lexer.spellings(line.text()));
            if (line.source() != null) {
                words.addAll(Lexer.spellings(line.source().location().lineText()));
            }
        }
        return words;
    }

    private String condition(BitSet wanted, BitSet reaching, Set<String> words, Map<String, BitSet> forms) {
        BitSet others = (BitSet) reaching.clone();
        others.andNot(wanted);
        String condition = flags.condition(header, includersOf(wanted), includersOf(others), words, forms);
        openings.add(Conditions.opening(condition));
        return condition;
    }

    private BitSet includersOf(BitSet readings) {
        BitSet all = new BitSet();
        readings.stream().forEach(reading -> all.or(includers.get(reading)));
        return all;
    }

    /** The lines without an {@code #endif} of ours that the same {@code #if} follows at once. */
    List<Line> joined(List<Line> lines) {
        List<Line> result = new ArrayList<>();
        Deque<String> open = new ArrayDeque<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            boolean single = line.text().indexOf('\n') < 0;
            if (single && line.isDirective("endif") && !open.isEmpty()) {
                String next = i + 1 < lines.size() ? lines.get(i + 1).text() : "";
                if (openings.contains(next) && next.equals(open.element())) {
                    i++;
                    continue;
                }
                open.pop();
            } else if (single && line.isDirective("el") && !open.isEmpty()) {
                open.pop();
                open.push("");
            } else if (single && line.isDirective("if")) {
                open.push(line.text());
            }
            result.add(line);
        }
        return result;
    }
}
