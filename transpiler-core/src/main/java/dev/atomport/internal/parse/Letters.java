package dev.atomport.internal.parse;

import dev.atomport.Language;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import java.util.Arrays;
import java.util.List;

/** The character that stands for each class of token. Brackets and separators stand for themselves. */
final class Letters {
    static final char IDENTIFIER = 'a';
    /** An HLSL identifier that names a type, and so can begin a cast. */
    static final char TYPE_NAME = 't';

    static final char LITERAL = '0';
    static final char STRING = '"';
    static final char QUALIFIER = 'q';
    static final char LAYOUT = 'l';
    static final char STRUCT = 's';
    static final char ENUM = 'e';
    static final char CBUFFER = 'c';
    static final char NAMESPACE = 'n';
    static final char USING = 'u';
    static final char TEMPLATE = 'T';
    static final char TYPENAME = 'Y';
    static final char OPERATOR = 'o';
    static final char UNSIGNED = 'U';
    static final char SIZEOF = 'z';
    static final char STATIC_ASSERT = 'A';
    static final char TECHNIQUE = 'h';
    static final char IF = 'i';
    static final char ELSE = 'E';
    static final char FOR = 'f';
    static final char WHILE = 'w';
    static final char DO = 'd';
    static final char SWITCH = 'S';
    static final char CASE = 'C';
    static final char DEFAULT = 'D';
    static final char JUMP = 'j';

    static final char SCOPE = 'O';
    /** {@code ++} and {@code --}. */
    static final char STEP = 'p';
    /** {@code +} and {@code -}. */
    static final char SIGN = '+';
    /** {@code !} and {@code ~}. */
    static final char PREFIX = '!';
    /** An operator that is only ever infix. */
    static final char INFIX = '*';
    /** A {@code <} after the name of a template. */
    static final char OPEN_ARGUMENTS = 'L';
    /** The first half of {@code >>}, which may close two lists; its second half is a {@code >}. */
    static final char HALF_SHIFT = 'G';

    /** The {@code (} after {@code __decltype}. */
    static final char OPEN_OPERAND = 'P';

    static final char OTHER = '#';

    private static final String ALPHABET = "()[]{};,.?:=<>at0\"qlsecnuTYoUzAhiEfwdSCDjOp+!*LGP#";
    private static final long[] BITS = bits();

    /** The letter of each punctuator of one character. */
    private static final char[] MARKS = marks();

    private Letters() {}

    private static long[] bits() {
        long[] bits = new long[128];
        for (int i = 0; i < ALPHABET.length(); i++) {
            bits[ALPHABET.charAt(i)] = 2L << i;
        }
        return bits;
    }

    /** A letter, or the end of the input, as one bit of a set. */
    static long bit(char letter) {
        return letter < BITS.length ? BITS[letter] : 1;
    }

    static char of(List<Token> tokens, int index, Language language) {
        Token token = tokens.get(index);
        return switch (token.kind()) {
            case IDENTIFIER -> word(tokens, index, language);
            case NUMBER, CHARACTER -> LITERAL;
            case STRING -> STRING;
            case PUNCTUATOR -> punctuator(token);
            default -> OTHER;
        };
    }

    private static char[] marks() {
        char[] letters = new char[128];
        Arrays.fill(letters, INFIX);
        for (char mark : "()[]{};,.?:=<>".toCharArray()) {
            letters[mark] = mark;
        }
        letters['+'] = SIGN;
        letters['-'] = SIGN;
        letters['!'] = PREFIX;
        letters['~'] = PREFIX;
        letters['#'] = OTHER;
        return letters;
    }

    private static char punctuator(Token token) {
        if (token.mark() != 0) {
            return MARKS[token.mark()];
        }
        return switch (token.text()) {
            case "++", "--" -> STEP;
            case "::" -> SCOPE;
            case ">>" -> HALF_SHIFT;
            case "##", "..." -> OTHER;
            default -> INFIX;
        };
    }

    private static char word(List<Token> tokens, int index, Language language) {
        return switch (tokens.get(index).text()) {
            case "true", "false" -> LITERAL;
            case "const", "in", "out", "inout", "uniform" -> QUALIFIER;
            case "struct" -> STRUCT;
            case "if" -> IF;
            case "else" -> ELSE;
            case "for" -> FOR;
            case "while" -> WHILE;
            case "do" -> DO;
            case "switch" -> SWITCH;
            case "case" -> CASE;
            case "default" -> DEFAULT;
            case "return", "break", "continue", "discard" -> JUMP;
            default -> language == Language.HLSL ? hlslWord(tokens, index) : glslWord(tokens, index);
        };
    }

    private static char hlslWord(List<Token> tokens, int index) {
        return switch (tokens.get(index).text()) {
            case "static", "groupshared", "typedef", "extern", "volatile", "inline", "row_major", "column_major" ->
                QUALIFIER;
            case "precise",
                    "shared",
                    "export",
                    "snorm",
                    "unorm",
                    "globallycoherent",
                    "reordercoherent",
                    "linear",
                    "centroid",
                    "sample",
                    "nointerpolation",
                    "noperspective",
                    "center",
                    "point",
                    "line",
                    "lineadj",
                    "triangle",
                    "triangleadj",
                    "indices",
                    "vertices",
                    "primitives",
                    "payload",
                    "constexpr" -> ifBeforeWord(tokens, index, QUALIFIER);
            case "class", "interface" -> STRUCT;
            case "enum" -> ENUM;
            case "cbuffer", "tbuffer" -> CBUFFER;
            case "namespace" -> NAMESPACE;
            case "using" -> USING;
            case "template" -> TEMPLATE;
            case "typename" -> TYPENAME;
            case "operator" -> OPERATOR;
            case "unsigned" -> UNSIGNED;
            case "sizeof" -> SIZEOF;
            case "_Static_assert", "static_assert" -> STATIC_ASSERT;
            case "technique", "Technique", "technique10", "technique11", "fxgroup" ->
                tokens.get(index + 1).is("{")
                                && !(index > 0 && tokens.get(index - 1).kind() == TokenKind.IDENTIFIER)
                        ? TECHNIQUE
                        : ifBeforeWord(tokens, index, TECHNIQUE);
            default -> IDENTIFIER;
        };
    }

    /** Most of GLSL's qualifiers are ordinary names in its earlier versions. */
    private static char glslWord(List<Token> tokens, int index) {
        return switch (tokens.get(index).text()) {
            case "layout" -> tokens.get(index + 1).is("(") ? LAYOUT : IDENTIFIER;
            case "buffer" ->
                index > 0
                                && tokens.get(index - 1).is(")")
                                && tokens.get(index + 1).is(";")
                        ? QUALIFIER
                        : ifBeforeWord(tokens, index, QUALIFIER);
            case "subroutine" -> tokens.get(index + 1).is("(") ? QUALIFIER : ifBeforeWord(tokens, index, QUALIFIER);
            case "spirv_instruction",
                    "spirv_execution_mode",
                    "spirv_execution_mode_id",
                    "spirv_storage_class",
                    "spirv_decorate",
                    "spirv_decorate_id",
                    "spirv_decorate_string",
                    "spirv_by_reference",
                    "spirv_literal" -> QUALIFIER;
            case "shared",
                    "attribute",
                    "varying",
                    "coherent",
                    "volatile",
                    "restrict",
                    "readonly",
                    "writeonly",
                    "centroid",
                    "flat",
                    "smooth",
                    "noperspective",
                    "patch",
                    "sample",
                    "invariant",
                    "precise",
                    "precision",
                    "highp",
                    "mediump",
                    "lowp",
                    "nonuniformEXT",
                    "devicecoherent",
                    "queuefamilycoherent",
                    "workgroupcoherent",
                    "subgroupcoherent",
                    "shadercallcoherent",
                    "nonprivate",
                    "nontemporal",
                    "pervertexEXT",
                    "pervertexNV",
                    "perprimitiveEXT",
                    "perprimitiveNV",
                    "perviewNV",
                    "taskNV",
                    "taskPayloadSharedEXT",
                    "rayPayloadEXT",
                    "rayPayloadInEXT",
                    "hitAttributeEXT",
                    "callableDataEXT",
                    "callableDataInEXT",
                    "rayPayloadNV",
                    "rayPayloadInNV",
                    "hitAttributeNV",
                    "callableDataNV",
                    "callableDataInNV",
                    "hitObjectAttributeNV",
                    "hitObjectAttributeEXT",
                    "tileImageEXT",
                    "__explicitInterpAMD" -> ifBeforeWord(tokens, index, QUALIFIER);
            default -> IDENTIFIER;
        };
    }

    private static char ifBeforeWord(List<Token> tokens, int index, char letter) {
        return tokens.get(index + 1).kind() == TokenKind.IDENTIFIER ? letter : IDENTIFIER;
    }
}
