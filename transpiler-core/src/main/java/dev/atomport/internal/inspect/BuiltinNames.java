package dev.atomport.internal.inspect;

import dev.atomport.Language;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.RayConstant;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The built-in names of each language with their counterparts, from the tables that the checkers read. */
public final class BuiltinNames {
    /** HLSL's and GLSL's names for what is in no table, and for rows that differ in type or at the edges. */
    private static final String NEAREST = """
            sign sign; frexp frexp; ldexp ldexp; countbits bitCount; firstbithigh findMSB; firstbitlow findLSB;
            f32tof16 packHalf2x16; f16tof32 unpackHalf2x16; asdouble packDouble2x32; select mix; mul *;
            * matrixCompMult; < lessThan; <= lessThanEqual; > greaterThan; >= greaterThanEqual; == equal; != notEqual;
            ! not; WaveActiveAllEqual subgroupAllEqual; WaveActiveCountBits subgroupBallotBitCount;
            WavePrefixCountBits subgroupBallotExclusiveBitCount; EvaluateAttributeSnapped interpolateAtOffset;
            WaveGetLaneIndex gl_SubgroupInvocationID; WaveGetLaneCount gl_SubgroupSize; IsHelperLane gl_HelperInvocation;
            SV_GSInstanceID gl_InvocationID; InterlockedCompareStore atomicCompSwap;
            GroupMemoryBarrierWithGroupSync barrier; GroupMemoryBarrier memoryBarrierShared;
            DeviceMemoryBarrier memoryBarrierBuffer; DeviceMemoryBarrier memoryBarrierImage;
            AllMemoryBarrier memoryBarrier; AllMemoryBarrier groupMemoryBarrier;
            DeviceMemoryBarrierWithGroupSync barrier; AllMemoryBarrierWithGroupSync barrier;
            Sample texture; Sample textureOffset; Sample textureProj; SampleBias texture; SampleCmp texture;
            SampleLevel textureLod; SampleLevel textureLodOffset; SampleCmpLevelZero textureLod;
            SampleGrad textureGrad; SampleGrad textureGradOffset; Gather textureGather; Gather textureGatherOffset;
            GatherRed textureGather; GatherGreen textureGather; GatherBlue textureGather; GatherAlpha textureGather;
            GatherCmp textureGather; CalculateLevelOfDetail textureQueryLod; GetDimensions textureSize;
            GetDimensions imageSize; GetDimensions textureQueryLevels; Load texelFetch; Load imageLoad; [] imageStore;
            SubpassLoad subpassLoad; pack_u8 pack32; unpack_u8u32 unpack8;
            numthreads gl_WorkGroupSize; groupshared shared; cbuffer uniform;
            ConstantBuffer uniform; StructuredBuffer buffer; RWStructuredBuffer buffer; ByteAddressBuffer buffer;
            RWByteAddressBuffer buffer; SamplerState sampler; SamplerComparisonState samplerShadow; nointerpolation flat;
            globallycoherent coherent; Buffer textureBuffer; Buffer samplerBuffer; RWBuffer imageBuffer""";

    private static final BuiltinNames HLSL = new BuiltinNames(Language.HLSL);
    private static final BuiltinNames GLSL = new BuiltinNames(Language.GLSL);

    private final Language language;
    private final Map<String, Set<String>> same = new TreeMap<>();
    private final Map<String, Set<String>> nearest = new TreeMap<>();

    private BuiltinNames(Language language) {
        this.language = language;
        for (Builtin row : Builtin.values()) {
            pair(same, row.spelling(Language.HLSL), row.spelling(Language.GLSL));
        }
        for (SystemValue value : SystemValue.values()) {
            pair(same, value.semantic(), value.glsl());
        }
        for (RayConstant constant : RayConstant.values()) {
            pair(same, constant.spelling(Language.HLSL), constant.spelling(Language.GLSL));
        }
        for (PipelineOp op : PipelineOp.values()) {
            pair(nearest, op.hlsl(false), op.glsl());
            pair(nearest, op.hlsl(true), op.glsl());
        }
        for (AtomicOp op : AtomicOp.values()) {
            pair(same, "Interlocked" + op.verb("CompareExchange"), "atomic" + op.verb("CompSwap"));
            pair(same, "Interlocked" + op.verb("CompareExchange"), "imageAtomic" + op.verb("CompSwap"));
        }
        for (String both : NEAREST.split(";\\s+", -1)) {
            pair(nearest, both.substring(0, both.indexOf(' ')), both.substring(both.indexOf(' ') + 1));
        }
        addTypes();
    }

    private void addTypes() {
        for (String shape : List.of("1D", "2D", "3D", "Cube", "1DArray", "2DArray", "CubeArray", "2DMS", "2DMSArray")) {
            pair(nearest, "Texture" + shape, "texture" + shape);
            pair(nearest, "Texture" + shape, "sampler" + shape);
            pair(nearest, "RWTexture" + shape.replaceAll("Cube(Array)?", "2DArray"), "image" + shape);
        }
        for (int size = 2; size <= 4; size++) {
            for (String scalar : List.of("float", "double", "int", "uint", "bool")) {
                String prefix = scalar.equals("float") ? "" : scalar.substring(0, 1);
                pair(same, scalar + size, prefix + "vec" + size);
            }
            pair(same, "float" + size + "x" + size, "mat" + size);
            for (int second = 2; second <= 4; second++) {
                pair(same, "float" + size + "x" + second, "mat" + size + "x" + second);
            }
        }
    }

    private void pair(Map<String, Set<String>> table, String hlsl, String glsl) {
        String own = language == Language.HLSL ? hlsl : glsl;
        String other = language == Language.HLSL ? glsl : hlsl;
        if (!own.isEmpty() && Character.isLetter(own.charAt(0))) {
            same.putIfAbsent(own, new LinkedHashSet<>());
            if (!other.isEmpty()) {
                table.computeIfAbsent(own, unused -> new LinkedHashSet<>()).add(other);
            }
        }
    }

    private String sentence(String name, Set<String> counterparts) {
        Set<String> near = nearest.get(name);
        if (!counterparts.isEmpty()) {
            return "`" + name + "` is `" + String.join("` or `", counterparts) + "` in " + language.other() + ".";
        }
        return near == null
                ? language.other() + " has no counterpart of `" + name + "`."
                : language.other() + "'s nearest to `" + name + "` is `" + String.join("` or `", near) + "`.";
    }

    /** Sorted by name. */
    public static Map<String, String> of(Language language) {
        BuiltinNames names = language == Language.HLSL ? HLSL : GLSL;
        Map<String, String> sentences = new TreeMap<>();
        names.same.forEach((name, counterparts) -> sentences.put(name, names.sentence(name, counterparts)));
        return Collections.unmodifiableMap(sentences);
    }

    /** Where rows share a name, the one that the checker chose narrows the answer. Null for a name that is not built in. */
    static @Nullable String describe(Language language, String name, @Nullable Builtin row) {
        BuiltinNames names = language == Language.HLSL ? HLSL : GLSL;
        Set<String> counterparts = names.same.get(name);
        if (row != null && row.spelling(language).equals(name)) {
            String other = row.spelling(language.other());
            counterparts = other.isEmpty() ? Set.of() : Set.of(other);
        }
        return counterparts == null ? null : names.sentence(name, counterparts);
    }
}
