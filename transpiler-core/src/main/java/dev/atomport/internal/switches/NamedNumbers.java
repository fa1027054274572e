package dev.atomport.internal.switches;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.source.Conditional;
import dev.atomport.internal.source.Macro;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** The source's macros that stand for one whole number in every configuration, such as {@code MODE_FAST}. */
final class NamedNumbers {
    private static final int MOST_NESTED = 16;
    private static final Set<String> OPERATORS = Set.of("(", ")", "+", "-", "*", "<<", ">>", "|", "&", "^", "~");

    private final Language target;
    private final Map<String, Macro> macros = new HashMap<>();
    private final Set<String> unsteady = new HashSet<>();

    NamedNumbers(Language target) {
        this.target = target;
    }

    void add(Macro macro) {
        Macro earlier = macros.putIfAbsent(macro.identifier(), macro);
        if (macro.parameters() != null || (earlier != null && !earlier.body().equals(macro.body()))) {
            exclude(macro.identifier());
        }
    }

    void exclude(String name) {
        unsteady.add(name);
    }

    /** Whether the source defines a macro of this name, whatever it stands for. */
    boolean isMacro(String name) {
        return macros.containsKey(name);
    }

    SwitchValue valueOf(String text) {
        List<String> words = new ArrayList<>();
        if (!expand(Lexer.spellings(text), 0, words, new ArrayList<>())) {
            return new SwitchValue(text, OptionalLong.empty());
        }
        OptionalLong literal = SwitchValue.parse(String.join("", words));
        return new SwitchValue(text, literal.isPresent() ? literal : evaluate(String.join(" ", words)));
    }

    /** The definitions that a number needs, each after those that it mentions. */
    List<Macro> definitionsOf(SwitchValue value) {
        List<Macro> needed = new ArrayList<>();
        return expand(Lexer.spellings(value.text()), 0, new ArrayList<>(), needed) ? needed : List.of();
    }

    private boolean expand(List<String> words, int depth, List<String> into, List<Macro> needed) {
        for (String word : words) {
            Macro macro = unsteady.contains(word) ? null : macros.get(word);
            boolean literal =
                    SwitchValue.parse(word).isPresent() && (target == Language.HLSL || !SwitchValue.isUnsigned(word));
            if (literal || OPERATORS.contains(word)) {
                into.add(word);
            } else if (macro == null || depth == MOST_NESTED || !expand(macro.body(), depth + 1, into, needed)) {
                return false;
            } else {
                needed.add(macro);
            }
        }
        return !words.isEmpty() && into.size() <= MOST_NESTED * MOST_NESTED;
    }

    /** A condition gives only a truth, so the preprocessor is asked for each bit. */
    private static OptionalLong evaluate(String expression) {
        StringBuilder questions = new StringBuilder();
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            questions.append("#if (" + expression + ") >> " + bit + " & 1\n#endif\n");
        }
        Diagnostics problems = new Diagnostics();
        List<Conditional> answers = Preprocessor.run(
                        Source.of("", questions.toString()), Language.HLSL, Options.defaults(), problems)
                .conditionals();
        int number = 0;
        for (int bit = 0; bit < answers.size(); bit++) {
            number |= answers.get(bit).taken() ? 1 << bit : 0;
        }
        return problems.hasErrors() ? OptionalLong.empty() : OptionalLong.of(number);
    }
}
