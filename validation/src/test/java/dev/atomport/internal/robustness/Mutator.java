package dev.atomport.internal.robustness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a text a little. Most changes swap like for like, so that many mutants get past the parser. */
final class Mutator {
    private static final Pattern PIECE =
            Pattern.compile("\\s+|//[^\\n]*|[\\w.]*\\d[\\w.]*|\\w+|[-+*/%&|^<>=!:]+|.", Pattern.DOTALL);
    private static final Pattern TYPE =
            Pattern.compile("(bool|u?int|float|half|double|[biud]?(vec|mat))(16_t|64_t)?[1-4]?(x[1-4])?|void");
    private static final List<String> TYPES = words("""
            bool int uint float double half int64_t uint64_t uint16_t float16_t void bool3 int2 uint4 float1 float3
            float2x3 int2x2 float1x4 bool2x2 bvec2 ivec3 uvec4 vec2 dvec3 mat2 mat3x2 Texture2D SamplerState sampler2D""");
    private static final List<String> NUMBERS = words("""
            0 1 2 -1 3 5 31 32 64 65536 2147483647 2147483648 4294967295u 0x80000000 0xFFFFFFFFFFFFFFFF 1e40 0.0 1.5
            1.5h 0.1lf 1ull true 99999999999999999999 1e 0x""");
    private static final List<String> OPERATORS =
            words("+ - * / % & | ^ << >> < >= == != && || = += <<= %= , ++ -- ! ~ ? : ::");
    private static final List<String> QUALIFIERS = words("""
            const static in out inout uniform shared groupshared precise row_major coherent readonly flat typedef""");
    private static final List<String> SUFFIXES = words("[0] [1] [] [3][2] .x .xy .wzyx ._m00 .length() () ++");
    private static final List<String> DIRECTIVES = List.of(
            "\n#if ",
            "\n#else\n",
            "\n#endif\n",
            "\n#define ",
            "\n#undef ",
            "\n#line ",
            "\n#include ",
            "##",
            "#",
            "\\\n",
            "/*",
            "*/",
            "//",
            "\"",
            "\r",
            "\0",
            "\uFEFF");

    private final Random random;

    Mutator(Random random) {
        this.random = random;
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+", -1));
    }

    /** The text with one change or three, which may bring in lines of another. */
    String mutate(String text, String donor) {
        String result = text;
        for (int changes = random.nextInt(4) == 0 ? 3 : 1; changes > 0; changes--) {
            result = random.nextInt(5) == 0 ? changeLines(result, donor) : changePieces(result);
        }
        return result;
    }

    private String changeLines(String text, String donor) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int at = random.nextInt(lines.size());
        switch (random.nextInt(5)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, pick(lines));
            case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            case 3 -> lines.add(at, pick(List.of(donor.split("\n", -1))));
            default -> lines.subList(at, lines.size()).clear();
        }
        return String.join("\n", lines);
    }

    private String changePieces(String text) {
        List<String> pieces = new ArrayList<>(
                PIECE.matcher(text).results().map(MatchResult::group).toList());
        List<Integer> code = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            String piece = pieces.get(i);
            boolean structural = "(){}[];,".contains(piece) && random.nextInt(8) > 0;
            if (!piece.isBlank() && !piece.startsWith("//") && !structural) {
                code.add(i);
            }
        }
        if (code.isEmpty()) {
            return text;
        }
        int at = pick(code);
        String piece = pieces.get(at);
        String other = pieces.get(pick(code));
        pieces.set(
                at,
                switch (random.nextInt(16)) {
                    case 0 -> "";
                    case 1 -> other;
                    case 2 -> pick(DIRECTIVES) + piece;
                    case 3 -> pick(QUALIFIERS) + " " + piece;
                    case 4, 5 -> piece + pick(SUFFIXES);
                    case 6 -> "(" + piece + " " + pick(OPERATORS) + " " + alike(piece, pieces) + ")";
                    case 7 -> pick(TYPES) + "(" + piece + ")";
                    default -> alike(piece, pieces);
                });
        return String.join("", pieces);
    }

    private String alike(String piece, List<String> pieces) {
        if (TYPE.matcher(piece).matches()) {
            return pick(TYPES);
        } else if (Character.isDigit(piece.charAt(0))) {
            return pick(NUMBERS);
        } else if (Character.isJavaIdentifierStart(piece.charAt(0))) {
            return pick(pieces.stream()
                    .filter(name -> Character.isJavaIdentifierStart(name.charAt(0))
                            && !TYPE.matcher(name).matches())
                    .toList());
        }
        return OPERATORS.contains(piece) ? pick(OPERATORS) : piece + " " + piece;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
