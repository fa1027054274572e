package dev.atomport.internal.lower.hlsl.polyfills;

import dev.atomport.Language;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that an HLSL port declares for the built-ins that HLSL lacks, or lacks for some kinds. */
public final class HlslHelpers implements HelperLibrary {
    private final boolean legacy;

    /** The helpers for a Shader Model, in tenths. */
    public HlslHelpers(int shaderModel) {
        legacy = new ShaderModel(shaderModel).isLegacy();
    }

    @Override
    public @Nullable Helper find(Builtin builtin, List<Type> parameters, Type result) {
        if (parameters.isEmpty() || !(parameters.get(0) instanceof Type.Numeric first)) {
            return null;
        }
        // RecogniseHelpers also asks about kinds and matrices that the row does not take.
        boolean known = builtin.takes(Language.GLSL, first.kind())
                || builtin == Builtin.FMOD
                || builtin == Builtin.EXTEND_MATRIX;
        HelperTemplate text = new HelperTemplate(first, legacy);
        if (!known || first instanceof Type.Matrix) {
            return known ? MatrixHelpers.find(builtin, text, result) : null;
        }
        if (builtin.feature().isSubgroup()) {
            return WaveHelpers.find(builtin, text);
        }
        Helper helper = first.kind() == ScalarKind.DOUBLE ? DoubleHelpers.find(builtin, text) : null;
        if (helper == null) {
            helper = MatrixHelpers.find(builtin, text, result);
        }
        if (helper == null) {
            helper = BitfieldHelpers.find(builtin, text);
        }
        return helper == null ? arithmetic(builtin, text) : helper;
    }

    @Override
    public @Nullable Helper find(SystemValue value) {
        return switch (value) {
            case SUBGROUP_EQ_MASK, SUBGROUP_GE_MASK, SUBGROUP_GT_MASK, SUBGROUP_LE_MASK, SUBGROUP_LT_MASK ->
                WaveHelpers.mask(value);
            default -> null;
        };
    }

    private static @Nullable Helper arithmetic(Builtin builtin, HelperTemplate text) {
        return switch (builtin) {
            case MOD -> text.helper("floorMod(x, y)", "floor", "return x - y * floor(x / y);");
            case ASINH ->
                text.helper("asinh(x)", "sign log abs sqrt", "return $T(sign(x)) * log(abs(x) + sqrt(x * x + 1.0));");
            case ACOSH -> text.helper("acosh(x)", "log sqrt", "return log(x + sqrt(x * x - 1.0));");
            case ATANH -> text.helper("atanh(x)", "log", "return 0.5 * log((1.0 + x) / (1.0 - x));");
            case FWIDTH_COARSE ->
                text.helper(
                        "fwidthCoarse(x)",
                        "abs ddx_coarse ddy_coarse",
                        "return abs(ddx_coarse(x)) + abs(ddy_coarse(x));");
            case FWIDTH_FINE ->
                text.helper("fwidthFine(x)", "abs ddx_fine ddy_fine", "return abs(ddx_fine(x)) + abs(ddy_fine(x));");
            // HLSL's own frexp loses the sign in Direct3D.
            case FREXP ->
                text.helper(
                        "splitExponent(x, exponent)",
                        "abs asfloat asuint select",
                        "$I boost = " + text.pick("abs($F(x)) < asfloat(0x00800000u)", "24", "0")
                                + "; // makes a denormal normal",
                        "$U bits = asuint(x * asfloat((127 + boost) << 23));",
                        "$I biased = $I(bits >> 23 & 0xFFu);",
                        "exponent = " + text.pick("biased == 0", "0", "biased - 126 - boost") + ";",
                        "$U significand = " + text.pick("biased == 0", "0u", "bits & 0x007FFFFFu | 0x3F000000u") + ";",
                        "return $T(asfloat(bits & 0x80000000u | significand));");
            // In two exact steps, since one power of two may overflow where the result does not.
            case LDEXP ->
                text.helper(
                        "scaleByPowerOfTwo(x, exponent)",
                        "clamp asfloat",
                        "$I first = clamp(exponent, -252, 254) >> 1;",
                        "$I second = clamp(exponent, -252, 254) - first;",
                        "return $T(x * asfloat((first + 127) << 23) * asfloat((second + 127) << 23));");
            default -> null;
        };
    }
}
