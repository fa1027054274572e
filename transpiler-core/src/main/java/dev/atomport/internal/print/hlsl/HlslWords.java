package dev.atomport.internal.print.hlsl;

import dev.atomport.Language;
import dev.atomport.internal.tree.Builtin;
import java.util.Arrays;
import java.util.HashSet;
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
            vector virtual void volatile while
            """);

    /** What DXC declares at the top level, where a port's own declaration of the name would clash. */
    private static final Set<String> NAMESPACES = Set.of("dx", "hlsl", "std", "vk");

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
        return (legacy && EFFECTS.contains(name))
                || KEYWORDS.contains(name)
                || SCALARS.contains(name)
                || SCALARS.contains(withoutSizes(name));
    }

    static boolean isFunction(String name) {
        return Functions.NAMES.contains(name) || EFFECTS.contains(name);
    }

    static boolean isNamespace(String name) {
        return NAMESPACES.contains(name);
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
                    WorldRayOrigin WorldToObject abort pack_s8 printf tex1D tex2D tex2Dlod tex3D texCUBE
                    """);
            for (Builtin builtin : Builtin.values()) {
                names.add(builtin.spelling(Language.HLSL));
            }
            return names;
        }
    }
}
