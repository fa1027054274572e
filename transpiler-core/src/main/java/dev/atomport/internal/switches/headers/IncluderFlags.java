package dev.atomport.internal.switches.headers;

import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.switches.Line;
import dev.atomport.internal.switches.MergeProblem;
import dev.atomport.internal.switches.Question;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The conditions by which a header tells its includers apart where its source had no need to. They ask for the macros that
 * the includers have, or for their stage. If no short one does, the includers on one side define a macro for the purpose.
 *
 * <p>{@code discard} is for one stage only, so in GLSL its function stands in {@code #if defined(ATOMPORT_FRAGMENT_STAGE)}.
 */
final class IncluderFlags {
    /** How many questions a condition may ask of the macros that the code mentions, and of any. A longer one holds by chance. */
    private static final int MOST_RELATED = 8;

    private static final int MOST_UNRELATED = 2;

    /** Begins the macro that picks one of the entry points in a header. */
    private static final String ENTRY = "ATOMPORT_ENTRY_";

    /** Begins a macro that says no more than which shaders are alike. */
    private static final String LIKE = "ATOMPORT_LIKE_";

    private static final Pattern CONDITION = Pattern.compile("#[ \\t]*(?:el)?if.*");

    /** All the project's, in the order of their numbers, and the shader of each. */
    private final List<Includer> includers = new ArrayList<>();

    private final List<KeptHeaders.Member> shaders = new ArrayList<>();
    private final IdentityHashMap<KeptHeaders.Member, Integer> firstNumbers = new IdentityHashMap<>();
    private final Map<String, List<Question>> questions = new HashMap<>();
    /** For each macro that a condition asks for, the includers that reach it. */
    private final Map<String, BitSet> asked = new TreeMap<>();
    /** For each macro that was made for a condition, the includers that define it. */
    private final Map<String, BitSet> made = new LinkedHashMap<>();

    /** The macros that stand for code in some shader, and so are no switches that would explain a difference. */
    private final Set<String> code = new HashSet<>();

    private @Nullable Set<String> ofHeaders;
    private @Nullable Map<String, Integer> tests;

    IncluderFlags(List<KeptHeaders.Member> members) {
        for (KeptHeaders.Member member : members) {
            firstNumbers.put(member, includers.size());
            includers.addAll(member.draft().includers());
            shaders.addAll(Collections.nCopies(member.draft().includers().size(), member));
        }
    }

    List<Includer> includers() {
        return includers;
    }

    /** A condition in a header that holds for the wanted includers and not for the others, round code with these words.
     * {@code forms} has macros that would say how some includers differ there, if those defined them. */
    String condition(String header, BitSet wanted, BitSet others, Set<String> words, Map<String, BitSet> forms) {
        Refusal indistinct = MergeProblem.HEADER_INLINED.refuse(
                Origin.at(new SourceFile(shaders.get(0).source(), null).start()), header, "no condition serves");
        if (wanted.intersects(others)) {
            throw indistinct;
        }
        BitSet reaching = (BitSet) wanted.clone();
        reaching.or(others);
        List<Question> all = new ArrayList<>(questions.computeIfAbsent(header, this::questionsIn));
        // A macro is compared only if it is a number in every includer that gets there.
        Map<String, BitSet> numbered = new HashMap<>();
        all.stream()
                .filter(each -> each.text().contains(" == "))
                .forEach(each -> numbered.computeIfAbsent(each.about(), unused -> new BitSet())
                        .or(each.holds()));
        all.removeIf(each ->
                each.text().contains("= ") && !isWithin(reaching, numbered.getOrDefault(each.about(), reaching)));
        List<Question> related = all.stream()
                .filter(question -> question.about().isEmpty() || words.contains(question.about()))
                .toList();
        String condition = shortest(wanted, reaching, related, MOST_RELATED, indistinct);
        all.removeIf(question -> question.text().contains(ENTRY) || code.contains(question.about()));
        if (condition == null || termsIn(condition) > 1) {
            condition = byForm(forms, wanted, others).orElse(condition);
        }
        condition = condition != null ? condition : shortest(wanted, reaching, all, MOST_UNRELATED, indistinct);
        condition = condition != null ? condition : byOwnMacro(wanted, others);
        for (String word : Lexer.spellings(condition)) {
            if (Lexer.isWordPart(word.charAt(0)) && !Character.isDigit(word.charAt(0)) && !word.equals("defined")) {
                asked.computeIfAbsent(word, unused -> new BitSet()).or(reaching);
            }
        }
        return condition;
    }

    private static @Nullable String shortest(
            BitSet wanted, BitSet reaching, List<Question> allowed, int most, Refusal indistinct) {
        try {
            String condition = Question.condition(wanted, reaching, allowed, (one, other) -> indistinct);
            return termsIn(condition) <= most ? condition : null;
        } catch (Refusal none) {
            return null;
        }
    }

    private static int termsIn(String condition) {
        return condition.split("&&|\\|\\|", -1).length;
    }

    /** Those on the side that has a form define its macro. It may also have some that lack the declaration. */
    private Optional<String> byForm(Map<String, BitSet> forms, BitSet wanted, BitSet others) {
        List<String> names = new ArrayList<>(forms.keySet());
        names.sort(Comparator.comparing(name -> !wanted.equals(forms.get(name)) && !others.equals(forms.get(name))));
        for (String name : names) {
            BitSet having = Objects.requireNonNull(forms.get(name));
            boolean holds = having.intersects(wanted);
            BitSet side = holds ? wanted : others;
            BitSet rest = holds ? others : wanted;
            if (having.intersects(side) && !having.intersects(rest) && agrees(name, side, rest)) {
                made.computeIfAbsent(name, unused -> new BitSet()).or(side);
                return Optional.of((holds ? "defined(" : "!defined(") + name + ")");
            }
        }
        return Optional.empty();
    }

    /** Whether some includers may define a macro and others not, as far as earlier conditions ask for it. */
    private boolean agrees(String macro, BitSet defining, BitSet others) {
        BitSet defined = made.getOrDefault(macro, new BitSet());
        BitSet undefined = (BitSet) asked.getOrDefault(macro, new BitSet()).clone();
        undefined.andNot(defined);
        return !defined.intersects(others) && !undefined.intersects(defining);
    }

    /** Those on the smaller side define a macro that is named after the first of them. */
    private String byOwnMacro(BitSet wanted, BitSet others) {
        for (Map.Entry<String, BitSet> each : made.entrySet()) {
            if (!each.getKey().startsWith(LIKE)) {
                continue;
            }
            if (isWithin(wanted, each.getValue()) && !others.intersects(each.getValue())) {
                return "defined(" + each.getKey() + ")";
            } else if (isWithin(others, each.getValue()) && !wanted.intersects(each.getValue())) {
                return "!defined(" + each.getKey() + ")";
            }
        }
        BitSet side = wanted.cardinality() <= others.cardinality() ? wanted : others;
        String label = shaders.get(side.nextSetBit(0)).label().toUpperCase(Locale.ROOT);
        String stem = (LIKE + label).replaceAll("[^A-Z0-9]+", "_").replaceAll("_$", "");
        String name = stem;
        for (int number = 2; made.containsKey(name); number++) {
            name = stem + "_" + number;
        }
        made.put(name, side);
        return (side.equals(wanted) ? "defined(" : "!defined(") + name + ")";
    }

    private static boolean isWithin(BitSet inner, BitSet outer) {
        return inner.stream().allMatch(outer::get);
    }

    /** Of two that serve alike, a condition asks the first: the stage, and then of what the headers test the rarest. */
    private List<Question> questionsIn(String header) {
        Map<String, Question> all = new LinkedHashMap<>();
        Map<String, Question> numbers = new TreeMap<>();
        BitSet readers = new BitSet();
        for (int i = 0; i < includers.size(); i++) {
            readers.set(i, includers.get(i).macros().containsKey(header));
            ask(all, Question.defined("", stageFlag(includers.get(i)), new BitSet()), i);
        }
        for (int i : readers.stream().toArray()) {
            Map<String, String> macros =
                    Objects.requireNonNull(includers.get(i).macros().get(header));
            for (String name : new TreeSet<>(macros.keySet())) {
                String value = Objects.requireNonNull(macros.get(name));
                if (!definedByHeaders().contains(name) && name.matches("(?!GL_|__)\\w+")) {
                    ask(all, Question.defined(name, name, new BitSet()), i);
                    if (value.matches("0|[1-9]\\d{0,8}")) {
                        ask(numbers, equality(name, value), i);
                    } else if (!value.isEmpty() && !includers.get(i).defines().containsKey(name)) {
                        code.add(name);
                    }
                }
            }
            includers
                    .get(i)
                    .sets()
                    .getOrDefault(header, Map.of())
                    .forEach((name, value) -> ask(numbers, equality(name, value), i));
            ask(all, Question.defined("main", entryFlag(includers.get(i)), new BitSet()), i);
            for (String flag : includers.get(i).flags().keySet()) {
                ask(all, Question.defined(flag.substring(0, flag.lastIndexOf("_IS_")), flag, new BitSet()), i);
            }
        }
        askTested(header, readers, all);
        List<Question> list = new ArrayList<>(all.values());
        list.sort(Comparator.comparing((Question question) -> !question.about().isEmpty())
                .thenComparing(question -> !testsByHeaders().containsKey(question.about()))
                .thenComparingInt(question -> question.holds().cardinality())
                .thenComparingInt(question -> -testsByHeaders().getOrDefault(question.about(), 0)));
        list.addAll(numbers.values());
        List.copyOf(list).forEach(question -> list.add(question.negated(includers.size())));
        return list;
    }

    /** A macro that another header defines can be asked for where this one tests it for every reader. */
    private void askTested(String header, BitSet readers, Map<String, Question> all) {
        Map<String, BitSet> testers = new TreeMap<>();
        Map<String, BitSet> holders = new HashMap<>();
        readers.stream()
                .forEach(i -> includers
                        .get(i)
                        .macros()
                        .getOrDefault(header, Map.of())
                        .forEach((key, state) -> {
                            if (key.startsWith(Includer.TESTED)) {
                                String name = key.substring(Includer.TESTED.length());
                                testers.computeIfAbsent(name, unused -> new BitSet())
                                        .set(i);
                                holders.computeIfAbsent(name, unused -> new BitSet())
                                        .set(i, !state.equals(Includer.UNDEFINED));
                            }
                        }));
        testers.forEach((name, own) -> {
            if (own.equals(readers) && definedByHeaders().contains(name)) {
                Question question = Question.defined(name, name, Objects.requireNonNull(holders.get(name)));
                all.put(question.text(), question);
            }
        });
    }

    private static Question equality(String macro, String number) {
        return new Question(macro, macro + " == " + number, macro + " != " + number, new BitSet());
    }

    private static void ask(Map<String, Question> questions, Question question, int includer) {
        questions.computeIfAbsent(question.text(), unused -> question).holds().set(includer);
    }

    private static String entryFlag(Includer includer) {
        return ENTRY + includer.entry().replaceAll("\\W+", "_");
    }

    private static String stageFlag(Includer includer) {
        return "ATOMPORT_" + includer.stage().name() + "_STAGE";
    }

    /** How often each word stands in the headers' own conditions. */
    private Map<String, Integer> testsByHeaders() {
        if (tests == null) {
            Set<String> seen = new HashSet<>();
            Map<String, Integer> counts = new HashMap<>();
            includers.stream()
                    .flatMap(includer -> includer.readings().stream())
                    .filter(reading -> reading.file() != null && seen.add(reading.name()))
                    .flatMap(reading -> CONDITION
                            .matcher(Objects.requireNonNull(reading.file()).text())
                            .results())
                    .flatMap(condition -> Lexer.spellings(condition.group()).stream())
                    .forEach(word -> counts.merge(word, 1, Integer::sum));
            tests = counts;
        }
        return tests;
    }

    /** Whether such a macro is defined depends on where it is asked. */
    private Set<String> definedByHeaders() {
        if (ofHeaders == null) {
            Set<Reading> readings = Collections.newSetFromMap(new IdentityHashMap<>());
            Set<Line> lines = Collections.newSetFromMap(new IdentityHashMap<>());
            includers.forEach(includer -> readings.addAll(includer.readings()));
            readings.forEach(reading -> lines.addAll(reading.lines()));
            ofHeaders = new HashSet<>(lines.stream().map(Line::macro).toList());
        }
        return ofHeaders;
    }

    /** The lines that a shader needs before its first header. */
    List<Line> definitionsFor(KeptHeaders.Member member) {
        List<Line> lines = new ArrayList<>();
        int first = Objects.requireNonNull(firstNumbers.get(member));
        List<Includer> own = member.draft().includers();
        asked.forEach((macro, askers) -> {
            BitSet wanted = new BitSet();
            BitSet reaching = new BitSet();
            String value = "";
            for (int i = 0; i < own.size(); i++) {
                String needed = askers.get(first + i) ? valueToDefine(macro, first + i) : null;
                reaching.set(own.get(i).number(), askers.get(first + i));
                wanted.set(own.get(i).number(), needed != null);
                value = needed == null ? value : needed;
            }
            if (!wanted.isEmpty()) {
                String definition = ("#define " + macro + " " + value).strip();
                String condition = wanted.equals(reaching)
                        ? null
                        : member.draft().conditions().apply(wanted, reaching);
                lines.add(Line.of(
                        condition == null ? definition : "#if " + condition + "\n" + definition + "\n#endif",
                        lines.isEmpty() ? 1 : 0));
            }
        });
        return lines;
    }

    /** Null if an includer does not have a macro, or gets it from its build or its own lines. */
    private @Nullable String valueToDefine(String macro, int number) {
        Includer includer = includers.get(number);
        if (macro.equals(stageFlag(includer))
                || macro.equals(entryFlag(includer))
                || made.getOrDefault(macro, new BitSet()).get(number)
                || !includer.flags().getOrDefault(macro, true)) {
            return "";
        }
        boolean has = includer.checked().get(0).defines().containsKey(macro)
                || shaders.get(number).lines().stream().anyMatch(line -> macro.equals(line.macro()));
        return has ? null : includer.defines().get(macro);
    }
}
