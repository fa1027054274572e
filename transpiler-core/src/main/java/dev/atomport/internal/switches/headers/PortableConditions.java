package dev.atomport.internal.switches.headers;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.files.Division;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.switches.UntakenBranches;
import java.util.ArrayList;
import java.util.List;

/** Says whether a condition of a header has the same value in one port as it had in its source. */
final class PortableConditions {
    private final Division division;
    private final boolean glsl;
    /** OpenGL ES refuses to evaluate a macro that is undefined. */
    private final boolean strict;

    PortableConditions(Division division, Language target, Options options) {
        this.division = division;
        glsl = target == Language.GLSL;
        strict = glsl && options.target() == GlslTarget.ES;
    }

    boolean isPortable(Conditional conditional) {
        List<String> evaluated = evaluatedWords(conditional);
        for (Macro macro : conditional.consulted()) {
            if (macro.home() == Macro.Home.PREDEFINED || division.undefined().contains(macro)) {
                return false;
            } else if (isEvaluated(macro.identifier(), conditional, evaluated)
                    && (division.respelled().contains(macro)
                            || !macro.body().stream().allMatch(this::isReadable))) {
                return false;
            }
        }
        for (String name : conditional.undefined()) {
            if (mayBePredefined(name, conditional) || (strict && isEvaluated(name, conditional, evaluated))) {
                return false;
            }
        }
        return evaluated.stream().allMatch(this::isReadable);
    }

    /** The words of a condition, less the names of which it only asks whether they are defined. */
    private static List<String> evaluatedWords(Conditional conditional) {
        List<String> words =
                new ArrayList<>(conditional.directive().endsWith("def") ? List.of() : conditional.condition());
        words.removeAll(List.of("(", ")"));
        for (int at = words.indexOf("defined"); at >= 0; at = words.indexOf("defined")) {
            words.subList(at, Math.min(words.size(), at + 2)).clear();
        }
        return words;
    }

    private static boolean isEvaluated(String name, Conditional conditional, List<String> evaluated) {
        return evaluated.contains(name) || !conditional.condition().contains(name);
    }

    /** glslang's conditions have no {@code ?:}, no suffixes and no pasting. */
    private boolean isReadable(String word) {
        char last = word.charAt(word.length() - 1);
        return !word.startsWith("__has_")
                && !(glsl
                        && (word.equals("?")
                                || word.startsWith("#")
                                || word.startsWith("'")
                                || (Character.isDigit(word.charAt(0)) && "uUlL".indexOf(last) >= 0)));
    }

    /** A name with two underscores is taken for a compiler's, unless the header defines it, as it does its guard. */
    private boolean mayBePredefined(String name, Conditional conditional) {
        if (glsl && (name.startsWith("GL_") || name.equals("VULKAN"))) {
            return true;
        } else if (!name.startsWith("__") || name.equals(UntakenBranches.HOST)) {
            return false;
        }
        String text = conditional.span().file().text();
        for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
            String line = text.substring(conditional.span().file().lineStart(at), at + name.length());
            if (Lexer.spellings(line).equals(List.of("#", "define", name))) {
                return false;
            }
        }
        return true;
    }
}
