package dev.atomport.internal.lower.glsl.polyfills;

import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.builtins.Builtin;
import org.jspecify.annotations.Nullable;

/** The {@link GlslHelpers} that count, move and pack bits. */
final class BitHelpers {
    private static final String BYTES = "uvec4(0, 8, 16, 24)";
    private static final String JOIN_BYTES = "return bytes.x | bytes.y << 8 | bytes.z << 16 | bytes.w << 24;";

    private BitHelpers() {}

    static HelperLibrary.@Nullable Helper find(Builtin builtin, HelperText text) {
        boolean wide = text.kind().bits() == 64;
        return switch (builtin) {
            case COUNT_BITS ->
                wide
                        ? text.helper(
                                "bitCount64(x)", "bitCount", "return $R(bitCount($U(x)) + bitCount($U(x >> 32)));")
                        : null;
            case FIRST_BIT_LOW ->
                wide
                        ? text.helper(
                                "findLSB64(x)",
                                "min findLSB",
                                "// Where no bit is set, all of the position's are.",
                                "return min($U(findLSB($U(x))), $U(findLSB($U(x >> 32))) | 32u);")
                        : null;
            case FIRST_BIT_HIGH ->
                wide
                        ? text.helper(
                                "findMSB64(x)",
                                "max findMSB",
                                "$T bits = " + (text.kind().isSignedInteger() ? "x ^ (x >> 63);" : "x;"),
                                "return $R(max(findMSB($U(bits)), findMSB($U(bits >> 32)) | 32));")
                        : null;
            case REVERSE_BITS -> reverse(text);
            case WORDS_TO_DOUBLE ->
                text.helper(
                        "wordsToDouble(low, high)",
                        "packDouble2x32",
                        "return " + text.each("packDouble2x32(uvec2(low#, high#))") + ";");
            case DOUBLE_TO_WORDS ->
                text.helper(
                        "doubleToWords(x, low, high)",
                        "unpackDouble2x32",
                        text.joined("low# = unpackDouble2x32(x#).x;\nhigh# = unpackDouble2x32(x#).y;", "\n"));
            case FLOAT_TO_HALF_BITS ->
                text.helper(
                        "floatToHalfBits(x)",
                        "packHalf2x16",
                        "return " + text.each("packHalf2x16(vec2(x#, 0.0))") + ";");
            case HALF_BITS_TO_FLOAT ->
                text.helper(
                        "halfBitsToFloat(bits)",
                        "unpackHalf2x16",
                        "return " + text.each("unpackHalf2x16(bits#).x") + ";");
            case ADD_UINT64 ->
                text.helper(
                        "addWordPairs(a, b)",
                        "uaddCarry",
                        "$T carry;",
                        "$T sum = uaddCarry(a, b, carry);",
                        text.type().components() == 2 ? "sum.y += carry.x;" : "sum.yw += carry.xz;",
                        "return sum;");
            case MSAD4 ->
                text.helper(
                        "maskedDifferenceSums(reference, source, sums)",
                        "bitfieldExtract abs",
                        "for (int shift = 0; shift < 4; shift++) {",
                        "    for (int i = 0; i < 4; i++) {",
                        "        int wanted = int(bitfieldExtract(reference, i * 8, 8));",
                        "        int found = int(bitfieldExtract(source[(shift + i) >> 2], ((shift + i) & 3) * 8, 8));",
                        "        sums[shift] += wanted == 0 ? 0u : uint(abs(wanted - found));",
                        "    }",
                        "}",
                        "return sums;");
            default -> bytes(builtin, text);
        };
    }

    private static HelperLibrary.@Nullable Helper reverse(HelperText text) {
        String wide = text.shape(ScalarKind.UINT64);
        return switch (text.kind().bits()) {
            case 16 ->
                text.helper("bitfieldReverse16(x)", "bitfieldReverse", "return $T(bitfieldReverse($U(x)) >> 16);");
            case 64 ->
                text.helper(
                        "bitfieldReverse64(x)",
                        "bitfieldReverse",
                        "return $T(" + wide + "(bitfieldReverse($U(x))) << 32 | " + wide
                                + "(bitfieldReverse($U(x >> 32))));");
            default -> null;
        };
    }

    private static HelperLibrary.@Nullable Helper bytes(Builtin builtin, HelperText text) {
        String unsigned = "(uvec4(%s) >> " + BYTES + ") & 0xFFu";
        String signed = "(ivec4(%s) << ivec4(24, 16, 8, 0)) >> 24";
        return switch (builtin) {
            case PACK_U8 -> text.helper("packBytes(x)", "", "uvec4 bytes = uvec4(x) & 0xFFu;", JOIN_BYTES);
            case PACK_CLAMP_U8 ->
                text.helper(
                        "packClampedBytes(x)", "clamp", "uvec4 bytes = uvec4(clamp(ivec4(x), 0, 255));", JOIN_BYTES);
            case PACK_CLAMP_S8 ->
                text.helper(
                        "packClampedSignedBytes(x)",
                        "clamp",
                        "uvec4 bytes = uvec4(clamp(ivec4(x), -128, 127)) & 0xFFu;",
                        JOIN_BYTES);
            case UNPACK_U8U32 -> text.helper("unpackBytes(word)", "", "return " + unsigned.replace("%s", "word") + ";");
            case UNPACK_S8S32 ->
                text.helper("unpackSignedBytes(word)", "", "return " + signed.replace("%s", "word") + ";");
            case UNPACK_U8U16 ->
                text.helper("unpackBytes16(word)", "", "return $R(" + unsigned.replace("%s", "word") + ");");
            case UNPACK_S8S16 ->
                text.helper("unpackSignedBytes16(word)", "", "return $R(" + signed.replace("%s", "word") + ");");
            case DOT4_ADD_U8 -> byteDot(text, "dotBytes", "uvec4", unsigned);
            case DOT4_ADD_I8 -> byteDot(text, "dotSignedBytes", "ivec4", signed);
            default -> null;
        };
    }

    private static HelperLibrary.Helper byteDot(HelperText text, String name, String vector, String unpack) {
        return text.helper(
                name + "(a, b, sum)",
                "",
                vector + " products = " + unpack.replace("%s", "a") + ";",
                "products *= " + unpack.replace("%s", "b") + ";",
                "return sum + products.x + products.y + products.z + products.w;");
    }
}
