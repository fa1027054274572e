package dev.atomport.internal.print.hlsl;

import dev.atomport.Language;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** The names that HLSL keeps for itself. */
public final class HlslWords {
    private static final Set<String> KEYWORDS = words("""
            AppendStructuredBuffer Buffer BuiltInTriangleIntersectionAttributes ByteAddressBuffer ConstantBuffer
            ConsumeStructuredBuffer FeedbackTexture2D FeedbackTexture2DArray InputPatch LineStream OutputPatch PointStream
            RWBuffer RWByteAddressBuffer RWStructuredBuffer RWTexture1D RWTexture1DArray RWTexture2D RWTexture2DArray
            RWTexture2DMS RWTexture2DMSArray RWTexture3D RasterizerOrderedBuffer RasterizerOrderedByteAddressBuffer
            RasterizerOrderedStructuredBuffer RasterizerOrderedTexture1D RasterizerOrderedTexture1DArray
            RasterizerOrderedTexture2D RasterizerOrderedTexture2DArray RasterizerOrderedTexture3D RayDesc RayQuery
            RaytracingAccelerationStructure ResourceDescriptorHeap SamplerComparisonState SamplerDescriptorHeap
            SamplerState StructuredBuffer SubpassInput SubpassInputMS Technique Texture1D Texture1DArray Texture2D
            Texture2DArray Texture2DMS Texture2DMSArray Texture3D TextureBuffer TextureCube TextureCubeArray TriangleStream
            asm auto break case catch cbuffer centroid char class column_major const const_cast continue default delete
            discard do dynamic_cast else enum explicit export extern false for friend globallycoherent goto groupshared
            if in inline inout int8_t4_packed interface line lineadj linear long matrix mutable namespace new
            nointerpolation noperspective operator out packoffset point precise private protected public register
            reinterpret_cast reordercoherent return row_major sample sampler sampler_state shared short signed sizeof
            snorm static static_cast string struct switch tbuffer technique technique10 technique11 template this throw
            triangle triangleadj true try typedef typeid typename uint8_t4_packed uniform union unorm unsigned using
            vector virtual void volatile while wchar_t typeof
            _Alignas _Alignof _Atomic _Complex _Decimal128 _Decimal32 _Decimal64 _Generic _Imaginary _Nonnull _Noreturn
            _Null_unspecified _Nullable _Pragma _Static_assert _Thread_local
            """);

    /**
     * The namespaces, types and constants that DXC declares at the top level, where a port's own declaration of the name
     * would clash. See its ASTContextHLSL.cpp and SemaHLSL.cpp.
     */
    private static final Set<String> PREDECLARED = words("""
            dx hlsl std vk
            BuiltInTrianglePositions DispatchNodeInputRecord EmptyNodeInput EmptyNodeOutput EmptyNodeOutputArray
            GlobalRootSignature GroupNodeInputRecords GroupNodeOutputRecords LocalRootSignature NodeOutput NodeOutputArray
            ProceduralPrimitiveHitGroup RWDispatchNodeInputRecord RWGroupNodeInputRecords RWThreadNodeInputRecord
            RaytracingPipelineConfig RaytracingPipelineConfig1 RaytracingShaderConfig StateObjectConfig
            SubobjectToExportsAssociation ThreadNodeInputRecord ThreadNodeOutputRecords TriangleHitGroup wave_t
            ALL_MEMORY BARRIER_SEMANTIC_FLAG DEVICE_SCOPE GROUP_SCOPE GROUP_SHARED_MEMORY GROUP_SYNC MEMORY_TYPE_FLAG
            NODE_INPUT_MEMORY NODE_OUTPUT_MEMORY REORDER_SCOPE UAV_MEMORY
            CANDIDATE_NON_OPAQUE_TRIANGLE CANDIDATE_PROCEDURAL_PRIMITIVE CANDIDATE_TYPE CLUSTER_ID_INVALID
            COMMITTED_NOTHING COMMITTED_PROCEDURAL_PRIMITIVE_HIT COMMITTED_STATUS COMMITTED_TRIANGLE_HIT
            HIT_KIND_NONE HIT_KIND_TRIANGLE_BACK_FACE HIT_KIND_TRIANGLE_FRONT_FACE
            RAYQUERY_FLAG RAYQUERY_FLAG_ALLOW_OPACITY_MICROMAPS RAYQUERY_FLAG_NONE
            RAYTRACING_PIPELINE_FLAG_ALLOW_OPACITY_MICROMAPS RAYTRACING_PIPELINE_FLAG_NONE
            RAYTRACING_PIPELINE_FLAG_SKIP_PROCEDURAL_PRIMITIVES RAYTRACING_PIPELINE_FLAG_SKIP_TRIANGLES
            RAY_FLAG RAY_FLAG_ACCEPT_FIRST_HIT_AND_END_SEARCH RAY_FLAG_CULL_BACK_FACING_TRIANGLES
            RAY_FLAG_CULL_FRONT_FACING_TRIANGLES RAY_FLAG_CULL_NON_OPAQUE RAY_FLAG_CULL_OPAQUE RAY_FLAG_FORCE_NON_OPAQUE
            RAY_FLAG_FORCE_OMM_2_STATE RAY_FLAG_FORCE_OPAQUE RAY_FLAG_NONE RAY_FLAG_SKIP_CLOSEST_HIT_SHADER
            RAY_FLAG_SKIP_PROCEDURAL_PRIMITIVES RAY_FLAG_SKIP_TRIANGLES
            SAMPLER_FEEDBACK_MIN_MIP SAMPLER_FEEDBACK_MIP_REGION_USED
            STATE_OBJECT_FLAGS_ALLOW_EXTERNAL_DEPENDENCIES_ON_LOCAL_DEFINITIONS
            STATE_OBJECT_FLAGS_ALLOW_LOCAL_DEPENDENCIES_ON_EXTERNAL_DEFINITONS
            STATE_OBJECT_FLAG_ALLOW_EXTERNAL_DEPENDENCIES_ON_LOCAL_DEFINITIONS
            STATE_OBJECT_FLAG_ALLOW_LOCAL_DEPENDENCIES_ON_EXTERNAL_DEFINITONS
            STATE_OBJECT_FLAG_ALLOW_STATE_OBJECT_ADDITIONS
            """);

    /** Keywords where a type is expected, and free names elsewhere. */
    private static final Set<String> MODIFIERS = Set.of("center", "indices", "payload", "primitives", "vertices");

    /** FXC knows these in any letter case. */
    private static final Set<String> CASELESS =
            Set.of("asm", "decl", "pass", "pixelshader", "technique", "texture", "vertexshader");

    /** The words of the effect framework, which only the compiler for Shader Model 5.0 still knows. */
    private static final Set<String> EFFECTS = words("""
            BlendState CompileShader ComputeShader DepthStencilState DepthStencilView DomainShader GeometryShader
            HullShader NULL PixelShader RasterizerState RenderTargetView Sampler Texture VertexShader asm_fragment compile
            compile_fragment fxgroup pass pixelfragment sampler1D sampler2D sampler3D samplerCUBE stateblock
            stateblock_state texture vertexfragment
            """);

    /** Each is also a vector with one size after it, and a matrix with two. */
    private static final Set<String> SCALARS = words("""
            bool int uint dword half float double min10float min16float min12int min16int min16uint
            int16_t uint16_t int32_t uint32_t int64_t uint64_t float16_t float32_t float64_t
            """);

    private HlslWords() {}

    public static boolean isReserved(String name, boolean legacy) {
        return (legacy && (EFFECTS.contains(name) || CASELESS.contains(name.toLowerCase(Locale.ROOT))))
                || KEYWORDS.contains(name)
                || SCALARS.contains(name)
                || SCALARS.contains(withoutSizes(name));
    }

    public static boolean isFunction(String name) {
        return Functions.NAMES.contains(name) || EFFECTS.contains(name);
    }

    public static boolean isPredeclared(String name) {
        return PREDECLARED.contains(name);
    }

    static boolean isModifier(String name) {
        return MODIFIERS.contains(name);
    }

    private static String withoutSizes(String name) {
        int end = name.length();
        if (end < 4 || !isSize(name.charAt(end - 1))) {
            return name;
        }
        boolean matrix = name.charAt(end - 2) == 'x' && isSize(name.charAt(end - 3));
        return name.substring(0, end - (matrix ? 3 : 1));
    }

    private static boolean isSize(char digit) {
        return digit >= '1' && digit <= '4';
    }

    private static Set<String> words(String text) {
        return new HashSet<>(Arrays.asList(text.strip().replace('\n', ' ').split(" ", -1)));
    }

    /** The table of built-ins, and the intrinsics that it has no row for. */
    private static final class Functions {
        static final Set<String> NAMES = all();

        private static Set<String> all() {
            Set<String> names = words("""
                    AllMemoryBarrier AllMemoryBarrierWithGroupSync Barrier CheckAccessFullyMapped DeviceMemoryBarrier
                    DeviceMemoryBarrierWithGroupSync DispatchMesh GetAttributeAtVertex GetRenderTargetSampleCount
                    GetRenderTargetSamplePosition GroupMemoryBarrier GroupMemoryBarrierWithGroupSync InterlockedAdd
                    InterlockedAnd InterlockedCompareExchange InterlockedCompareExchangeFloatBitwise
                    InterlockedCompareStore InterlockedCompareStoreFloatBitwise InterlockedExchange InterlockedMax
                    InterlockedMin InterlockedOr InterlockedXor IsHelperLane SetMeshOutputCounts WaveGetLaneCount
                    WaveGetLaneIndex AcceptHitAndEndSearch CallShader DispatchRaysDimensions DispatchRaysIndex
                    GeometryIndex HitKind IgnoreHit InstanceID InstanceIndex ObjectRayDirection ObjectRayOrigin
                    ObjectToWorld PrimitiveIndex RayFlags RayTCurrent RayTMin ReportHit TraceRay WorldRayDirection
                    WorldRayOrigin WorldToObject abort pack_s8 printf source_mark
                    AllocateRayQuery ClusterID CreateResourceFromHeap DebugBreak GetGroupWaveCount GetGroupWaveIndex
                    GetRemainingRecursionLevels ObjectToWorld3x4 ObjectToWorld4x3 TriangleObjectPositions
                    WorldToObject3x4 WorldToObject4x3 Process2DQuadTessFactorsAvg Process2DQuadTessFactorsMax
                    Process2DQuadTessFactorsMin ProcessIsolineTessFactors ProcessQuadTessFactorsAvg
                    ProcessQuadTessFactorsMax ProcessQuadTessFactorsMin ProcessTriTessFactorsAvg
                    ProcessTriTessFactorsMax ProcessTriTessFactorsMin
                    tex1D tex1Dbias tex1Dgrad tex1Dlod tex1Dproj tex2D tex2Dbias tex2Dgrad tex2Dlod tex2Dproj
                    tex3D tex3Dbias tex3Dgrad tex3Dlod tex3Dproj texCUBE texCUBEbias texCUBEgrad texCUBElod texCUBEproj
                    """);
            for (Builtin builtin : Builtin.values()) {
                names.add(builtin.spelling(Language.HLSL));
            }
            return names;
        }
    }
}
