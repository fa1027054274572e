package dev.atomport.internal.switches.headers;

import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.switches.DroppedSwitches;
import dev.atomport.internal.switches.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Makes a macro of a binding that differs between the ports of a header, as when one shader's own resource has taken it.
 * The declaration, and all that depends on it, can then stay in the header.
 *
 * <pre>
 * layout(binding = 0) uniform Frame {...};   in most ports, and binding = 4 in one
 * layout(binding = Frame_BINDING) uniform Frame {...};   after a default of 0, and that one defines the macro as 4
 * </pre>
 */
final class BindingMacros {
    private static final String MARK = "__marked";

    private final Map<BatchMember, List<Line>> ports;
    private final Set<String> made = new HashSet<>();
    private final Map<BatchMember, List<Line>> definitions = new HashMap<>();

    /** A line of one port, and the tokens in it that give a binding. */
    private record Use(BatchMember member, int index, List<Lexeme> bindings) {}

    private BindingMacros(Map<BatchMember, List<Line>> ports) {
        this.ports = ports;
    }

    /** Changes the lists of lines. */
    static void introduce(Map<BatchMember, List<Line>> ports) {
        BindingMacros macros = new BindingMacros(ports);
        Map<String, List<Use>> byDeclaration = new LinkedHashMap<>();
        ports.forEach((member, lines) -> {
            for (int i = 0; i < lines.size(); i++) {
                Line line = lines.get(i);
                List<Lexeme> bindings = bindingsIn(line, member.macros);
                if (!bindings.isEmpty()) {
                    String key = line.withText(
                                    replaced(line.text(), bindings, Collections.nCopies(bindings.size(), "?")))
                            .key();
                    byDeclaration
                            .computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(new Use(member, i, bindings));
                }
            }
        });
        Map<BatchMember, NavigableMap<Integer, List<Line>>> defaults = new HashMap<>();
        for (List<Use> uses : byDeclaration.values()) {
            if (uses.size() == ports.size()
                    && uses.stream().map(Use::member).distinct().count() == uses.size()) {
                List<Line> lines = macros.unite(uses);
                uses.forEach(use -> defaults.computeIfAbsent(use.member(), unused -> new TreeMap<>())
                        .put(use.index(), lines));
            }
        }
        ports.forEach((member, lines) -> {
            defaults.getOrDefault(member, new TreeMap<>())
                    .descendingMap()
                    .forEach((index, added) -> addAbove(lines, index, added));
            lines.addAll(0, macros.definitions.getOrDefault(member, List.of()));
        });
    }

    private static List<Lexeme> bindingsIn(Line line, PortMacros macros) {
        List<Lexeme> found = new ArrayList<>();
        List<String> words = Lexer.spellings(line.text());
        if (line.isDirective("") || Collections.disjoint(macros.reachedFrom(words), List.of("binding", "register"))) {
            return found;
        }
        List<Lexeme> tokens = Lexer.split(line.text()).stream()
                .filter(lexeme -> !lexeme.isComment())
                .toList();
        for (int i = 1; i + 1 < words.size(); i++) {
            if (List.of("(", ",", "=").contains(words.get(i - 1))
                    && List.of(",", ")").contains(words.get(i + 1))) {
                // It may be the argument of a macro, so it is followed through the expansion.
                List<String> marked = new ArrayList<>(words);
                marked.set(i, MARK);
                if (isOnlyBinding(macros.expand(marked))) {
                    found.add(tokens.get(i));
                }
            }
        }
        return found;
    }

    private static boolean isOnlyBinding(List<String> words) {
        int at = words.indexOf(MARK);
        return at >= 2
                && words.stream().filter(word -> word.contains(MARK)).count() == 1
                && List.of("binding=", "binding(", "register(").contains(words.get(at - 2) + words.get(at - 1));
    }

    /** Gives every port one text for a declaration, and returns the defaults that must come before it. */
    private List<Line> unite(List<Use> uses) {
        Use first = uses.get(0);
        Line model = linesOf(first).get(first.index());
        List<String> declared =
                NameUse.of(first.member().macros.expand(Lexer.spellings(model.text() + "\n;"))).declared.stream()
                        .filter(DroppedSwitches::isName)
                        .toList();
        List<String> spellings = new ArrayList<>();
        List<Line> defaults = new ArrayList<>();
        for (int slot = 0; slot < first.bindings().size(); slot++) {
            Map<String, List<BatchMember>> byValue = new LinkedHashMap<>();
            for (Use use : uses) {
                byValue.computeIfAbsent(use.bindings().get(slot).text(), unused -> new ArrayList<>())
                        .add(use.member());
            }
            String usual = Collections.max(
                            byValue.entrySet(),
                            Comparator.comparingInt(each -> each.getValue().size()))
                    .getKey();
            if (byValue.size() == 1) {
                spellings.add(usual);
                continue;
            } else if (declared.isEmpty()) {
                return List.of();
            }
            String macro = freshName(
                    declared.get(0),
                    model.text()
                            .startsWith("register(", first.bindings().get(slot).offset() - "register(".length()));
            spellings.add(macro);
            ports.keySet().forEach(member -> member.addMacro(macro));
            defaults.add(Line.of("#ifndef " + macro + "\n#define " + macro + " " + usual + "\n#endif", 1));
            byValue.remove(usual);
            byValue.forEach((value, members) -> members.forEach(member -> definitions
                    .computeIfAbsent(member, unused -> new ArrayList<>())
                    .add(Line.of("#define " + macro + " " + value, 0))));
        }
        String text = replaced(model.text(), first.bindings(), spellings);
        uses.forEach(use ->
                linesOf(use).set(use.index(), linesOf(use).get(use.index()).withText(text)));
        return defaults;
    }

    private String freshName(String resource, boolean register) {
        StringBuilder name =
                new StringBuilder(resource + (resource.endsWith("_") ? "" : "_") + (register ? "REGISTER" : "BINDING"));
        while (ports.keySet().stream().anyMatch(member -> member.has(name.toString())) || !made.add(name.toString())) {
            name.append('2');
        }
        return name.toString();
    }

    private List<Line> linesOf(Use use) {
        return Objects.requireNonNull(ports.get(use.member()));
    }

    private static String replaced(String text, List<Lexeme> tokens, List<String> spellings) {
        StringBuilder result = new StringBuilder(text);
        for (int i = tokens.size() - 1; i >= 0; i--) {
            result.replace(tokens.get(i).offset(), tokens.get(i).end(), spellings.get(i));
        }
        return result.toString();
    }

    /** Adds lines above a line and the comments that describe it. */
    private static void addAbove(List<Line> lines, int index, List<Line> added) {
        int at = index;
        while (at > 0 && lines.get(at).blanks() == 0 && lines.get(at - 1).isComment()) {
            at--;
        }
        lines.addAll(at, added);
    }
}
