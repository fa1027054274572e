package dev.atomport.internal.lower.glsl.polyfills;

import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The functions that stand in for HLSL's built-ins where no short expression does. Their bodies convert nothing
 * implicitly, so that they serve OpenGL ES too.
 */
public final class GlslHelpers implements HelperLibrary {
    public static final Helper FIRST_LANE = new HelperText(Type.BOOL, Type.UINT)
            .helper(
                    "firstLaneWhere(wanted)",
                    "subgroupAny subgroupBallotFindLSB subgroupBallot",
                    "// Where none is left, any will do: a loop that waits for its turn must end.",
                    "bool noneLeft = !subgroupAny(wanted);",
                    "return subgroupBallotFindLSB(subgroupBallot(wanted || noneLeft));");

    @Override
    public @Nullable Helper find(Builtin builtin, List<Type> parameters, Type result) {
        Type first = parameters.isEmpty() ? Type.VOID : parameters.get(0);
        if (!(first instanceof Type.Scalar) && !(first instanceof Type.Vector)) {
            return null;
        }
        HelperText text = new HelperText((Type.Numeric) first, result);
        if (builtin.feature().isSubgroup()) {
            return SubgroupHelpers.find(builtin, text);
        }
        Helper helper = arithmetic(builtin, text);
        return helper != null ? helper : BitHelpers.find(builtin, text);
    }

    private static @Nullable Helper arithmetic(Builtin builtin, HelperText text) {
        boolean half = text.kind() == ScalarKind.HALF;
        return switch (builtin) {
            case LOG10 -> text.helper("log10(x)", "log2", "return log2(x) * 0.30102999566$f;");
            case FMOD ->
                text.kind().isFloating()
                        ? text.helper("fmod(x, y)", "trunc", "return x - y * trunc(x / y);")
                        : text.helper("remainder(x, y)", "", "return x - y * (x / y);");
            case AND -> text.helper("and(a, b)", "", "return " + text.each("a# && b#") + ";");
            case OR -> text.helper("or(a, b)", "", "return " + text.each("a# || b#") + ";");
            case IS_FINITE ->
                text.helper("isFinite(x)", "isinf isnan", "return " + text.each("!isinf(x#) && !isnan(x#)") + ";");
            case IS_NORMAL ->
                text.helper(
                        "isNormal(x)",
                        half ? "float16BitsToUint16" : "floatBitsToUint",
                        "$U exponent = "
                                + (half
                                        ? "($U(float16BitsToUint16(x)) >> 10) & 0x1Fu;"
                                        : "(floatBitsToUint(x) >> 23) & 0xFFu;"),
                        "return " + text.each("exponent# != 0u && exponent# != " + (half ? "0x1Fu" : "0xFFu")) + ";");
            case FREXP_REAL ->
                text.helper(
                        "splitExponent(x, exponent)",
                        "frexp",
                        "$I whole;",
                        "$T mantissa = frexp(x, whole);",
                        "exponent = $T(whole);",
                        "return mantissa;");
            case DOT ->
                text.kind().isFloating()
                        ? null
                        : text.helper("integerDot(a, b)", "", "return " + text.joined("a# * b#", " + ") + ";");
            case DOT2_ADD -> text.helper("dot2Add(a, b, sum)", "dot", "return dot(vec2(a), vec2(b)) + sum;");
            case LIT ->
                text.helper(
                        "lightingTerms(nDotL, nDotH, shininess)",
                        "pow max",
                        "$T specular = nDotL < 0.0$f || nDotH < 0.0$f ? 0.0$f : pow(nDotH, shininess);",
                        "return $R(1.0$f, max(nDotL, 0.0$f), specular, 1.0$f);");
            case DST -> text.helper("distanceVector(a, b)", "", "return $T(1, a.y * b.y, a.z, b.w);");
            case COLOR_TO_UBYTE4 -> text.helper("colorToBytes(color)", "", "return ivec4(color.zyxw * 255.001953);");
            default -> null;
        };
    }
}
