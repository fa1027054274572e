package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** HLSL's built-in names that are refused, so that the message can say why rather than "not declared". */
public final class UnportableNames {
    private static final String WITHOUT_COUNTERPART = " FeedbackTexture2D FeedbackTexture2DArray abort DebugBreak ";

    private static final String EFFECT_OBJECTS = " texture Texture pixelshader PixelShader vertexshader VertexShader"
            + " pixelfragment vertexfragment ComputeShader DomainShader GeometryShader HullShader BlendState"
            + " DepthStencilState DepthStencilView RasterizerState RenderTargetView ";

    private static final String SUBOBJECTS = " StateObjectConfig GlobalRootSignature LocalRootSignature"
            + " SubobjectToExportsAssociation RaytracingShaderConfig RaytracingPipelineConfig RaytracingPipelineConfig1"
            + " TriangleHitGroup ProceduralPrimitiveHitGroup ";
    private static final String FXC_TYPES = " FLOAT DWORD VECTOR MATRIX ";

    private UnportableNames() {}

    /** Whether a type belongs to the effects framework. DXC ignores its variables. */
    public static boolean isEffectObject(String name) {
        return EFFECT_OBJECTS.contains(" " + name + " ");
    }

    /** Whether a type describes part of a ray-tracing pipeline to Direct3D. Its variables take no storage. */
    public static boolean isSubobject(String name) {
        return SUBOBJECTS.contains(" " + name + " ");
    }

    public static @Nullable Refusal refusal(String name, Origin use) {
        String quoted = "'" + name + "'";
        if (name.equals("RAY_FLAG_FORCE_OMM_2_STATE") || name.startsWith("RAYQUERY_FLAG")) {
            return HlslCheckProblem.NOT_PORTED.refuse(use, quoted, "opacity micromaps are not supported");
        } else if (name.equals("ClusterID") || name.equals("TriangleObjectPositions")) {
            return HlslCheckProblem.NOT_PORTED.refuse(use, quoted, "clusters and position fetch are not supported");
        } else if (WITHOUT_COUNTERPART.contains(" " + name + " ")
                || (name.startsWith("Process") && name.contains("TessFactors"))) {
            return HlslCheckProblem.NO_COUNTERPART.refuse(use, quoted);
        }
        if (isEffectObject(name)) {
            return HlslCheckProblem.NOT_PORTED.refuse(
                    use, quoted, "it belongs to the effects framework, so set it on the host");
        } else if (isSubobject(name)) {
            return HlslCheckProblem.NOT_PORTED.refuse(
                    use, quoted, "Vulkan has no subobjects, so the host describes the pipeline");
        } else if (FXC_TYPES.contains(" " + name + " ")) {
            return HlslCheckProblem.BAD_TYPE.refuse(
                    use,
                    quoted + " is not a type in DXC, as it was in FXC; write '" + name.toLowerCase(Locale.ROOT) + "'");
        }
        String remedy =
                switch (name) {
                    case "ResourceDescriptorHeap", "SamplerDescriptorHeap" ->
                        "a heap can only be indexed, so pass the index around instead";
                    case "string" -> "strings are not supported";
                    default ->
                        startsWithAny(
                                        name,
                                        "tex1D",
                                        "tex2D",
                                        "tex3D",
                                        "texCUBE",
                                        "sampler1D",
                                        "sampler2D",
                                        "sampler3D",
                                        "samplerCUBE")
                                ? "DXC does not take Direct3D 9 sampling either, so use a texture and a sampler"
                                : null;
                };
        return remedy == null ? null : HlslCheckProblem.NOT_PORTED.refuse(use, quoted, remedy);
    }

    private static boolean startsWithAny(String name, String... prefixes) {
        for (String prefix : prefixes) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
