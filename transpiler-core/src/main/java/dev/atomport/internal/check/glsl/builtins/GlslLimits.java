package dev.atomport.internal.check.glsl.builtins;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in constants (7.3). HLSL has none, so a driver's limit becomes the least value that GLSL allows. */
public final class GlslLimits {
    static final int DRAW_BUFFERS = 8;
    public static final int CLIP_DISTANCES = 8;
    public static final int PATCH_VERTICES = 32;

    private GlslLimits() {}

    /** The constant of this name, or null. */
    static @Nullable Expr constant(GlslContext context, String name, Origin origin) {
        int fixed =
                switch (name) {
                    case "gl_ShadingRateFlag2VerticalPixelsEXT" -> 1;
                    case "gl_ShadingRateFlag4VerticalPixelsEXT" -> 2;
                    case "gl_ShadingRateFlag2HorizontalPixelsEXT" -> 4;
                    case "gl_ShadingRateFlag4HorizontalPixelsEXT" -> 8;
                    default -> GlslBarriers.constant(name);
                };
        if (fixed >= 0) {
            return new Expr.Literal(Type.INT, fixed, null, origin);
        }
        List<Integer> values =
                switch (name) {
                    case "gl_MaxComputeWorkGroupCount" -> List.of(65535, 65535, 65535);
                    case "gl_MaxComputeWorkGroupSize" ->
                        context.text.es() ? List.of(128, 128, 64) : List.of(1024, 1024, 64);
                    case "gl_MinProgramTexelOffset" -> List.of(-8);
                    default -> name.startsWith("gl_Max") ? maximum(name.substring("gl_Max".length())) : List.of();
                };
        if (values.isEmpty()) {
            return null;
        }
        context.diagnostics.report(
                GlslCheckProblem.DRIVER_LIMIT, origin, name, values.size() == 1 ? values.get(0) : values);
        List<Expr> parts = new ArrayList<>();
        for (int value : values) {
            parts.add(Exprs.integer(value, origin));
        }
        return parts.size() == 1
                ? parts.get(0)
                : new Expr.Construct(Types.vector(ScalarKind.INT, 3), parts, false, origin);
    }

    private static List<Integer> maximum(String what) {
        int value =
                switch (what) {
                    case "VertexImageUniforms",
                            "TessControlImageUniforms",
                            "TessEvaluationImageUniforms",
                            "GeometryImageUniforms",
                            "VertexAtomicCounters",
                            "TessControlAtomicCounters",
                            "TessEvaluationAtomicCounters",
                            "GeometryAtomicCounters",
                            "VertexAtomicCounterBuffers",
                            "TessControlAtomicCounterBuffers",
                            "TessEvaluationAtomicCounterBuffers",
                            "GeometryAtomicCounterBuffers",
                            "ImageSamples" -> 0;
                    case "AtomicCounterBindings", "FragmentAtomicCounterBuffers", "CombinedAtomicCounterBuffers" -> 1;
                    case "Samples", "TransformFeedbackBuffers" -> 4;
                    case "ProgramTexelOffset" -> 7;
                    case "DrawBuffers",
                            "ClipDistances",
                            "CullDistances",
                            "CombinedClipAndCullDistances",
                            "ImageUnits",
                            "FragmentImageUniforms",
                            "CombinedImageUniforms",
                            "ComputeImageUniforms",
                            "FragmentAtomicCounters",
                            "CombinedAtomicCounters",
                            "ComputeAtomicCounters",
                            "ComputeAtomicCounterBuffers",
                            "CombinedImageUnitsAndFragmentOutputs" -> 8;
                    case "VaryingVectors" -> 15;
                    case "VertexAttribs",
                            "VertexTextureImageUnits",
                            "TextureImageUnits",
                            "GeometryTextureImageUnits",
                            "TessControlTextureImageUnits",
                            "TessEvaluationTextureImageUnits",
                            "ComputeTextureImageUnits",
                            "Viewports",
                            "CombinedShaderOutputResources" -> 16;
                    case "PatchVertices", "AtomicCounterBufferSize" -> 32;
                    case "VaryingComponents", "VaryingFloats" -> 60;
                    case "VertexOutputComponents",
                            "GeometryInputComponents",
                            "GeometryVaryingComponents",
                            "TessGenLevel",
                            "TransformFeedbackInterleavedComponents" -> 64;
                    case "CombinedTextureImageUnits" -> 96;
                    case "TessPatchComponents" -> 120;
                    case "GeometryOutputComponents",
                            "FragmentInputComponents",
                            "TessControlInputComponents",
                            "TessControlOutputComponents",
                            "TessEvaluationInputComponents",
                            "TessEvaluationOutputComponents" -> 128;
                    case "GeometryOutputVertices", "VertexUniformVectors", "FragmentUniformVectors" -> 256;
                    case "VertexUniformComponents",
                            "FragmentUniformComponents",
                            "GeometryUniformComponents",
                            "TessControlUniformComponents",
                            "TessEvaluationUniformComponents",
                            "ComputeUniformComponents",
                            "GeometryTotalOutputComponents" -> 1024;
                    case "TessControlTotalOutputComponents" -> 4096;
                    default -> -1;
                };
        return value < 0 ? List.of() : List.of(value);
    }
}
