package dev.atomport.internal.lower.hlsl.polyfills;

import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The helpers for the subgroup operations and masks that HLSL's wave intrinsics lack. */
public final class WaveHelpers {
    private static final String LANE = "WaveGetLaneIndex()";
    private static final String LANES = "WaveGetLaneCount()";

    private WaveHelpers() {}

    /** The function without parameters that gives one of the five masks. */
    public static HelperLibrary.Helper mask(SystemValue mask) {
        HelperTemplate text = new HelperTemplate(Types.vector(ScalarKind.UINT, 4), false);
        return switch (mask) {
            case SUBGROUP_EQ_MASK ->
                text.helper(
                        "waveMaskOfLane()",
                        "WaveGetLaneIndex",
                        "uint lane = " + LANE + ";",
                        "return uint4(lane / 32 == uint4(0, 1, 2, 3)) << lane % 32;");
            case SUBGROUP_LT_MASK ->
                text.helper("waveMaskBelow()", "clamp select WaveGetLaneIndex", below("below", LANE), "return below;");
            case SUBGROUP_LE_MASK ->
                text.helper(
                        "waveMaskUpTo()",
                        "clamp select WaveGetLaneIndex",
                        below("upTo", LANE + " + 1"),
                        "return upTo;");
            case SUBGROUP_GT_MASK ->
                text.helper(
                        "waveMaskAbove()",
                        "clamp select WaveGetLaneIndex WaveGetLaneCount",
                        below("wave", LANES),
                        below("upTo", LANE + " + 1"),
                        "return wave & ~upTo;");
            default ->
                text.helper(
                        "waveMaskFrom()",
                        "clamp select WaveGetLaneIndex WaveGetLaneCount",
                        below("wave", LANES),
                        below("below", LANE),
                        "return wave & ~below;");
        };
    }

    /** Lines that declare the mask of the first so many lanes. */
    private static String below(String name, String count) {
        return "int4 " + name + "Bits = clamp(int(" + count + ") - int4(0, 32, 64, 96), 0, 32);\n" + "uint4 " + name
                + " = select(" + name + "Bits == 32, ~0u, (1u << " + name + "Bits) - 1u);";
    }

    static HelperLibrary.@Nullable Helper find(Builtin builtin, HelperTemplate text) {
        return switch (builtin) {
            case INVERSE_BALLOT ->
                text.helper(
                        "waveLaneIsSet(mask)",
                        "WaveGetLaneIndex",
                        "uint lane = " + LANE + ";",
                        "return (mask[lane / 32] >> lane % 32 & 1) != 0;");
            case BALLOT_BIT ->
                text.helper("waveMaskHas(mask, lane)", "", "return (mask[lane / 32] >> lane % 32 & 1) != 0;");
            case BALLOT_COUNT -> count("waveMaskCount", LANES, text);
            case BALLOT_INCLUSIVE_COUNT -> count("waveMaskCountUpTo", LANE + " + 1", text);
            case BALLOT_EXCLUSIVE_COUNT -> count("waveMaskCountBelow", LANE, text);
            case BALLOT_LSB ->
                text.helper(
                        "waveMaskFirst(mask)",
                        "firstbitlow min",
                        "uint4 found = firstbitlow(mask) | uint4(0, 32, 64, 96);",
                        "return min(min(found.x, found.y), min(found.z, found.w));");
            case BALLOT_MSB ->
                text.helper(
                        "waveMaskLast(mask)",
                        "firstbithigh max clamp select WaveGetLaneCount",
                        below("wave", LANES),
                        "int4 found = int4(firstbithigh(mask & wave)) | int4(0, 32, 64, 96);",
                        "return max(max(found.x, found.y), max(found.z, found.w));");
            case SHUFFLE_XOR ->
                text.helper(
                        "waveReadLaneXor(value, mask)",
                        "WaveReadLaneAt WaveGetLaneIndex",
                        "return WaveReadLaneAt(value, " + LANE + " ^ mask);");
            case SHUFFLE_UP ->
                text.helper(
                        "waveReadLaneBelow(value, delta)",
                        "WaveReadLaneAt WaveGetLaneIndex",
                        "return WaveReadLaneAt(value, " + LANE + " - delta);");
            case SHUFFLE_DOWN ->
                text.helper(
                        "waveReadLaneAbove(value, delta)",
                        "WaveReadLaneAt WaveGetLaneIndex",
                        "return WaveReadLaneAt(value, " + LANE + " + delta);");
            case INCLUSIVE_ADD ->
                text.helper("waveInclusiveSum(value)", "WavePrefixSum", "return WavePrefixSum(value) + value;");
            case INCLUSIVE_MUL ->
                text.helper(
                        "waveInclusiveProduct(value)", "WavePrefixProduct", "return WavePrefixProduct(value) * value;");
            case INCLUSIVE_MIN, INCLUSIVE_MAX, INCLUSIVE_AND, INCLUSIVE_OR, INCLUSIVE_XOR ->
                fold(builtin, "waveInclusive", "(value)", "lane <= " + LANE, text);
            case EXCLUSIVE_MIN, EXCLUSIVE_MAX, EXCLUSIVE_AND, EXCLUSIVE_OR, EXCLUSIVE_XOR ->
                fold(builtin, "wavePrefix", "(value)", "lane < " + LANE, text);
            case CLUSTERED_ADD,
                    CLUSTERED_MUL,
                    CLUSTERED_MIN,
                    CLUSTERED_MAX,
                    CLUSTERED_AND,
                    CLUSTERED_OR,
                    CLUSTERED_XOR ->
                fold(builtin, "waveCluster", "(value, size)", "lane / size == " + LANE + " / size", text);
            default -> null;
        };
    }

    private static HelperLibrary.Helper count(String name, String lanes, HelperTemplate text) {
        return text.helper(
                name + "(mask)",
                "countbits clamp select " + (lanes.equals(LANES) ? "WaveGetLaneCount" : "WaveGetLaneIndex"),
                below("counted", lanes),
                "uint4 counts = countbits(mask & counted);",
                "return counts.x + counts.y + counts.z + counts.w;");
    }

    /** Combines the values of the active lanes that pass a test. Every lane reads every value, so the wave stays together. */
    private static HelperLibrary.Helper fold(
            Builtin builtin, String prefix, String parameters, String test, HelperTemplate text) {
        String operation = builtin.name().substring(builtin.name().indexOf('_') + 1);
        ScalarKind kind = text.type().kind();
        Operator operator =
                switch (operation) {
                    case "ADD" -> new Operator("Sum", "0", "result + other");
                    case "MUL" -> new Operator("Product", "1", "result * other");
                    case "MIN" -> new Operator("Min", extreme(kind, true), "min(result, other)");
                    case "MAX" -> new Operator("Max", extreme(kind, false), "max(result, other)");
                    case "AND" -> new Operator("BitAnd", kind == ScalarKind.BOOL ? "true" : "~$S(0)", "result & other");
                    case "OR" -> new Operator("BitOr", "0", "result | other");
                    default -> new Operator("BitXor", "0", "result ^ other");
                };
        return text.helper(
                prefix + operator.name() + parameters,
                "WaveActiveBallot WaveReadLaneAt WaveGetLaneCount WaveGetLaneIndex"
                        + (operation.matches("MIN|MAX")
                                ? " " + operator.name().toLowerCase(Locale.ROOT) + (kind.isFloating() ? " asfloat" : "")
                                : ""),
                "uint4 active = WaveActiveBallot(true);",
                "$T result = " + operator.identity() + ";",
                "for (uint lane = 0; lane < " + LANES + "; lane++) {",
                "    $T other = WaveReadLaneAt(value, lane);",
                "    if ((active[lane / 32] >> lane % 32 & 1) != 0 && " + test + ") {",
                "        result = " + operator.combination() + ";",
                "    }",
                "}",
                "return result;");
    }

    private record Operator(String name, String identity, String combination) {}

    private static String extreme(ScalarKind kind, boolean largest) {
        if (kind.isFloating()) {
            return "$S(asfloat(" + (largest ? "0x7F800000u" : "0xFF800000u") + "))";
        } else if (kind.isUnsignedInteger()) {
            return largest ? "~$S(0)" : "0";
        }
        return (largest ? "~" : "") + "($S(1) << " + (kind.bits() - 1) + ")";
    }
}
