package dev.atomport.internal.tree.builtins;

import static dev.atomport.internal.tree.builtins.Kinds.ALL;
import static dev.atomport.internal.tree.builtins.Kinds.BOOL;
import static dev.atomport.internal.tree.builtins.Kinds.DOUBLE;
import static dev.atomport.internal.tree.builtins.Kinds.FLOAT;
import static dev.atomport.internal.tree.builtins.Kinds.FLOATS;
import static dev.atomport.internal.tree.builtins.Kinds.HALF;
import static dev.atomport.internal.tree.builtins.Kinds.INT;
import static dev.atomport.internal.tree.builtins.Kinds.INT16;
import static dev.atomport.internal.tree.builtins.Kinds.INT64;
import static dev.atomport.internal.tree.builtins.Kinds.INTEGERS;
import static dev.atomport.internal.tree.builtins.Kinds.LOGICAL;
import static dev.atomport.internal.tree.builtins.Kinds.NUMBERS;
import static dev.atomport.internal.tree.builtins.Kinds.REALS;
import static dev.atomport.internal.tree.builtins.Kinds.SIGNED;
import static dev.atomport.internal.tree.builtins.Kinds.UINT;
import static dev.atomport.internal.tree.builtins.Kinds.UINT16;
import static dev.atomport.internal.tree.builtins.Kinds.UINT64;
import static dev.atomport.internal.tree.builtins.Kinds.WORDS;

import dev.atomport.Language;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Types;
import java.util.List;

/**
 * The built-in functions of both languages: signatures, the name in HLSL and in GLSL, and the kinds that each takes.
 * Functions that only look alike are separate rows. An empty name means that the language lacks the function, and its
 * lowering computes it another way. Where rows share a name, the first that fits is the one that is read.
 *
 * <p>In a signature, {@code T} is the one generic kind. After a kind, {@code *} is the one generic shape (a scalar, a
 * vector, or in HLSL a matrix), {@code ?} is that shape where GLSL takes a scalar too, a digit is a vector's size, and
 * {@code [a]} and {@code [ab]} are a vector and a matrix of generic sizes. A row without a signature is not found by
 * name. Atomics, barriers and textures have nodes of their own.
 */
public enum Builtin {
    // By component
    RADIANS("T*(T*)", "radians", "radians", REALS),
    DEGREES("T*(T*)", "degrees", "degrees", REALS),
    SIN("T*(T*)", "sin", "sin", REALS),
    COS("T*(T*)", "cos", "cos", REALS),
    TAN("T*(T*)", "tan", "tan", REALS),
    ASIN("T*(T*)", "asin", "asin", REALS),
    ACOS("T*(T*)", "acos", "acos", REALS),
    ATAN("T*(T*)", "atan", "atan", REALS),
    SINH("T*(T*)", "sinh", "sinh", REALS),
    COSH("T*(T*)", "cosh", "cosh", REALS),
    TANH("T*(T*)", "tanh", "tanh", REALS),
    EXP("T*(T*)", "exp", "exp", REALS),
    LOG("T*(T*)", "log", "log", REALS),
    EXP2("T*(T*)", "exp2", "exp2", REALS),
    LOG2("T*(T*)", "log2", "log2", REALS),
    ASINH("T*(T*)", "", "asinh", REALS),
    ACOSH("T*(T*)", "", "acosh", REALS),
    ATANH("T*(T*)", "", "atanh", REALS),
    ATAN2("T*(T*,T*)", "atan2", "atan", REALS),
    POW("T*(T*,T*)", "pow", "pow", REALS),
    LOG10("T*(T*)", "log10", "", REALS),
    SINCOS("void(T*,out T*,out T*)", "sincos", "", REALS),
    SQRT("T*(T*)", "sqrt", REALS, "sqrt", FLOATS),
    INVERSE_SQRT("T*(T*)", "rsqrt", REALS, "inversesqrt", FLOATS),
    FLOOR("T*(T*)", "floor", REALS, "floor", FLOATS),
    CEIL("T*(T*)", "ceil", REALS, "ceil", FLOATS),
    TRUNC("T*(T*)", "trunc", REALS, "trunc", FLOATS),
    FRACT("T*(T*)", "frac", REALS, "fract", FLOATS),
    ROUND_EVEN("T*(T*)", "round", REALS, "roundEven", FLOATS),
    /** GLSL leaves the direction of a half to the implementation. */
    ROUND("T*(T*)", "round", REALS, "round", FLOATS),
    RECIPROCAL("T*(T*)", "rcp", "", FLOATS),
    SATURATE("T*(T*)", "saturate", "", FLOATS),
    ABS("T*(T*)", "abs", NUMBERS, "abs", SIGNED),
    SIGN("T*(T*)", "", "sign", SIGNED),
    SIGN_AS_INT("int*(T*)", "sign", "", NUMBERS),
    MIN("T*(T*,T?)", "min", "min", NUMBERS),
    MAX("T*(T*,T?)", "max", "max", NUMBERS),
    CLAMP("T*(T*,T?,T?)", "clamp", "clamp", NUMBERS),
    /** With the divisor's sign. */
    MOD("T*(T*,T?)", "", "mod", FLOATS),
    /** With the dividend's sign. */
    FMOD("T*(T*,T*)", "fmod", "", REALS),
    MODF("T*(T*,out T*)", "modf", REALS, "modf", FLOATS),
    MIX_SELECT("T*(T*,T*,bool*)", "", "mix", ALL),
    MIX("T*(T*,T*,T?)", "lerp", REALS, "mix", FLOATS),
    SELECT("T*(bool*,T*,T*)", "select", "", ALL),
    AND("T*(T*,T*)", "and", "", BOOL),
    OR("T*(T*,T*)", "or", "", BOOL),
    STEP("T*(T?,T*)", "step", REALS, "step", FLOATS),
    SMOOTHSTEP("T*(T?,T?,T*)", "smoothstep", REALS, "smoothstep", FLOATS),
    FMA("T*(T*,T*,T*)", "fma", "fma", DOUBLE),
    MAD("T*(T*,T*,T*)", "mad", NUMBERS, "fma", FLOATS),
    IS_NAN("bool*(T*)", "isnan", REALS, "isnan", FLOATS),
    IS_INF("bool*(T*)", "isinf", REALS, "isinf", FLOATS),
    IS_FINITE("bool*(T*)", "isfinite", "", REALS),
    IS_NORMAL("bool*(T*)", "isnormal", "", REALS),
    FREXP("T*(T*,out int*)", "", "frexp", FLOATS),
    FREXP_REAL("T*(T*,out T*)", "frexp", "", FLOAT),
    LDEXP("T*(T*,int*)", "", "ldexp", FLOATS),
    LDEXP_REAL("T*(T*,T*)", "ldexp", "", REALS),

    // Bits
    FLOAT_BITS_TO_INT("int*(T*)", "asint", "floatBitsToInt", FLOAT),
    FLOAT_BITS_TO_UINT("uint*(T*)", "asuint", "floatBitsToUint", FLOAT),
    INT_BITS_TO_FLOAT("float*(T*)", "asfloat", "intBitsToFloat", INT),
    UINT_BITS_TO_FLOAT("float*(T*)", "asfloat", "uintBitsToFloat", UINT),
    HALF_BITS_TO_INT16("int16_t*(T*)", "asint16", "float16BitsToInt16", HALF),
    HALF_BITS_TO_UINT16("uint16_t*(T*)", "asuint16", "float16BitsToUint16", HALF),
    INT16_BITS_TO_HALF("float16_t*(T*)", "asfloat16", "int16BitsToFloat16", INT16),
    UINT16_BITS_TO_HALF("float16_t*(T*)", "asfloat16", "uint16BitsToFloat16", UINT16),
    DOUBLE_BITS_TO_INT64("int64_t*(T*)", "", "doubleBitsToInt64", DOUBLE),
    DOUBLE_BITS_TO_UINT64("uint64_t*(T*)", "", "doubleBitsToUint64", DOUBLE),
    INT64_BITS_TO_DOUBLE("double*(T*)", "", "int64BitsToDouble", INT64),
    UINT64_BITS_TO_DOUBLE("double*(T*)", "", "uint64BitsToDouble", UINT64),
    WORDS_TO_DOUBLE("double*(T*,T*)", "asdouble", "", UINT),
    DOUBLE_TO_WORDS("void(T*,out uint*,out uint*)", "asuint", "", DOUBLE),
    COUNT_BITS("uint*(T*)", "countbits", "", INTEGERS),
    BIT_COUNT("int*(T*)", "", "bitCount", WORDS),
    FIRST_BIT_HIGH("uint*(T*)", "firstbithigh", "", INTEGERS),
    FIND_MSB("int*(T*)", "", "findMSB", WORDS),
    FIRST_BIT_LOW("uint*(T*)", "firstbitlow", "", INTEGERS),
    FIND_LSB("int*(T*)", "", "findLSB", WORDS),
    REVERSE_BITS("T*(T*)", "reversebits", INTEGERS, "bitfieldReverse", WORDS),
    BITFIELD_EXTRACT("T*(T*,int,int)", "", "bitfieldExtract", WORDS),
    BITFIELD_INSERT("T*(T*,T*,int,int)", "", "bitfieldInsert", WORDS),
    ADD_CARRY("T*(T*,T*,out T*)", "", "uaddCarry", UINT),
    SUBTRACT_BORROW("T*(T*,T*,out T*)", "", "usubBorrow", UINT),
    UNSIGNED_MULTIPLY_EXTENDED("void(T*,T*,out T*,out T*)", "", "umulExtended", UINT),
    SIGNED_MULTIPLY_EXTENDED("void(T*,T*,out T*,out T*)", "", "imulExtended", INT),
    ADD_UINT64("T2(T2,T2)|T4(T4,T4)", "AddUint64", "", UINT),
    MSAD4("T4(T,T2,T4)", "msad4", "", UINT),

    // Packing
    FLOAT_TO_HALF_BITS("uint*(T*)", "f32tof16", "", FLOAT),
    HALF_BITS_TO_FLOAT("float*(T*)", "f16tof32", "", UINT),
    PACK_UNORM_2X16("uint(T2)", "", "packUnorm2x16", FLOAT),
    UNPACK_UNORM_2X16("float2(T)", "", "unpackUnorm2x16", UINT),
    PACK_SNORM_2X16("uint(T2)", "", "packSnorm2x16", FLOAT),
    UNPACK_SNORM_2X16("float2(T)", "", "unpackSnorm2x16", UINT),
    PACK_UNORM_4X8("uint(T4)", "", "packUnorm4x8", FLOAT),
    UNPACK_UNORM_4X8("float4(T)", "", "unpackUnorm4x8", UINT),
    PACK_SNORM_4X8("uint(T4)", "", "packSnorm4x8", FLOAT),
    UNPACK_SNORM_4X8("float4(T)", "", "unpackSnorm4x8", UINT),
    PACK_HALF_2X16("uint(T2)", "", "packHalf2x16", FLOAT),
    UNPACK_HALF_2X16("float2(T)", "", "unpackHalf2x16", UINT),
    PACK_DOUBLE_2X32("double(T2)", "", "packDouble2x32", UINT),
    UNPACK_DOUBLE_2X32("uint2(T)", "", "unpackDouble2x32", DOUBLE),
    PACK_FLOAT_2X16("uint(T2)", "", "packFloat2x16", HALF),
    UNPACK_FLOAT_2X16("float16_t2(T)", "", "unpackFloat2x16", UINT),
    /** The same bytes as integers of another width: {@code pack32}, {@code unpack8}, {@code packUint2x32} and kin. */
    REPACK("", "", "", INTEGERS),
    /** Also {@code pack_s8}, which gives the same bits. */
    PACK_U8("uint(T4)", "pack_u8", "", INTEGERS),
    PACK_CLAMP_U8("uint(T4)", "pack_clamp_u8", "", INT | INT16),
    PACK_CLAMP_S8("uint(T4)", "pack_clamp_s8", "", INT | INT16),
    UNPACK_U8U32("uint4(T)", "unpack_u8u32", "", UINT),
    UNPACK_S8S32("int4(T)", "unpack_s8s32", "", UINT),
    UNPACK_U8U16("uint16_t4(T)", "unpack_u8u16", "", UINT),
    UNPACK_S8S16("int16_t4(T)", "unpack_s8s16", "", UINT),
    COLOR_TO_UBYTE4("int4(T4)", "D3DCOLORtoUBYTE4", "", FLOAT),
    DOT4_ADD_U8("uint(T,T,uint)", "dot4add_u8packed", "", UINT),
    DOT4_ADD_I8("int(T,T,int)", "dot4add_i8packed", "", UINT),
    DOT2_ADD("float(T2,T2,float)", "dot2add", "", REALS),

    // Vectors and matrices
    ANY("bool(T*)", "any", ALL, "any", BOOL),
    ALL_OF("bool(T*)", "all", ALL, "all", BOOL),
    DOT("T(T*,T*)", "dot", NUMBERS, "dot", FLOATS),
    LENGTH("T(T*)", "length", REALS, "length", FLOATS),
    DISTANCE("T(T*,T*)", "distance", REALS, "distance", FLOATS),
    CROSS("T3(T3,T3)", "cross", REALS, "cross", FLOATS),
    NORMALIZE("T*(T*)", "normalize", REALS, "normalize", FLOATS),
    FACEFORWARD("T*(T*,T*,T*)", "faceforward", REALS, "faceforward", FLOATS),
    REFLECT("T*(T*,T*)", "reflect", REALS, "reflect", FLOATS),
    REFRACT("T*(T*,T*,T)", "refract", REALS, "refract", FLOATS),
    LIT("T4(T,T,T)", "lit", "", REALS),
    DST("T4(T4,T4)", "dst", "", NUMBERS),
    /** With each {@code m[i]} a row. With a scalar or two vectors, {@code mul} is a product or a {@link #DOT}. */
    MUL("T[ac](T[ab],T[bc])|T[b](T[a],T[ab])|T[a](T[ab],T[b])", "mul", "", NUMBERS),
    /** With each {@code m[i]} a column: {@link #MUL} with its operands swapped. */
    COLUMN_PRODUCT("T[ac](T[bc],T[ab])|T[b](T[ab],T[a])|T[a](T[b],T[ab])", "", "*", FLOATS),
    COMPONENT_PRODUCT("T[ab](T[ab],T[ab])", "", "matrixCompMult", FLOATS),
    OUTER_PRODUCT("T[ba](T[a],T[b])", "", "outerProduct", FLOATS),
    TRANSPOSE("T[ba](T[ab])", "transpose", ALL, "transpose", FLOATS),
    DETERMINANT("T(T[aa])", "determinant", REALS, "determinant", FLOATS),
    INVERSE("T[aa](T[aa])", "", "inverse", FLOATS),
    /** GLSL's matrix from a scalar, or from a matrix that lacks some of its components: the rest is the identity's. */
    EXTEND_MATRIX("", "", "", FLOATS),

    // Subgroups
    ELECT("bool()", "WaveIsFirstLane", BOOL, "subgroupElect", BOOL, Feature.SUBGROUP_BASIC),
    VOTE_ALL("bool(T)", "WaveActiveAllTrue", BOOL, "subgroupAll", BOOL, Feature.SUBGROUP_VOTE),
    VOTE_ANY("bool(T)", "WaveActiveAnyTrue", BOOL, "subgroupAny", BOOL, Feature.SUBGROUP_VOTE),
    VOTE_EQUAL("bool(T*)", "", ALL, "subgroupAllEqual", ALL, Feature.SUBGROUP_VOTE),
    VOTE_EQUAL_EACH("bool*(T*)", "WaveActiveAllEqual", ALL, "", ALL, Feature.SUBGROUP_VOTE),
    BALLOT("uint4(T)", "WaveActiveBallot", BOOL, "subgroupBallot", BOOL, Feature.SUBGROUP_BALLOT),
    ACTIVE_COUNT("uint(T)", "WaveActiveCountBits", BOOL, "", BOOL, Feature.SUBGROUP_BALLOT),
    PREFIX_COUNT("uint(T)", "WavePrefixCountBits", BOOL, "", BOOL, Feature.SUBGROUP_BALLOT),
    INVERSE_BALLOT("bool(T4)", "", UINT, "subgroupInverseBallot", UINT, Feature.SUBGROUP_BALLOT),
    BALLOT_BIT("bool(T4,uint)", "", UINT, "subgroupBallotBitExtract", UINT, Feature.SUBGROUP_BALLOT),
    BALLOT_COUNT("uint(T4)", "", UINT, "subgroupBallotBitCount", UINT, Feature.SUBGROUP_BALLOT),
    BALLOT_INCLUSIVE_COUNT("uint(T4)", "", UINT, "subgroupBallotInclusiveBitCount", UINT, Feature.SUBGROUP_BALLOT),
    BALLOT_EXCLUSIVE_COUNT("uint(T4)", "", UINT, "subgroupBallotExclusiveBitCount", UINT, Feature.SUBGROUP_BALLOT),
    BALLOT_LSB("uint(T4)", "", UINT, "subgroupBallotFindLSB", UINT, Feature.SUBGROUP_BALLOT),
    BALLOT_MSB("uint(T4)", "", UINT, "subgroupBallotFindMSB", UINT, Feature.SUBGROUP_BALLOT),
    BROADCAST_FIRST("T*(T*)", "WaveReadLaneFirst", ALL, "subgroupBroadcastFirst", ALL, Feature.SUBGROUP_BALLOT),
    SHUFFLE("T*(T*,uint)", "WaveReadLaneAt", ALL, "subgroupShuffle", ALL, Feature.SUBGROUP_SHUFFLE),
    BROADCAST("T*(T*,uint)", "WaveReadLaneAt", ALL, "subgroupBroadcast", ALL, Feature.SUBGROUP_BALLOT),
    SHUFFLE_XOR("T*(T*,uint)", "", ALL, "subgroupShuffleXor", ALL, Feature.SUBGROUP_SHUFFLE),
    SHUFFLE_UP("T*(T*,uint)", "", ALL, "subgroupShuffleUp", ALL, Feature.SUBGROUP_RELATIVE),
    SHUFFLE_DOWN("T*(T*,uint)", "", ALL, "subgroupShuffleDown", ALL, Feature.SUBGROUP_RELATIVE),
    REDUCE_ADD("T*(T*)", "WaveActiveSum", NUMBERS, "subgroupAdd", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    REDUCE_MUL("T*(T*)", "WaveActiveProduct", NUMBERS, "subgroupMul", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    REDUCE_MIN("T*(T*)", "WaveActiveMin", NUMBERS, "subgroupMin", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    REDUCE_MAX("T*(T*)", "WaveActiveMax", NUMBERS, "subgroupMax", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    REDUCE_AND("T*(T*)", "WaveActiveBitAnd", UINT | UINT64, "subgroupAnd", LOGICAL, Feature.SUBGROUP_ARITHMETIC),
    REDUCE_OR("T*(T*)", "WaveActiveBitOr", UINT | UINT64, "subgroupOr", LOGICAL, Feature.SUBGROUP_ARITHMETIC),
    REDUCE_XOR("T*(T*)", "WaveActiveBitXor", UINT | UINT64, "subgroupXor", LOGICAL, Feature.SUBGROUP_ARITHMETIC),
    INCLUSIVE_ADD("T*(T*)", "", NUMBERS, "subgroupInclusiveAdd", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    INCLUSIVE_MUL("T*(T*)", "", NUMBERS, "subgroupInclusiveMul", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    INCLUSIVE_MIN("T*(T*)", "", NUMBERS, "subgroupInclusiveMin", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    INCLUSIVE_MAX("T*(T*)", "", NUMBERS, "subgroupInclusiveMax", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    INCLUSIVE_AND("T*(T*)", "", LOGICAL, "subgroupInclusiveAnd", LOGICAL, Feature.SUBGROUP_ARITHMETIC),
    INCLUSIVE_OR("T*(T*)", "", LOGICAL, "subgroupInclusiveOr", LOGICAL, Feature.SUBGROUP_ARITHMETIC),
    INCLUSIVE_XOR("T*(T*)", "", LOGICAL, "subgroupInclusiveXor", LOGICAL, Feature.SUBGROUP_ARITHMETIC),
    EXCLUSIVE_ADD("T*(T*)", "WavePrefixSum", NUMBERS, "subgroupExclusiveAdd", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    EXCLUSIVE_MUL("T*(T*)", "WavePrefixProduct", NUMBERS, "subgroupExclusiveMul", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    EXCLUSIVE_MIN("T*(T*)", "", NUMBERS, "subgroupExclusiveMin", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    EXCLUSIVE_MAX("T*(T*)", "", NUMBERS, "subgroupExclusiveMax", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    EXCLUSIVE_AND("T*(T*)", "", LOGICAL, "subgroupExclusiveAnd", LOGICAL, Feature.SUBGROUP_ARITHMETIC),
    EXCLUSIVE_OR("T*(T*)", "", LOGICAL, "subgroupExclusiveOr", LOGICAL, Feature.SUBGROUP_ARITHMETIC),
    EXCLUSIVE_XOR("T*(T*)", "", LOGICAL, "subgroupExclusiveXor", LOGICAL, Feature.SUBGROUP_ARITHMETIC),
    CLUSTERED_ADD("T*(T*,uint)", "", NUMBERS, "subgroupClusteredAdd", NUMBERS, Feature.SUBGROUP_CLUSTERED),
    CLUSTERED_MUL("T*(T*,uint)", "", NUMBERS, "subgroupClusteredMul", NUMBERS, Feature.SUBGROUP_CLUSTERED),
    CLUSTERED_MIN("T*(T*,uint)", "", NUMBERS, "subgroupClusteredMin", NUMBERS, Feature.SUBGROUP_CLUSTERED),
    CLUSTERED_MAX("T*(T*,uint)", "", NUMBERS, "subgroupClusteredMax", NUMBERS, Feature.SUBGROUP_CLUSTERED),
    CLUSTERED_AND("T*(T*,uint)", "", LOGICAL, "subgroupClusteredAnd", LOGICAL, Feature.SUBGROUP_CLUSTERED),
    CLUSTERED_OR("T*(T*,uint)", "", LOGICAL, "subgroupClusteredOr", LOGICAL, Feature.SUBGROUP_CLUSTERED),
    CLUSTERED_XOR("T*(T*,uint)", "", LOGICAL, "subgroupClusteredXor", LOGICAL, Feature.SUBGROUP_CLUSTERED),
    MATCH("uint4(T*)", "WaveMatch", ALL, "", ALL, Feature.SUBGROUP_BALLOT),
    MULTI_PREFIX_ADD("T*(T*,uint4)", "WaveMultiPrefixSum", NUMBERS, "", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    MULTI_PREFIX_MUL("T*(T*,uint4)", "WaveMultiPrefixProduct", NUMBERS, "", NUMBERS, Feature.SUBGROUP_ARITHMETIC),
    MULTI_PREFIX_AND("T*(T*,uint4)", "WaveMultiPrefixBitAnd", INTEGERS, "", INTEGERS, Feature.SUBGROUP_ARITHMETIC),
    MULTI_PREFIX_OR("T*(T*,uint4)", "WaveMultiPrefixBitOr", INTEGERS, "", INTEGERS, Feature.SUBGROUP_ARITHMETIC),
    MULTI_PREFIX_XOR("T*(T*,uint4)", "WaveMultiPrefixBitXor", INTEGERS, "", INTEGERS, Feature.SUBGROUP_ARITHMETIC),
    MULTI_PREFIX_COUNT("uint(T,uint4)", "WaveMultiPrefixCountBits", BOOL, "", BOOL, Feature.SUBGROUP_BALLOT),
    QUAD_BROADCAST("T*(T*,uint)", "QuadReadLaneAt", ALL, "subgroupQuadBroadcast", ALL, Feature.SUBGROUP_QUAD),
    QUAD_SWAP_X("T*(T*)", "QuadReadAcrossX", ALL, "subgroupQuadSwapHorizontal", ALL, Feature.SUBGROUP_QUAD),
    QUAD_SWAP_Y("T*(T*)", "QuadReadAcrossY", ALL, "subgroupQuadSwapVertical", ALL, Feature.SUBGROUP_QUAD),
    QUAD_SWAP_DIAGONAL("T*(T*)", "QuadReadAcrossDiagonal", ALL, "subgroupQuadSwapDiagonal", ALL, Feature.SUBGROUP_QUAD),
    QUAD_ANY("bool(T)", "QuadAny", BOOL, "", BOOL, Feature.SUBGROUP_QUAD),
    QUAD_ALL("bool(T)", "QuadAll", BOOL, "", BOOL, Feature.SUBGROUP_QUAD),
    NON_UNIFORM("T*(T*)", "NonUniformResourceIndex", NUMBERS, "nonuniformEXT", NUMBERS, Feature.NON_UNIFORM),

    // Graphics stages
    DDX("T*(T*)", "ddx", REALS, "dFdx", REALS, Feature.DERIVATIVES),
    DDX_COARSE("T*(T*)", "ddx_coarse", REALS, "dFdxCoarse", REALS, Feature.DERIVATIVE_CONTROL),
    DDX_FINE("T*(T*)", "ddx_fine", REALS, "dFdxFine", REALS, Feature.DERIVATIVE_CONTROL),
    DDY("T*(T*)", "ddy", REALS, "dFdy", REALS, Feature.DERIVATIVES),
    DDY_COARSE("T*(T*)", "ddy_coarse", REALS, "dFdyCoarse", REALS, Feature.DERIVATIVE_CONTROL),
    DDY_FINE("T*(T*)", "ddy_fine", REALS, "dFdyFine", REALS, Feature.DERIVATIVE_CONTROL),
    FWIDTH("T*(T*)", "fwidth", REALS, "fwidth", REALS, Feature.DERIVATIVES),
    FWIDTH_COARSE("T*(T*)", "", REALS, "fwidthCoarse", REALS, Feature.DERIVATIVE_CONTROL),
    FWIDTH_FINE("T*(T*)", "", REALS, "fwidthFine", REALS, Feature.DERIVATIVE_CONTROL),
    AT_CENTROID("T*(T*)", "EvaluateAttributeCentroid", REALS, "interpolateAtCentroid", REALS, Feature.INTERPOLATION),
    AT_SAMPLE("T*(T*,int)", "EvaluateAttributeAtSample", REALS, "interpolateAtSample", REALS, Feature.INTERPOLATION),
    AT_OFFSET("T*(T*,float2)", "", REALS, "interpolateAtOffset", REALS, Feature.INTERPOLATION),
    /** In sixteenths of a pixel. */
    AT_SNAPPED_OFFSET("T*(T*,int2)", "EvaluateAttributeSnapped", REALS, "", REALS, Feature.INTERPOLATION),
    /** In GLSL the input is an array. */
    AT_VERTEX("T*(T*,uint)", "GetAttributeAtVertex", NUMBERS, "", NUMBERS, Feature.INTERPOLATION),
    /** Of the code that a sparse lookup gives. */
    RESIDENT("bool(int)", "", BOOL, "sparseTexelsResidentARB", BOOL, Feature.SPARSE),
    CLIP("void(T*)", "clip", REALS, "", REALS, Feature.DISCARD),
    BEGIN_INTERLOCK("void()", "", BOOL, "beginInvocationInterlockARB", BOOL, Feature.INTERLOCK),
    END_INTERLOCK("void()", "", BOOL, "endInvocationInterlockARB", BOOL, Feature.INTERLOCK),
    EMIT_VERTEX("void()", "", BOOL, "EmitVertex", BOOL, Feature.GEOMETRY),
    END_PRIMITIVE("void()", "", BOOL, "EndPrimitive", BOOL, Feature.GEOMETRY),
    EMIT_STREAM_VERTEX("void(T)", "", INT, "EmitStreamVertex", INT, Feature.GEOMETRY),
    END_STREAM_PRIMITIVE("void(T)", "", INT, "EndStreamPrimitive", INT, Feature.GEOMETRY),
    /** HLSL's {@code stream.Append(vertex)}, which only an entry in HLSL's form has. */
    STREAM_APPEND("", "", BOOL, "", BOOL, Feature.GEOMETRY),
    /** Likewise {@code stream.RestartStrip()}. */
    STREAM_RESTART("", "", BOOL, "", BOOL, Feature.GEOMETRY);

    private final String signatures;
    private final String hlsl;
    private final int hlslKinds;
    private final String glsl;
    private final int glslKinds;
    private final Feature feature;

    Builtin(String signatures, String hlsl, String glsl, int kinds) {
        this(signatures, hlsl, kinds, glsl, kinds, Feature.CORE);
    }

    Builtin(String signatures, String hlsl, int hlslKinds, String glsl, int glslKinds) {
        this(signatures, hlsl, hlslKinds, glsl, glslKinds, Feature.CORE);
    }

    Builtin(String signatures, String hlsl, int hlslKinds, String glsl, int glslKinds, Feature feature) {
        this.signatures = signatures;
        this.hlsl = hlsl;
        this.hlslKinds = hlslKinds;
        this.glsl = glsl;
        this.glslKinds = glslKinds;
        this.feature = feature;
    }

    /** Its signatures, parsed when first asked for. */
    public List<Signature> signatures() {
        return Signature.parse(signatures);
    }

    /** Its name in a language, or the empty string. */
    public String spelling(Language language) {
        return language == Language.HLSL ? hlsl : glsl;
    }

    /** Whether a language has it under its name for this generic kind. */
    public boolean takes(Language language, ScalarKind kind) {
        return !spelling(language).isEmpty() && Kinds.contains(language == Language.HLSL ? hlslKinds : glslKinds, kind);
    }

    public Feature feature() {
        return feature;
    }

    /** Whether an argument is written rather than read. */
    public boolean writesArgument(int position) {
        return signatures.contains("out ")
                && signatures().get(0).parameters().get(position).out();
    }

    /** The kind that {@code T} stands for in a call with these arguments. */
    public ScalarKind genericKind(List<Expr> arguments) {
        return arguments.isEmpty()
                ? ScalarKind.BOOL
                : Types.kind(arguments.get(this == SELECT ? 1 : 0).type());
    }
}
