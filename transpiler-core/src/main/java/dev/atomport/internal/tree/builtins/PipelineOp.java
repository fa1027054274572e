package dev.atomport.internal.tree.builtins;

import dev.atomport.Stage;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A call into the pipeline's fixed functions, with GLSL's operands, types and meaning. The names follow GL_EXT_ray_query,
 * GL_EXT_ray_tracing, GL_EXT_mesh_shader and Direct3D's specifications. A payload is one more operand, after the parameters,
 * where GLSL has its location or nothing.
 *
 * <p>GLSL's {@code mat4x3} is HLSL's {@code float4x3}, as {@link Type.Matrix} explains, so it is HLSL's 3x4 matrices that are
 * transposed.
 */
public enum PipelineOp {
    /** The query, an acceleration structure, flags, a mask, and the ray's origin, least distance, direction and greatest distance. */
    QUERY_INITIALIZE(
            Kind.QUERY_STEP,
            "rayQueryInitializeEXT",
            "TraceRayInline",
            "void query structure uint uint float3 float float3 float"),
    QUERY_PROCEED(Kind.QUERY_STEP, "rayQueryProceedEXT", "Proceed", "bool query"),
    QUERY_TERMINATE(Kind.QUERY_STEP, "rayQueryTerminateEXT", "Abort", "void query"),
    QUERY_CONFIRM(Kind.QUERY_STEP, "rayQueryConfirmIntersectionEXT", "CommitNonOpaqueTriangleHit", "void query"),
    QUERY_GENERATE(
            Kind.QUERY_STEP, "rayQueryGenerateIntersectionEXT", "CommitProceduralPrimitiveHit", "void query float"),
    QUERY_FLAGS(Kind.QUERY_STATE, "rayQueryGetRayFlagsEXT", "RayFlags", "uint query"),
    QUERY_T_MIN(Kind.QUERY_STATE, "rayQueryGetRayTMinEXT", "RayTMin", "float query"),
    QUERY_WORLD_ORIGIN(Kind.QUERY_STATE, "rayQueryGetWorldRayOriginEXT", "WorldRayOrigin", "float3 query"),
    QUERY_WORLD_DIRECTION(Kind.QUERY_STATE, "rayQueryGetWorldRayDirectionEXT", "WorldRayDirection", "float3 query"),
    /** HLSL's method gives the opposite. */
    QUERY_BOX_OPAQUE(
            Kind.QUERY_STATE,
            "rayQueryGetIntersectionCandidateAABBOpaqueEXT",
            "CandidateProceduralPrimitiveNonOpaque",
            "bool query"),
    INTERSECTION_TYPE("Type", "CandidateType", "CommittedStatus", "uint"),
    INTERSECTION_T("T", "CandidateTriangleRayT", "CommittedRayT", "float"),
    INTERSECTION_CUSTOM_INDEX("InstanceCustomIndex", "InstanceID", "int"),
    INTERSECTION_INSTANCE("InstanceId", "InstanceIndex", "int"),
    INTERSECTION_RECORD_OFFSET("InstanceShaderBindingTableRecordOffset", "InstanceContributionToHitGroupIndex", "uint"),
    INTERSECTION_GEOMETRY("GeometryIndex", "GeometryIndex", "int"),
    INTERSECTION_PRIMITIVE("PrimitiveIndex", "PrimitiveIndex", "int"),
    INTERSECTION_BARYCENTRICS("Barycentrics", "TriangleBarycentrics", "float2"),
    INTERSECTION_FRONT_FACE("FrontFace", "TriangleFrontFace", "bool"),
    INTERSECTION_OBJECT_ORIGIN("ObjectRayOrigin", "ObjectRayOrigin", "float3"),
    INTERSECTION_OBJECT_DIRECTION("ObjectRayDirection", "ObjectRayDirection", "float3"),
    INTERSECTION_OBJECT_TO_WORLD("ObjectToWorld", "ObjectToWorld4x3", "float4x3"),
    INTERSECTION_WORLD_TO_OBJECT("WorldToObject", "WorldToObject4x3", "float4x3"),
    /** The acceleration structure at an address. HLSL has it only as inline SPIR-V. */
    STRUCTURE_AT(Kind.CONVERSION, "accelerationStructureEXT", "", "structure uint64_t"),
    /** A structure, flags, a mask, a hit group's offset and stride, a miss shader's index, and the ray. */
    TRACE_RAY(
            Kind.INVOKES,
            "traceRayEXT",
            "TraceRay",
            "void structure uint uint uint uint uint float3 float float3 float",
            StageProperty.TRACES_RAYS::holdsFor),
    CALL_SHADER(Kind.INVOKES, "executeCallableEXT", "CallShader", "void uint", StageProperty.CALLS_SHADERS::holdsFor),
    /** Its payload is the hit's attributes. */
    REPORT_HIT(Kind.ACTS, "reportIntersectionEXT", "ReportHit", "bool float uint", Stage.INTERSECTION::equals),
    IGNORE_HIT(Kind.TERMINATES, "ignoreIntersectionEXT", "IgnoreHit", "void", Stage.ANYHIT::equals),
    END_SEARCH(Kind.TERMINATES, "terminateRayEXT", "AcceptHitAndEndSearch", "void", Stage.ANYHIT::equals),
    LAUNCH_ID(Kind.RAY_VALUE, "gl_LaunchIDEXT", "DispatchRaysIndex", "uint3", StageProperty.RAY_PIPELINE::holdsFor),
    LAUNCH_SIZE(
            Kind.RAY_VALUE,
            "gl_LaunchSizeEXT",
            "DispatchRaysDimensions",
            "uint3",
            StageProperty.RAY_PIPELINE::holdsFor),
    RAY_FLAGS(Kind.RAY_VALUE, "gl_IncomingRayFlagsEXT", "RayFlags", "uint", StageProperty.HAS_RAY::holdsFor),
    RAY_T_MIN(Kind.RAY_VALUE, "gl_RayTminEXT", "RayTMin", "float", StageProperty.HAS_RAY::holdsFor),
    /** Also {@code gl_HitTEXT}. Each hit that is reported and accepted lowers it. */
    RAY_T_MAX(Kind.RAY_STATE, "gl_RayTmaxEXT", "RayTCurrent", "float", StageProperty.HAS_RAY::holdsFor),
    WORLD_ORIGIN(Kind.RAY_VALUE, "gl_WorldRayOriginEXT", "WorldRayOrigin", "float3", StageProperty.HAS_RAY::holdsFor),
    WORLD_DIRECTION(
            Kind.RAY_VALUE, "gl_WorldRayDirectionEXT", "WorldRayDirection", "float3", StageProperty.HAS_RAY::holdsFor),
    OBJECT_ORIGIN(
            Kind.RAY_VALUE,
            "gl_ObjectRayOriginEXT",
            "ObjectRayOrigin",
            "float3",
            StageProperty.HAS_PRIMITIVE::holdsFor),
    OBJECT_DIRECTION(
            Kind.RAY_VALUE,
            "gl_ObjectRayDirectionEXT",
            "ObjectRayDirection",
            "float3",
            StageProperty.HAS_PRIMITIVE::holdsFor),
    INSTANCE(Kind.RAY_VALUE, "gl_InstanceID", "InstanceIndex", "int", StageProperty.HAS_PRIMITIVE::holdsFor),
    CUSTOM_INDEX(
            Kind.RAY_VALUE, "gl_InstanceCustomIndexEXT", "InstanceID", "int", StageProperty.HAS_PRIMITIVE::holdsFor),
    GEOMETRY(Kind.RAY_VALUE, "gl_GeometryIndexEXT", "GeometryIndex", "int", StageProperty.HAS_PRIMITIVE::holdsFor),
    PRIMITIVE(Kind.RAY_VALUE, "gl_PrimitiveID", "PrimitiveIndex", "int", StageProperty.HAS_PRIMITIVE::holdsFor),
    OBJECT_TO_WORLD(
            Kind.RAY_VALUE,
            "gl_ObjectToWorldEXT",
            "ObjectToWorld4x3",
            "float4x3",
            StageProperty.HAS_PRIMITIVE::holdsFor),
    WORLD_TO_OBJECT(
            Kind.RAY_VALUE,
            "gl_WorldToObjectEXT",
            "WorldToObject4x3",
            "float4x3",
            StageProperty.HAS_PRIMITIVE::holdsFor),
    HIT_KIND(Kind.RAY_VALUE, "gl_HitKindEXT", "HitKind", "uint", StageProperty.HAS_HIT::holdsFor),
    /** The numbers of vertices and of primitives. */
    SET_MESH_OUTPUTS(Kind.ACTS, "SetMeshOutputsEXT", "SetMeshOutputCounts", "void uint uint", Stage.MESH::equals),
    /** It waits for the group, with a fence on shared memory. A shader from GLSL may have no payload. */
    DISPATCH_MESH(Kind.TERMINATES, "EmitMeshTasksEXT", "DispatchMesh", "void uint uint uint", Stage.TASK::equals);

    /** The number of SPIR-V's {@code OpConvertUToAccelerationStructureKHR}, which is {@link #STRUCTURE_AT}. */
    public static final int STRUCTURE_AT_OPCODE = 4447;

    /** What operations have in common. */
    public enum Kind {
        /** Changes the query that is its first operand. */
        QUERY_STEP(Effect.WRITES),
        QUERY_STATE(Effect.READS),
        /** Reads a query's committed intersection if its second operand, a constant, is true, and otherwise the candidate. */
        INTERSECTION(Effect.READS),
        CONVERSION(Effect.NONE),
        /** A built-in variable of GLSL's that never changes. */
        RAY_VALUE(Effect.NONE),
        RAY_STATE(Effect.READS),
        /** Runs other shaders, which read and write its payload. */
        INVOKES(Effect.WRITES),
        ACTS(Effect.WRITES),
        /** Ends the invocation. */
        TERMINATES(Effect.WRITES);

        private final Effect effect;

        Kind(Effect effect) {
            this.effect = effect;
        }
    }

    private static final Map<String, PipelineOp> BY_GLSL_NAME = new HashMap<>();
    private static final Map<String, PipelineOp> HLSL_FUNCTIONS = new HashMap<>();

    static {
        for (PipelineOp op : values()) {
            BY_GLSL_NAME.put(op.glsl, op);
            if (!op.isOfQuery() && !op.hlsl.isEmpty()) {
                HLSL_FUNCTIONS.put(op.hlsl, op);
            }
        }
        BY_GLSL_NAME.put("gl_HitTEXT", RAY_T_MAX);
    }

    private final Kind kind;
    private final String glsl;
    private final String hlsl;
    private final String committed;
    private final String signature;

    @SuppressWarnings("ImmutableEnumChecker") // none has any state
    private final Predicate<Stage> stages;

    PipelineOp(Kind kind, String glsl, String hlsl, String committed, String signature, Predicate<Stage> stages) {
        this.stages = stages;
        this.kind = kind;
        this.glsl = glsl;
        this.hlsl = hlsl;
        this.committed = committed;
        this.signature = signature;
    }

    /** The signature is the result's type and then those of the operands. */
    PipelineOp(Kind kind, String glsl, String hlsl, String signature) {
        this(kind, glsl, hlsl, signature, stage -> true);
    }

    PipelineOp(Kind kind, String glsl, String hlsl, String signature, Predicate<Stage> stages) {
        this(kind, glsl, hlsl, hlsl, signature, stages);
    }

    PipelineOp(String glsl, String candidate, String committed, String result) {
        this(
                Kind.INTERSECTION,
                "rayQueryGetIntersection" + glsl + "EXT",
                candidate,
                committed,
                result + " query bool",
                stage -> true);
    }

    PipelineOp(String glsl, String hlsl, String result) {
        this(glsl, "Candidate" + hlsl, "Committed" + hlsl, result);
    }

    public static @Nullable PipelineOp inGlsl(String name) {
        return BY_GLSL_NAME.get(name);
    }

    /** The operation that a function of HLSL's is, or is the transpose of. */
    public static @Nullable PipelineOp inHlsl(String name) {
        PipelineOp op = HLSL_FUNCTIONS.get(name);
        return op != null || !(name.startsWith("ObjectToWorld") || name.startsWith("WorldToObject"))
                ? op
                : HLSL_FUNCTIONS.get(name.replaceFirst("(3x4)?$", "4x3"));
    }

    /** The transpose of a call that gives a matrix. */
    public static Expr transposed(Expr call) {
        return new Expr.Intrinsic(
                Builtin.TRANSPOSE,
                List.of(Trees.withOrigin(call, call.origin().derived())),
                new Type.Matrix(ScalarKind.FLOAT, 3, 4),
                call.origin());
    }

    public boolean isIn(Stage stage) {
        return stages.test(stage);
    }

    /** Whether GLSL has it as a variable or a statement, and so without parentheses. */
    public boolean isBareInGlsl() {
        return signature.indexOf(' ') < 0;
    }

    /** Whether HLSL's call ends in a payload. */
    public boolean takesPayload() {
        return writesPayload() || this == REPORT_HIT || this == DISPATCH_MESH;
    }

    public boolean writesPayload() {
        return kind == Kind.INVOKES;
    }

    public Kind kind() {
        return kind;
    }

    public Effect effect() {
        return kind.effect;
    }

    /** Whether its first operand is a query, of which it is a method in HLSL. */
    public boolean isOfQuery() {
        return kind == Kind.QUERY_STEP || kind == Kind.QUERY_STATE || kind == Kind.INTERSECTION;
    }

    public String glsl() {
        return glsl;
    }

    /** Its name in HLSL, which for an {@link Kind#INTERSECTION} says which one is meant. */
    public String hlsl(boolean ofCommitted) {
        return ofCommitted ? committed : hlsl;
    }

    public Type result() {
        return type(signature.split(" ", -1)[0]);
    }

    /** HLSL's numbers of instances, geometries and primitives are unsigned. */
    public Type hlslResult() {
        return result().equals(Type.INT) ? Type.UINT : result();
    }

    public List<Type> parameters() {
        return Arrays.stream(signature.split(" ", -1))
                .skip(1)
                .map(PipelineOp::type)
                .toList();
    }

    /** Whether its operands end in a ray's four parts, which HLSL has in one {@code RayDesc}. */
    public boolean takesRay() {
        return signature.endsWith(" float3 float float3 float");
    }

    private static Type type(String word) {
        return switch (word) {
            case "void" -> Type.VOID;
            case "bool" -> Type.BOOL;
            case "int" -> Type.INT;
            case "uint" -> Type.UINT;
            case "uint3" -> Types.vector(ScalarKind.UINT, 3);
            case "uint64_t" -> new Type.Scalar(ScalarKind.UINT64);
            case "float" -> Type.FLOAT;
            case "float2" -> Types.vector(ScalarKind.FLOAT, 2);
            case "float3" -> Types.vector(ScalarKind.FLOAT, 3);
            case "float4x3" -> new Type.Matrix(ScalarKind.FLOAT, 4, 3);
            case "query" -> new Type.RayQuery(0);
            case "structure" -> new Type.AccelerationStructure();
            default -> throw new IllegalArgumentException(word);
        };
    }
}
