package dev.atomport.internal.lower.glsl.polyfills;

import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.builtins.Builtin;
import org.jspecify.annotations.Nullable;

/** The {@link GlslHelpers} for wave operations. Their loops are uniform, so they ask nothing of reconvergence. */
final class SubgroupHelpers {
    private SubgroupHelpers() {}

    static HelperLibrary.@Nullable Helper find(Builtin builtin, HelperText text) {
        return switch (builtin) {
            case VOTE_EQUAL_EACH ->
                text.helper(
                        "subgroupEachEqual(x)",
                        "subgroupAllEqual",
                        "return " + text.each("subgroupAllEqual(x#)") + ";");
            case QUAD_ANY -> quadVote(text, "quadAny", "||");
            case QUAD_ALL -> quadVote(text, "quadAll", "&&");
            case MATCH ->
                overLanes(
                        text,
                        "subgroupMatch(x)",
                        text.kind() == ScalarKind.DOUBLE
                                ? "doubleBitsToUint64"
                                : text.kind().isFloating() ? "floatBitsToUint" : "",
                        "uvec4 result = uvec4(0u);",
                        bits(text, "other") + " == " + bits(text, "x"),
                        "result[lane / 32u] |= 1u << (lane % 32u);");
            case MULTI_PREFIX_ADD -> prefix(text, "Add", "$T(0)", "+=");
            case MULTI_PREFIX_MUL -> prefix(text, "Mul", "$T(1)", "*=");
            case MULTI_PREFIX_AND -> prefix(text, "And", "~$T(0)", "&=");
            case MULTI_PREFIX_OR -> prefix(text, "Or", "$T(0)", "|=");
            case MULTI_PREFIX_XOR -> prefix(text, "Xor", "$T(0)", "^=");
            default -> null;
        };
    }

    private static HelperLibrary.Helper quadVote(HelperText text, String name, String operator) {
        return text.helper(
                name + "(x)",
                "subgroupQuadSwapHorizontal subgroupQuadSwapVertical",
                "bool beside = subgroupQuadSwapHorizontal(x);",
                "bool row = x " + operator + " beside;",
                "bool otherRow = subgroupQuadSwapVertical(row);",
                "return row " + operator + " otherRow;");
    }

    /** Floats match by their bits. */
    private static String bits(HelperText text, String value) {
        return switch (text.kind()) {
            case HALF -> "floatBitsToUint(" + text.shape(ScalarKind.FLOAT) + "(" + value + "))";
            case FLOAT -> "floatBitsToUint(" + value + ")";
            case DOUBLE -> "doubleBitsToUint64(" + value + ")";
            default -> value;
        };
    }

    private static HelperLibrary.Helper prefix(HelperText text, String operation, String identity, String assignment) {
        return overLanes(
                text,
                "partitionExclusive" + operation + "(x, lanes)",
                "",
                "$T result = " + identity + ";",
                "lane < gl_SubgroupInvocationID && subgroupBallotBitExtract(lanes, lane)",
                "result " + assignment + " other;");
    }

    private static HelperLibrary.Helper overLanes(
            HelperText text, String signature, String calls, String start, String test, String update) {
        return text.helper(
                signature,
                calls + " subgroupBallot subgroupBallotBitExtract subgroupShuffle",
                start,
                "uvec4 present = subgroupBallot(true);",
                "for (uint lane = 0u; lane < gl_SubgroupSize; lane++) {",
                "    if (subgroupBallotBitExtract(present, lane)) {",
                "        $T other = subgroupShuffle(x, lane);",
                "        if (" + test + ") {",
                "            " + update,
                "        }",
                "    }",
                "}",
                "return result;");
    }
}
