package dev.atomport.internal.lower.hlsl.polyfills;

import dev.atomport.Language;
import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.tree.builtins.Builtin;
import org.jspecify.annotations.Nullable;

/** The helpers for GLSL's functions on bits and its packing functions. */
final class BitfieldHelpers {
    private BitfieldHelpers() {}

    static HelperLibrary.@Nullable Helper find(Builtin builtin, HelperTemplate text) {
        return switch (builtin) {
            case BITFIELD_EXTRACT ->
                text.helper(
                        "extractBits(value, offset, bits)",
                        "",
                        "return bits == 0 ? 0 : (value << (32 - offset - bits)) >> (32 - bits);");
            case BITFIELD_INSERT ->
                text.helper(
                        "insertBits(base, insert, offset, bits)",
                        "",
                        "$S mask = (bits == 32 ? ~0u : (1u << bits) - 1u) << offset;",
                        "return (base & ~mask) | ((insert << offset) & mask);");
            case ADD_CARRY ->
                text.helper("addWithCarry(x, y, carry)", "", "$T sum = x + y;", "carry = $T(sum < x);", "return sum;");
            case SUBTRACT_BORROW ->
                text.helper(
                        "subtractWithBorrow(x, y, borrow)",
                        "",
                        "$T difference = x - y;",
                        "borrow = $T(x < y);",
                        "return difference;");
            case UNSIGNED_MULTIPLY_EXTENDED, SIGNED_MULTIPLY_EXTENDED ->
                text.helper(
                        "multiplyExtended(x, y, high, low)",
                        "",
                        "$T product = x * y;",
                        "$U lowest = $U(x & 0xFFFF) * $U(y & 0xFFFF);",
                        "$T first = (x >> 16) * (y & 0xFFFF) + $T(lowest >> 16);",
                        "$T second = (x & 0xFFFF) * (y >> 16) + (first & 0xFFFF);",
                        "high = (x >> 16) * (y >> 16) + (first >> 16) + (second >> 16);",
                        "low = product;");
            case INT64_BITS_TO_DOUBLE, UINT64_BITS_TO_DOUBLE ->
                text.helper("bitsToDouble(bits)", "asdouble", "return asdouble($U(bits), $U(bits >> 32));");
            default -> packing(builtin, text);
        };
    }

    private static HelperLibrary.@Nullable Helper packing(Builtin builtin, HelperTemplate text) {
        String name = builtin.spelling(Language.GLSL);
        return switch (builtin) {
            case PACK_UNORM_2X16 ->
                text.helper(
                        name + "(v)",
                        "round saturate",
                        "uint2 fields = uint2(round(saturate(v) * 65535.0));",
                        "return fields.x | fields.y << 16;");
            case PACK_SNORM_2X16 ->
                text.helper(
                        name + "(v)",
                        "round clamp",
                        "uint2 fields = uint2(int2(round(clamp(v, -1.0, 1.0) * 32767.0))) & 0xFFFFu;",
                        "return fields.x | fields.y << 16;");
            case PACK_UNORM_4X8 ->
                text.helper(
                        name + "(v)",
                        "round saturate",
                        "uint4 fields = uint4(round(saturate(v) * 255.0));",
                        "return fields.x | fields.y << 8 | fields.z << 16 | fields.w << 24;");
            case PACK_SNORM_4X8 ->
                text.helper(
                        name + "(v)",
                        "round clamp",
                        "uint4 fields = uint4(int4(round(clamp(v, -1.0, 1.0) * 127.0))) & 0xFFu;",
                        "return fields.x | fields.y << 8 | fields.z << 16 | fields.w << 24;");
            case UNPACK_UNORM_2X16 ->
                text.helper(name + "(bits)", "", "return float2(bits & 0xFFFFu, bits >> 16) / 65535.0;");
            case UNPACK_SNORM_2X16 ->
                text.helper(
                        name + "(bits)", "max", "return max(float2(int2(bits << 16, bits) >> 16) / 32767.0, -1.0);");
            case UNPACK_UNORM_4X8 ->
                text.helper(
                        name + "(bits)",
                        "",
                        "return float4(uint4(bits, bits >> 8, bits >> 16, bits >> 24) & 0xFFu) / 255.0;");
            case UNPACK_SNORM_4X8 ->
                text.helper(
                        name + "(bits)",
                        "max",
                        "return max(float4(int4(bits << 24, bits << 16, bits << 8, bits) >> 24) / 127.0, -1.0);");
            case PACK_HALF_2X16 -> text.helper(name + "(v)", "f32tof16", "return f32tof16(v.x) | f32tof16(v.y) << 16;");
            case UNPACK_HALF_2X16 ->
                text.helper(name + "(bits)", "f16tof32", "return f16tof32(uint2(bits & 0xFFFFu, bits >> 16));");
            case PACK_FLOAT_2X16 ->
                text.helper(name + "(v)", "asuint16", "return uint(asuint16(v.x)) | uint(asuint16(v.y)) << 16;");
            case UNPACK_FLOAT_2X16 ->
                text.helper(name + "(bits)", "asfloat16", "return asfloat16(uint16_t2(uint2(bits, bits >> 16)));");
            case PACK_DOUBLE_2X32 -> text.helper(name + "(words)", "asdouble", "return asdouble(words.x, words.y);");
            case UNPACK_DOUBLE_2X32 ->
                text.helper(
                        name + "(x)", "asuint", "uint low, high;", "asuint(x, low, high);", "return uint2(low, high);");
            default -> null;
        };
    }
}
