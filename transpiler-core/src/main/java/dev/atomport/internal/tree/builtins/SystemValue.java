package dev.atomport.internal.tree.builtins;

import dev.atomport.Stage;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.List;

/** A value that the pipeline provides or consumes, with GLSL's type and meaning. An empty name means there is none. */
public enum SystemValue {
    GLOBAL_INVOCATION_ID("gl_GlobalInvocationID", "SV_DispatchThreadID", ScalarKind.UINT, 3),
    LOCAL_INVOCATION_ID("gl_LocalInvocationID", "SV_GroupThreadID", ScalarKind.UINT, 3),
    LOCAL_INVOCATION_INDEX("gl_LocalInvocationIndex", "SV_GroupIndex", ScalarKind.UINT, 1),
    WORK_GROUP_ID("gl_WorkGroupID", "SV_GroupID", ScalarKind.UINT, 3),
    NUM_WORK_GROUPS("gl_NumWorkGroups", "", ScalarKind.UINT, 3),
    /** {@code WaveGetLaneCount()}. */
    SUBGROUP_SIZE("gl_SubgroupSize", "", ScalarKind.UINT, 1),
    /** {@code WaveGetLaneIndex()}. */
    SUBGROUP_INVOCATION_ID("gl_SubgroupInvocationID", "", ScalarKind.UINT, 1),
    SUBGROUP_ID("gl_SubgroupID", "", ScalarKind.UINT, 1),
    NUM_SUBGROUPS("gl_NumSubgroups", "", ScalarKind.UINT, 1),
    SUBGROUP_EQ_MASK("gl_SubgroupEqMask", "", ScalarKind.UINT, 4),
    SUBGROUP_GE_MASK("gl_SubgroupGeMask", "", ScalarKind.UINT, 4),
    SUBGROUP_GT_MASK("gl_SubgroupGtMask", "", ScalarKind.UINT, 4),
    SUBGROUP_LE_MASK("gl_SubgroupLeMask", "", ScalarKind.UINT, 4),
    SUBGROUP_LT_MASK("gl_SubgroupLtMask", "", ScalarKind.UINT, 4),
    /** Also OpenGL's {@code gl_VertexID}. */
    VERTEX_INDEX("gl_VertexIndex", "SV_VertexID", ScalarKind.INT, 1),
    /** Also OpenGL's {@code gl_InstanceID}. */
    INSTANCE_INDEX("gl_InstanceIndex", "SV_InstanceID", ScalarKind.INT, 1),
    BASE_VERTEX("gl_BaseVertex", "", ScalarKind.INT, 1),
    BASE_INSTANCE("gl_BaseInstance", "", ScalarKind.INT, 1),
    DRAW_ID("gl_DrawID", "", ScalarKind.INT, 1),
    VIEW_INDEX("gl_ViewIndex", "SV_ViewID", ScalarKind.INT, 1),
    POSITION("gl_Position", "SV_Position", ScalarKind.FLOAT, 4),
    POINT_SIZE("gl_PointSize", "", ScalarKind.FLOAT, 1),
    CLIP_DISTANCE("gl_ClipDistance", "SV_ClipDistance", new Type.Array(Type.FLOAT, Type.Array.UNSIZED)),
    CULL_DISTANCE("gl_CullDistance", "SV_CullDistance", new Type.Array(Type.FLOAT, Type.Array.UNSIZED)),
    /** Also a geometry shader's {@code gl_PrimitiveIDIn}. */
    PRIMITIVE_ID("gl_PrimitiveID", "SV_PrimitiveID", ScalarKind.INT, 1),
    /** {@code SV_GSInstanceID} in a geometry shader. */
    INVOCATION_ID("gl_InvocationID", "SV_OutputControlPointID", ScalarKind.INT, 1),
    PATCH_VERTICES("gl_PatchVerticesIn", "", ScalarKind.INT, 1),
    TESS_LEVEL_OUTER("gl_TessLevelOuter", "SV_TessFactor", new Type.Array(Type.FLOAT, 4)),
    TESS_LEVEL_INNER("gl_TessLevelInner", "SV_InsideTessFactor", new Type.Array(Type.FLOAT, 2)),
    TESS_COORD("gl_TessCoord", "SV_DomainLocation", ScalarKind.FLOAT, 3),
    LAYER("gl_Layer", "SV_RenderTargetArrayIndex", ScalarKind.INT, 1),
    VIEWPORT_INDEX("gl_ViewportIndex", "SV_ViewportArrayIndex", ScalarKind.INT, 1),
    FRAG_COORD("gl_FragCoord", "SV_Position", ScalarKind.FLOAT, 4),
    POINT_COORD("gl_PointCoord", "", ScalarKind.FLOAT, 2),
    FRONT_FACING("gl_FrontFacing", "SV_IsFrontFace", ScalarKind.BOOL, 1),
    SAMPLE_ID("gl_SampleID", "SV_SampleIndex", ScalarKind.INT, 1),
    SAMPLE_POSITION("gl_SamplePosition", "", ScalarKind.FLOAT, 2),
    /** {@code gl_SampleMaskIn} as an input. */
    SAMPLE_MASK("gl_SampleMask", "SV_Coverage", new Type.Array(Type.INT, 1)),
    /** {@code IsHelperLane()}. */
    HELPER_INVOCATION("gl_HelperInvocation", "", ScalarKind.BOOL, 1),
    BARYCENTRICS("gl_BaryCoordEXT", "SV_Barycentrics", ScalarKind.FLOAT, 3),
    /** {@code noperspective}, under an index of its own, since a shader may have both. */
    LINEAR_BARYCENTRICS("gl_BaryCoordNoPerspEXT", "SV_Barycentrics1", ScalarKind.FLOAT, 3),
    /** {@code gl_PrimitiveShadingRateEXT} as an output. */
    SHADING_RATE("gl_ShadingRateEXT", "SV_ShadingRate", ScalarKind.INT, 1),
    FRAG_DEPTH("gl_FragDepth", "SV_Depth", ScalarKind.FLOAT, 1),
    STENCIL_REFERENCE("gl_FragStencilRefARB", "SV_StencilRef", ScalarKind.INT, 1),
    CULL_PRIMITIVE("gl_CullPrimitiveEXT", "SV_CullPrimitive", ScalarKind.BOOL, 1),
    /** One element of the array of this name, like the next two. */
    POINT_INDICES("gl_PrimitivePointIndicesEXT", "", ScalarKind.UINT, 1),
    LINE_INDICES("gl_PrimitiveLineIndicesEXT", "", ScalarKind.UINT, 2),
    TRIANGLE_INDICES("gl_PrimitiveTriangleIndicesEXT", "", ScalarKind.UINT, 3);

    /** A mesh shader's indices, by one less than the vertices of its primitives. */
    public static final List<SystemValue> INDICES = List.of(POINT_INDICES, LINE_INDICES, TRIANGLE_INDICES);

    private final String glsl;
    private final String semantic;

    @SuppressWarnings("ImmutableEnumChecker") // the tree is immutable, though not annotated as such
    private final Type type;

    SystemValue(String glsl, String semantic, ScalarKind kind, int components) {
        this(glsl, semantic, Types.vector(kind, components));
    }

    SystemValue(String glsl, String semantic, Type type) {
        this.glsl = glsl;
        this.semantic = semantic;
        this.type = type;
    }

    public String glsl() {
        return glsl;
    }

    public String semantic() {
        return semantic;
    }

    /** What a port calls a variable that holds it, such as {@code workGroupId}. */
    public String variableName() {
        StringBuilder name = new StringBuilder(name().length());
        for (int i = 0; i < name().length(); i++) {
            char letter = name().charAt(i);
            name.append(letter == '_' ? name().charAt(++i) : Character.toLowerCase(letter));
        }
        return name.toString();
    }

    /** Where this is an unsized array, each {@link Expr.SystemRef} has the length that the shader uses. */
    public Type type() {
        return type;
    }

    /** Whether it is a member of {@code gl_PerVertex}, which arrayed inputs and outputs have for each vertex. */
    public boolean isPerVertex() {
        return this == POSITION || this == POINT_SIZE || this == CLIP_DISTANCE || this == CULL_DISTANCE;
    }

    /** Whether it is a member of {@code gl_MeshPerPrimitiveEXT}. */
    public boolean isPerPrimitive() {
        return this == PRIMITIVE_ID
                || this == LAYER
                || this == VIEWPORT_INDEX
                || this == CULL_PRIMITIVE
                || this == SHADING_RATE;
    }

    /** Whether a stage has it as an input, other than in an array of vertices. */
    public boolean isReadIn(Stage stage) {
        return switch (this) {
            case GLOBAL_INVOCATION_ID, LOCAL_INVOCATION_ID, LOCAL_INVOCATION_INDEX, WORK_GROUP_ID ->
                StageProperty.WORKGROUP.holdsFor(stage);
            case NUM_WORK_GROUPS, SUBGROUP_ID, NUM_SUBGROUPS -> StageProperty.WORKGROUP.holdsFor(stage);
            case SUBGROUP_SIZE, SUBGROUP_INVOCATION_ID -> true;
            case SUBGROUP_EQ_MASK, SUBGROUP_GE_MASK, SUBGROUP_GT_MASK, SUBGROUP_LE_MASK, SUBGROUP_LT_MASK -> true;
            case VERTEX_INDEX, INSTANCE_INDEX, BASE_VERTEX, BASE_INSTANCE -> stage == Stage.VERTEX;
            case DRAW_ID -> stage == Stage.VERTEX || StageProperty.MESH_PIPELINE.holdsFor(stage);
            case CULL_PRIMITIVE, POINT_INDICES, LINE_INDICES, TRIANGLE_INDICES -> false;
            case VIEW_INDEX -> StageProperty.VARYINGS.holdsFor(stage);
            case PRIMITIVE_ID -> StageProperty.ARRAYED_INPUTS.holdsFor(stage) || stage == Stage.FRAGMENT;
            case INVOCATION_ID -> stage == Stage.HULL || stage == Stage.GEOMETRY;
            case PATCH_VERTICES -> StageProperty.PATCHES.holdsFor(stage);
            case TESS_LEVEL_OUTER, TESS_LEVEL_INNER, TESS_COORD -> stage == Stage.DOMAIN;
            case POSITION, POINT_SIZE, FRAG_DEPTH, STENCIL_REFERENCE -> false;
            default -> stage == Stage.FRAGMENT;
        };
    }

    /** Likewise as an output. */
    public boolean isWrittenIn(Stage stage) {
        return switch (this) {
            case POSITION, POINT_SIZE, CLIP_DISTANCE, CULL_DISTANCE, LAYER, VIEWPORT_INDEX ->
                StageProperty.FEEDS_RASTERIZER.holdsFor(stage) && !StageProperty.ARRAYED_OUTPUTS.holdsFor(stage);
            case PRIMITIVE_ID -> stage == Stage.GEOMETRY;
            case SHADING_RATE -> stage == Stage.VERTEX || stage == Stage.GEOMETRY;
            case TESS_LEVEL_OUTER, TESS_LEVEL_INNER -> stage == Stage.HULL;
            case SAMPLE_MASK, FRAG_DEPTH, STENCIL_REFERENCE -> stage == Stage.FRAGMENT;
            default -> false;
        };
    }
}
