package dev.atomport.internal.switches.headers;

import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.Line;
import dev.atomport.internal.tree.Decisions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The reading of a header that was ported whole, which spares later shaders in the same context most of it. They read what
 * they name and the {@linkplain Representatives representatives}. If that ports to the same code as it did here, the rest
 * is taken from here.
 */
public final class WholeReading {
    private final Reading whole;
    /** For each line, the declaration that it belongs to, or -1. */
    private final int[] owners;

    private final BitSet representatives;
    private final BitSet named;
    private final Map<String, BitSet> reserved;

    /** The offsets of the definitions that unread code relies on, though no representative has to use them. */
    private final Set<Integer> relied = new HashSet<>();

    /** The lines that are code or definitions, and belong to no declaration. */
    private final BitSet loose = new BitSet();
    /** Those of each declaration. */
    private final Map<Integer, List<Integer>> owned = new HashMap<>();

    /** The line of each definition, by its offset. */
    private final NavigableMap<Integer, Integer> definitionAt = new TreeMap<>();

    /** The same by its name, unless the port has had to do without it. */
    private final Map<String, List<Integer>> macros = new HashMap<>();

    private final Decisions.Made unasked;

    /** The reading is one of the port's, and of this header. */
    public WholeReading(Reading whole, HeaderSelection header, Representatives.Port port) {
        this.whole = whole;
        List<Line> lines = whole.lines();
        owners = new int[lines.size()];
        for (int i = 0; i < owners.length; i++) {
            Span source = lines.get(i).source();
            owners[i] = source == null ? -1 : header.numberAt(source.offset());
        }
        BitSet beside = adoptAddedLines();
        Representatives search = Representatives.of(header, lines, owners, port);
        reserved = search.reserved();
        surveyDefinitions(search.formulas());
        named = header.unnamed();
        named.flip(0, header.extents().size());
        representatives = search.declarations();
        representatives.or(beside);
        for (int i = 0; i < owners.length; i++) {
            if (!counts(whole, lines.get(i))) {
                continue;
            }
            if (owners[i] < 0) {
                loose.set(i);
            } else {
                owned.computeIfAbsent(owners[i], unused -> new ArrayList<>()).add(i);
            }
        }
        List<Decisions.Key> unused = new ArrayList<>();
        for (Decisions.Key key : port.decided().unused()) {
            int number = key.header().equals(whole.name()) ? header.numberAt(key.offset()) : -1;
            if (number >= 0 && !representatives.get(number)) {
                unused.add(key);
            }
        }
        unasked = new Decisions.Made(List.of(), Set.of(), Set.copyOf(unused));
    }

    private void surveyDefinitions(Set<String> formulas) {
        for (int i = 0; i < owners.length; i++) {
            Line line = whole.lines().get(i);
            Span source = line.source();
            if (source != null && defines(whole, line)) {
                String name = (line.isComment() ? line.withText(line.text().replaceFirst("//", "")) : line).macro();
                definitionAt.put(source.offset(), i);
                macros.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(i);
                if (formulas.contains(name)) {
                    relied.add(source.offset());
                }
            }
        }
    }

    /**
     * A line without a place in the header belongs to the declaration round it. Between two it might be either's, and those
     * are returned.
     */
    private BitSet adoptAddedLines() {
        BitSet beside = new BitSet();
        int previous = -1;
        for (int i = 0; i < owners.length; i++) {
            if (whole.lines().get(i).source() == null) {
                continue;
            }
            int before = previous < 0 ? -1 : owners[previous];
            if (before == owners[i]) {
                Arrays.fill(owners, previous + 1, i, before);
            } else if (previous + 1 < i) {
                beside.set(Math.max(0, before), before + 1);
                beside.set(Math.max(0, owners[i]), owners[i] + 1);
            }
            previous = i;
        }
        return beside;
    }

    public boolean isOfSameReading(WholeReading other) {
        return whole.equals(other.whole);
    }

    /** The declarations that every shader must read. */
    public BitSet representatives() {
        return representatives;
    }

    /** Those that the shader named, which may have been ported for it alone until another has been seen to agree. */
    public BitSet named() {
        return named;
    }

    /** The names that a global of the shader would contest with some declarations. */
    public Map<String, BitSet> reserved() {
        return reserved;
    }

    /** What the port took for granted about the others, which the project's plan may yet overturn. */
    public Decisions.Made unasked() {
        return unasked;
    }

    /**
     * The whole reading that an abridged one stands for, or null if it disagrees with this.
     *
     * @param words those of the port, if it has omitted any macros
     * @param expanded the macros that the shader uses
     */
    public @Nullable Reading complete(
            Reading abridged, HeaderSelection header, List<String> words, Set<String> expanded) {
        List<Line> own =
                abridged.lines().stream().filter(line -> counts(abridged, line)).toList();
        BitSet expected = (BitSet) loose.clone();
        Set<Integer> settled = new HashSet<>(abridged.settled());
        settled.addAll(relied);
        BitSet omitted = omittedBy(header);
        expected.andNot(omitted);
        for (int offset : omitted.isEmpty() ? Set.<Integer>of() : whole.settled()) {
            Integer line = definitionAt.get(offset);
            if (line == null || omitted.get(line)) {
                settled.add(offset);
            }
        }
        for (String word : omitted.isEmpty() ? List.<String>of() : words) {
            if (macros.getOrDefault(word, List.of()).stream().anyMatch(omitted::get)) {
                return null; // the port has another use for the name
            }
        }
        BitSet read = header.unread();
        read.flip(0, header.extents().size());
        read.stream().forEach(number -> owned.getOrDefault(number, List.of()).forEach(expected::set));
        if (expected.cardinality() != own.size()
                || !takenWithin(abridged, header).equals(takenWithin(whole, header))) {
            return null;
        }
        // A macro is ported by its uses, of which the shader may have others.
        Map<Integer, Line> definitions = new HashMap<>();
        int at = -1;
        for (Line line : own) {
            at = expected.nextSetBit(at + 1);
            Line known = whole.lines().get(at);
            if (isAlike(line, known)
                    || (isReliedOn(known)
                            && !expanded.contains(known.macro())
                            && abridged.isProvisional(line)
                            && Objects.equals(line.source(), known.source()))) {
                continue;
            } else if (!defines(abridged, line)
                    || !defines(whole, known)
                    || !Objects.equals(line.source(), known.source())
                    || isReliedOn(known)) {
                return null;
            }
            definitions.put(at, line.withBlanks(known.blanks()));
        }
        Reading frame = abridged.withSettled(settled);
        if (definitions.isEmpty() && frame.withLines(List.of()).equals(whole.withLines(List.of()))) {
            return whole;
        }
        List<Line> lines = new ArrayList<>(whole.lines());
        definitions.forEach(lines::set);
        return frame.withLines(lines);
    }

    private boolean isReliedOn(Line line) {
        Span source = line.source();
        return source != null && relied.contains(source.offset());
    }

    /** The lines of the definitions that the preprocessor has jumped over. */
    private BitSet omittedBy(HeaderSelection header) {
        BitSet lines = new BitSet();
        for (Span text : header.omitted()) {
            definitionAt.subMap(text.offset(), text.end()).values().forEach(lines::set);
        }
        return lines;
    }

    /** The branches that a reading takes inside declarations, read or not. */
    private static List<Integer> takenWithin(Reading reading, HeaderSelection header) {
        List<Integer> taken = new ArrayList<>(reading.taken());
        taken.removeIf(offset -> header.numberAt(offset) < 0);
        return taken;
    }

    /** Comments come and go with the declarations beside them. */
    private static boolean counts(Reading reading, Line line) {
        return !line.isComment() || reading.isProvisional(line);
    }

    private static boolean defines(Reading reading, Line line) {
        return line.source() != null && (line.isDirective("define") || reading.isProvisional(line));
    }

    private static boolean isAlike(Line one, Line other) {
        return Objects.equals(one.header(), other.header())
                && (one.text().equals(other.text())
                        || (!one.isComment() && Lexer.spellings(one.text()).equals(Lexer.spellings(other.text()))));
    }
}
