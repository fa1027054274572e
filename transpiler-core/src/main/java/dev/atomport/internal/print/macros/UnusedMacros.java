package dev.atomport.internal.print.macros;

import dev.atomport.Language;
import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.glsl.GlslSpelling;
import dev.atomport.internal.print.glsl.GlslWords;
import dev.atomport.internal.print.hlsl.HlslTypeNames;
import dev.atomport.internal.print.hlsl.HlslWords;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Ports the macros of a kept header that have no use to be ported by, if their words alone tell: the name of a type,
 * arithmetic on numbers and on vectors that list all their components, and sums and quotients of the author's own names.
 *
 * <p>{@code #define WIDE ivec2(16, 1).x} becomes {@code #define WIDE int2(16, 1).x}.
 */
final class UnusedMacros {
    private static final Pattern NUMBER =
            Pattern.compile("(0[xX]\\p{XDigit}+|\\d+)[uU]?|\\d*\\.?\\d*([eE][-+]?\\d+)?[fF]?");
    private static final Set<String> SAME_WORDS = Set.of("(", ")", ".", "+", "-", "/", "in", "out", "inout");
    private static final Pattern SWIZZLE = Pattern.compile("[xyzw]{1,4}");
    private static final Map<String, Type.Numeric> GLSL_TYPES = new HashMap<>();
    private static final Map<String, Type.Numeric> HLSL_TYPES = new HashMap<>();

    static {
        for (ScalarKind kind : ScalarKind.values()) {
            for (int size = 1; size <= 4 && kind.bits() > Byte.SIZE; size++) {
                Type.Numeric type = size == 1 ? new Type.Scalar(kind) : new Type.Vector(kind, size);
                add(type);
                for (int other = 2; other <= 4 && size > 1 && kind.isFloating(); other++) {
                    add(new Type.Matrix(kind, size, other));
                }
            }
        }
    }

    private static void add(Type.Numeric type) {
        GLSL_TYPES.put(GlslSpelling.of(type), type);
        HLSL_TYPES.put(HlslTypeNames.numeric(type), type);
    }

    private UnusedMacros() {}

    /** The body in the target language, or null. */
    static @Nullable String port(Macro macro, Language target) {
        List<String> words = macro.body();
        Map<String, Type.Numeric> types = target == Language.HLSL ? GLSL_TYPES : HLSL_TYPES;
        if (macro.parameters() != null
                || macro.bodyText().contains("\\")
                || !(isPlain(words, types) || isOfOwnNames(words))) {
            return null;
        }
        StringBuilder body = new StringBuilder(macro.bodyText());
        List<Lexeme> lexemes = Lexer.split(macro.bodyText());
        for (int i = lexemes.size() - 1; i >= 0; i--) {
            Type.Numeric type = types.get(lexemes.get(i).text());
            if (type != null) {
                String name = target == Language.HLSL ? HlslTypeNames.numeric(type) : GlslSpelling.of(type);
                body.replace(lexemes.get(i).offset(), lexemes.get(i).end(), name);
            }
        }
        return body.toString();
    }

    private static boolean isPlain(List<String> words, Map<String, Type.Numeric> types) {
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            Type.Numeric type = types.get(word);
            boolean plain = type != null
                    ? words.size() == 1 || countNumbers(words, i + 1) == type.components()
                    : List.of("(", ")", ",", ".", "+", "-", "*", "/").contains(word)
                            || (i > 0 && words.get(i - 1).equals(".") ? SWIZZLE : NUMBER)
                                    .matcher(word)
                                    .matches();
            if (!plain) {
                return false;
            }
        }
        return true;
    }

    /** Whether it has only the author's names, numbers, and the operators that mean the same for all types in both languages. */
    private static boolean isOfOwnNames(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            boolean called = i + 1 < words.size() && words.get(i + 1).equals("(");
            if (!(SAME_WORDS.contains(word) || NUMBER.matcher(word).matches() || (!called && isOwnName(word)))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOwnName(String word) {
        return Character.isLetter(word.charAt(0))
                && !word.regionMatches(true, 0, "gl_", 0, 3)
                && !word.startsWith("SV_")
                && !word.contains("__")
                && !GlslWords.isReserved(word)
                && !GlslWords.isLayoutWord(word)
                && !GlslWords.isBuiltinFunction(word)
                && !HlslWords.isReserved(word, false)
                && !HlslWords.isPredeclared(word)
                && !HlslWords.isFunction(word);
    }

    /** How many numbers the parentheses at a position list, or 0 if they hold anything else. */
    private static int countNumbers(List<String> words, int open) {
        int count = 1;
        for (int i = open + 1; i < words.size() && words.get(open).equals("("); i++) {
            String word = words.get(i);
            if (word.equals(")")) {
                return count;
            } else if (word.equals(",")) {
                count++;
            } else if (!word.equals("-") && !NUMBER.matcher(word).matches()) {
                break;
            }
        }
        return 0;
    }
}
