package dev.atomport.internal.switches;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Trivia;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides which of the source's conditions mean the same in the port, and gives the ports the macros that those need. A
 * port lacks a macro that only conditions use, if it came from an inlined header or its body is no code.
 */
final class ConditionMacros {
    private final Map<String, Switch> switches = new HashMap<>();
    private final Language target;
    private final Options options;
    /** Each macro that the source or the command line defines, with the words of all its bodies. */
    private final Map<String, Set<String>> bodies = new HashMap<>();
    /** Those that some port defines otherwise than its source does. */
    private final Set<String> changed = new HashSet<>();

    /** Those that some port lacks. */
    private final Set<String> lacking = new HashSet<>();

    /** Those among them that conditions need. */
    private final Set<String> needed = new HashSet<>();

    ConditionMacros(List<Switch> kept, Collection<Variant> variants, Language target, Options options) {
        kept.forEach(each -> switches.put(each.name, each));
        this.target = target;
        this.options = options;
        for (Variant variant : variants) {
            Map<String, List<Line>> inPort = byMacro(variant.lines());
            byMacro(definitionsIn(variant)).forEach((name, written) -> {
                List<List<String>> words = wordsOf(written);
                words.forEach(line ->
                        bodies.computeIfAbsent(name, unused -> new HashSet<>()).addAll(bodyOf(line)));
                if (!inPort.containsKey(name)) {
                    lacking.add(name);
                } else if (!words.equals(wordsOf(inPort.get(name)))) {
                    changed.add(name);
                }
            });
        }
    }

    /** Whether a directive may stand in the port. If so, the macros that it mentions are needed from now on. */
    boolean adopt(SourceOutline.Directive directive) {
        Set<String> macros = new HashSet<>();
        boolean portable = isPortable(directive, false, macros);
        if (portable) {
            macros.forEach(this::need);
        }
        return portable;
    }

    /** The same for a group whose other branches are errors, so that it may also ask for macros which nothing defines. */
    boolean adoptAll(List<SourceOutline.Directive> directives) {
        Set<String> macros = new HashSet<>();
        boolean portable = directives.stream().allMatch(each -> isPortable(each, true, macros));
        if (portable) {
            macros.forEach(this::need);
        }
        return portable;
    }

    private boolean isPortable(SourceOutline.Directive directive, boolean orUndefined, Set<String> macros) {
        List<String> words = new ArrayList<>(directive.words());
        words.removeAll(List.of("(", ")"));
        for (int i = 1; i < words.size(); i++) {
            boolean onlyNamed =
                    directive.keyword().endsWith("def") || words.get(i - 1).equals("defined");
            if (!words.get(i).equals("defined") && !isPortable(words.get(i), onlyNamed, orUndefined, macros)) {
                return false;
            }
        }
        return true;
    }

    /** Whether neither the source nor a compiler of either language defines a name, and the port may ask for it. */
    private boolean staysUndefined(String word, boolean onlyNamed) {
        return DroppedSwitches.isName(word)
                && !switches.containsKey(word)
                && !bodies.containsKey(word)
                && (word.equals(UntakenBranches.HOST)
                        || !(word.startsWith("GL_") || word.startsWith("__") || word.equals("VULKAN")))
                && (onlyNamed || target == Language.HLSL || options.target() != GlslTarget.ES);
    }

    void need(String macro) {
        if (lacking.contains(macro)) {
            needed.add(macro);
        }
    }

    int neededCount() {
        return needed.size();
    }

    private boolean isPortable(String word, boolean onlyNamed, boolean orUndefined, Set<String> macros) {
        if (orUndefined && staysUndefined(word, onlyNamed)) {
            return true;
        }
        Switch kept = switches.get(word);
        boolean strict = target == Language.GLSL && options.target() == GlslTarget.ES;
        if (kept != null) {
            boolean testable = onlyNamed || (kept.kind() == Switch.Kind.NUMBERS && !(strict && kept.mayBeUndefined()));
            if (!testable || !kept.changedBySource) {
                return testable;
            }
        } else if (Character.isDigit(word.charAt(0))) {
            return SwitchValue.parse(word).isPresent() && (target == Language.HLSL || !SwitchValue.isUnsigned(word));
        } else if (!Lexer.isWordPart(word.charAt(0))) {
            return !word.equals("?") && !word.startsWith("#");
        }
        Set<String> body = bodies.get(word);
        // OpenGL ES refuses to evaluate a macro that is undefined, which one of the source's may be.
        if (body == null
                || changed.contains(word)
                || word.startsWith("GL_")
                || word.contains("__")
                || (strict && !onlyNamed)) {
            return false;
        }
        return !macros.add(word) || body.stream().allMatch(inner -> isPortable(inner, false, orUndefined, macros));
    }

    /** Adds to a port the needed definitions that it lacks, each at its place in the source's order. */
    void restore(Variant variant, List<Line> lines) {
        Set<String> present =
                needed.isEmpty() ? Set.of() : byMacro(variant.lines()).keySet();
        for (Line definition : needed.isEmpty() ? List.<Line>of() : definitionsIn(variant)) {
            if (needed.contains(definition.macro()) && !present.contains(definition.macro())) {
                Document.insert(lines, List.of(definition));
                if (definition.source() == null) {
                    joinGiven(lines, lines.indexOf(definition));
                }
            }
        }
    }

    /** The macros of the command line stand together, after an empty line. */
    private void joinGiven(List<Line> lines, int first) {
        lines.set(first, lines.get(first).withBlanks(1));
        if (first + 1 < lines.size()) {
            Line next = lines.get(first + 1);
            lines.set(first + 1, next.withBlanks(options.defines().containsKey(next.macro()) ? 0 : 1));
        }
    }

    /** The {@code #define}s and {@code #undef}s of a configuration, as its source has them. */
    private List<Line> definitionsIn(Variant variant) {
        List<Line> lines = new ArrayList<>();
        options.defines().forEach((name, value) -> lines.add(Line.of("#define " + name + " " + value, 0)));
        for (Trivia trivia : variant.directives().others()) {
            Span span = trivia.span();
            if (Directives.macroOf(trivia) != null) {
                String written = Line.plain(span.file().text().substring(span.offset() + 1, span.end()));
                lines.add(new Line("#" + written.strip(), span, Math.min(1, trivia.lineBreaks() - 1), null));
            }
        }
        return lines;
    }

    private static Map<String, List<Line>> byMacro(List<Line> lines) {
        Map<String, List<Line>> byMacro = new HashMap<>();
        for (Line line : lines) {
            String macro = line.macro();
            if (!macro.isEmpty()) {
                byMacro.computeIfAbsent(macro, unused -> new ArrayList<>()).add(line);
            }
        }
        return byMacro;
    }

    private static List<List<String>> wordsOf(List<Line> lines) {
        return lines.stream().map(line -> Lexer.spellings(line.text())).toList();
    }

    /** What follows the name in a directive. Parameters count as unknown names, so no function-like macro is portable. */
    private static List<String> bodyOf(List<String> directive) {
        return directive.subList(3, directive.size());
    }
}
