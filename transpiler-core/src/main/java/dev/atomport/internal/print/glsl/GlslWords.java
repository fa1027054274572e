package dev.atomport.internal.print.glsl;

import dev.atomport.Language;
import dev.atomport.internal.check.BuiltinMatcher;
import dev.atomport.internal.tree.builtins.PipelineOp;
import java.util.Set;

/** The names that GLSL keeps for itself, in any version or in an extension that a port may ask for. */
public final class GlslWords {
    private static final Set<String> KEYWORDS = words("""
            active asm atomic_uint attribute bool break buffer case cast centroid class coherent common const continue \
            default demote devicecoherent discard do double else enum extern external false filter fixed flat float for \
            goto half highp if in inline inout input int interface invariant layout long lowp mediump namespace noinline \
            nonprivate nonuniformEXT noperspective out output packed partition patch precise precision public \
            queuefamilycoherent readonly resource restrict return row_major sample sampler sampler3DRect samplerShadow \
            shadercallcoherent shared short sizeof smooth static struct subgroupcoherent subroutine superp switch \
            template terminateInvocation this true typedef uint uniform union unsigned using varying void volatile while \
            workgroupcoherent writeonly pervertexEXT samplerExternalOES float16_t float32_t float64_t int8_t int16_t \
            int32_t int64_t uint8_t uint16_t uint32_t uint64_t VULKAN \
            accelerationStructureEXT rayQueryEXT rayPayloadEXT rayPayloadInEXT hitAttributeEXT callableDataEXT \
            callableDataInEXT ignoreIntersectionEXT terminateRayEXT taskPayloadSharedEXT perprimitiveEXT""");

    private static final Set<String> FUNCTIONS = words("""
            lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual not barrier controlBarrier \
            groupMemoryBarrier noise1 noise2 noise3 noise4 ftransform subpassLoad texture textureSize textureLod \
            textureOffset textureLodOffset textureGrad textureGradOffset textureGather textureGatherOffset \
            textureGatherOffsets textureProj textureProjOffset textureProjLod textureProjLodOffset textureProjGrad \
            textureProjGradOffset textureQueryLod textureQueryLevels textureSamples texelFetch texelFetchOffset \
            textureClampARB textureOffsetClampARB textureGradClampARB textureGradOffsetClampARB imageLoad imageStore \
            imageSize imageSamples memoryBarrier memoryBarrierBuffer memoryBarrierImage memoryBarrierShared \
            memoryBarrierAtomicCounter subgroupBarrier subgroupMemoryBarrier atomicCounter atomicCounterIncrement \
            atomicCounterDecrement anyInvocation allInvocations allInvocationsEqual pack16 pack32 pack64 unpack8 unpack16 \
            unpack32 packInt2x16 packUint2x16 packInt4x16 packUint4x16 packInt2x32 packUint2x32 unpackInt2x16 \
            unpackUint2x16 unpackInt4x16 unpackUint4x16 unpackInt2x32 unpackUint2x32 halfBitsToInt16 halfBitsToUint16 \
            int16BitsToHalf uint16BitsToHalf absoluteDifference addSaturate subtractSaturate average averageRounded \
            countLeadingZeros countTrailingZeros multiply32x16 min3 max3 mid3 time""");

    /** What may stand in {@code layout(...)}, less the image formats and the names with a prefix in {@link #isLayoutWord}. */
    private static final String LAYOUT_WORDS = """
             std140 std430 scalar push_constant column_major set binding offset location component index stream \
            input_attachment_index constant_id early_fragment_tests post_depth_coverage origin_upper_left \
            pixel_center_integer pixel_interlock_ordered vertices max_vertices max_primitives invocations points lines lines_adjacency \
            line_strip triangles triangles_adjacency triangle_strip quads isolines equal_spacing \
            fractional_even_spacing fractional_odd_spacing cw ccw point_mode r11f_g11f_b10f rgb10_a2 rgb10_a2ui\s""";

    private static final Set<String> ATOMICS = words("Add Min Max And Or Xor Exchange CompSwap Load Store");
    private static final Set<String> TYPE_PREFIXES = words(" b i u d h f f16 f32 f64 i8 i16 i32 i64 u8 u16 u32 u64");
    private static final Set<String> SIZES = words("2 3 4 2x2 2x3 2x4 3x2 3x3 3x4 4x2 4x3 4x4");
    private static final Set<String> SHAPES = words("""
            1D 2D 3D Cube 2DRect Buffer 1DArray 2DArray CubeArray 2DMS 2DMSArray 1DShadow 2DShadow CubeShadow \
            2DRectShadow 1DArrayShadow 2DArrayShadow CubeArrayShadow""");

    private GlslWords() {}

    public static boolean isReserved(String name) {
        return KEYWORDS.contains(name)
                || isType(name, "vec", SIZES)
                || isType(name, "mat", SIZES)
                || isType(name, "sampler", SHAPES)
                || isType(name, "texture", SHAPES)
                || isType(name, "image", SHAPES)
                || isType(name, "subpassInput", Set.of("", "MS"));
    }

    /** Whether it is a layout qualifier. That is no keyword, but glslang no longer reads it as one once it names a type. */
    public static boolean isLayoutWord(String name) {
        return LAYOUT_WORDS.contains(" " + name + " ")
                || name.startsWith("local_size_")
                || name.startsWith("derivative_group_")
                || name.equals("depth_greater")
                || name.equals("depth_less")
                || (name.startsWith("r") && name.matches("r(g|gba)?(8|16|32|64)(f|i|ui|_snorm)?"));
    }

    /** Whether GLSL has a function of this name. */
    public static boolean isBuiltinFunction(String name) {
        return FUNCTIONS.contains(name)
                || PipelineOp.inGlsl(name) != null
                || (name.startsWith("atomic") && ATOMICS.contains(name.substring("atomic".length())))
                || (name.startsWith("imageAtomic") && ATOMICS.contains(name.substring("imageAtomic".length())))
                || !BuiltinMatcher.named(Language.GLSL, name).isEmpty();
    }

    /** A name without {@code gl_} or {@code GL_} at its start, and without two underscores in a row. */
    static String legalise(String name) {
        String legal = name;
        while (legal.contains("__")) {
            legal = legal.replace("__", "_");
        }
        return legal.startsWith("gl_") || legal.startsWith("GL_") ? legal.substring(0, 2) + legal.substring(3) : legal;
    }

    private static boolean isType(String name, String stem, Set<String> endings) {
        int start = name.indexOf(stem);
        return start >= 0
                && TYPE_PREFIXES.contains(name.substring(0, start))
                && endings.contains(name.substring(start + stem.length()));
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }
}
