package dev.atomport.internal.tree.builtins;

import dev.atomport.Language;
import org.jspecify.annotations.Nullable;

/** The named numbers of ray tracing, each a {@code uint} with one value in both languages. HLSL's name is the constant's own. */
public enum RayConstant {
    RAY_FLAG_NONE("gl_RayFlagsNoneEXT", 0),
    RAY_FLAG_FORCE_OPAQUE("gl_RayFlagsOpaqueEXT", 0x1),
    RAY_FLAG_FORCE_NON_OPAQUE("gl_RayFlagsNoOpaqueEXT", 0x2),
    RAY_FLAG_ACCEPT_FIRST_HIT_AND_END_SEARCH("gl_RayFlagsTerminateOnFirstHitEXT", 0x4),
    RAY_FLAG_SKIP_CLOSEST_HIT_SHADER("gl_RayFlagsSkipClosestHitShaderEXT", 0x8),
    RAY_FLAG_CULL_BACK_FACING_TRIANGLES("gl_RayFlagsCullBackFacingTrianglesEXT", 0x10),
    RAY_FLAG_CULL_FRONT_FACING_TRIANGLES("gl_RayFlagsCullFrontFacingTrianglesEXT", 0x20),
    RAY_FLAG_CULL_OPAQUE("gl_RayFlagsCullOpaqueEXT", 0x40),
    RAY_FLAG_CULL_NON_OPAQUE("gl_RayFlagsCullNoOpaqueEXT", 0x80),
    RAY_FLAG_SKIP_TRIANGLES("gl_RayFlagsSkipTrianglesEXT", 0x100),
    RAY_FLAG_SKIP_PROCEDURAL_PRIMITIVES("gl_RayFlagsSkipAABBEXT", 0x200),
    COMMITTED_NOTHING("gl_RayQueryCommittedIntersectionNoneEXT", 0),
    COMMITTED_TRIANGLE_HIT("gl_RayQueryCommittedIntersectionTriangleEXT", 1),
    COMMITTED_PROCEDURAL_PRIMITIVE_HIT("gl_RayQueryCommittedIntersectionGeneratedEXT", 2),
    CANDIDATE_NON_OPAQUE_TRIANGLE("gl_RayQueryCandidateIntersectionTriangleEXT", 0),
    CANDIDATE_PROCEDURAL_PRIMITIVE("gl_RayQueryCandidateIntersectionAABBEXT", 1),
    HIT_KIND_TRIANGLE_FRONT_FACE("gl_HitKindFrontFacingTriangleEXT", 0xFE),
    HIT_KIND_TRIANGLE_BACK_FACE("gl_HitKindBackFacingTriangleEXT", 0xFF);

    /** The bits of all the flags. */
    public static final int FLAGS = 0x3FF;

    private final String glsl;
    private final int value;

    RayConstant(String glsl, int value) {
        this.glsl = glsl;
        this.value = value;
    }

    public static @Nullable RayConstant named(Language language, String name) {
        for (RayConstant constant : values()) {
            if (constant.spelling(language).equals(name)) {
                return constant;
            }
        }
        return null;
    }

    public String spelling(Language language) {
        return language == Language.HLSL ? name() : glsl;
    }

    public int value() {
        return value;
    }

    /** Whether GLSL has it only with ray queries. */
    public boolean isOfQuery() {
        return glsl.startsWith("gl_RayQuery");
    }

    public boolean isFlag() {
        return name().startsWith("RAY_FLAG_");
    }

    /** Whether it is a flag that Vulkan has only with the feature {@code rayTraversalPrimitiveCulling}. */
    public boolean cullsPrimitives() {
        return this == RAY_FLAG_SKIP_TRIANGLES || this == RAY_FLAG_SKIP_PROCEDURAL_PRIMITIVES;
    }
}
