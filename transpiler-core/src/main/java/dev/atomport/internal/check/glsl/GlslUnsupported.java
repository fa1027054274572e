package dev.atomport.internal.check.glsl;

import dev.atomport.internal.diagnostic.Problem;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parts of GLSL and its extensions that have no port, recognised by name so that the refusal can say why. */
public final class GlslUnsupported {
    private static final String FIXED_FUNCTION =
            "gl_Vertex gl_Normal gl_Color gl_SecondaryColor gl_MultiTexCoord gl_Fog"
                    + " gl_TexCoord gl_FrontColor gl_BackColor gl_FrontSecondary gl_BackSecondary gl_ModelView gl_Projection"
                    + " gl_TextureMatrix gl_TextureEnv gl_Light gl_FrontMaterial gl_BackMaterial gl_FrontLight gl_BackLight"
                    + " gl_ClipVertex gl_ClipPlane gl_DepthRange gl_EyePlane gl_ObjectPlane gl_NumSamples"
                    + " gl_MaxLights gl_MaxClipPlanes gl_MaxTextureCoords gl_MaxTextureUnits ftransform";
    private static final String NEWER_RAYS = "hitObject reorderThread gl_CullMask gl_HitTriangleVertexPositions"
            + " gl_RayFlagsForceOpacityMicromap gl_EnableOpacityMicromap rayQueryGetIntersectionTriangleVertexPositions";
    private static final String COOPERATIVE =
            "coopmat coopMat coopvec coopVec fcoopmat icoopmat ucoopmat tensor gl_MatrixUse";
    private static final String NO_COUNTERPART = "noise1 noise2 noise3 noise4 clockARB clock2x32"
            + " clockRealtime samplerExternal bfloat16 bf16vec floate4m3 floate5m2 subgroupPartition fragmentFetch"
            + " fragmentMaskFetch gl_LastFrag gl_DeviceIndex";

    private GlslUnsupported() {}

    /** The refusal of a name that is not declared: as one of those parts if it is, and otherwise as {@code fault}. */
    public static Refusal unknown(String name, Origin origin, Problem fault) {
        String reason = reason(name);
        return reason == null
                ? fault.refuse(origin, name)
                : GlslCheckProblem.UNSUPPORTED.refuse(origin, "'" + name + "'", reason);
    }

    public static Refusal qualifier(Token word) {
        String reason = Objects.requireNonNullElse(reason(word.text()), "it has no counterpart in HLSL");
        return GlslCheckProblem.UNSUPPORTED.refuse(Origin.of(word), "'" + word.text() + "'", reason);
    }

    /** Whether a uniform of the type with this name has a binding of its own, be it one that can be ported or not. */
    public static boolean isOpaque(String type) {
        Type known = GlslTypeNames.parse(type);
        return known == null
                ? startsWithAny(type, "accelerationStructure samplerExternal tensorARM")
                : Types.isHandle(known);
    }

    private static @Nullable String reason(String name) {
        if (startsWithAny(name, FIXED_FUNCTION)) {
            return "HLSL has no fixed-function state; pass it as an input or a uniform";
        } else if (startsWithAny(name, NEWER_RAYS)) {
            return "Shader Model 6.6 has no hit objects, incoming cull mask, position fetch or opacity micromaps";
        } else if (startsWithAny(name, "sparseImage sparseTextureGatherOffsets")) {
            return "ask whether the texel is resident with sparseTexelFetchARB or sparseTextureGatherOffsetARB";
        } else if (name.startsWith("spirv_")) {
            return "inline SPIR-V has no meaning in Direct3D; write the operation in plain GLSL";
        } else if (name.equals("vector")) {
            return "Shader Model 6.6 has no long vectors; use an array";
        } else if (startsWithAny(name, COOPERATIVE)) {
            return "HLSL has no cooperative matrices, vectors or tensors";
        }
        boolean ofExtension = false;
        for (String vendor : List.of("AMD", "ARB", "ARM", "EXT", "KHR", "NV", "OES", "QCOM")) {
            ofExtension |= name.endsWith(vendor) && Character.isLowerCase(name.charAt(0));
        }
        return ofExtension || startsWithAny(name, NO_COUNTERPART) ? "it has no counterpart in HLSL" : null;
    }

    private static boolean startsWithAny(String name, String prefixes) {
        for (String prefix : prefixes.split(" ", -1)) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
