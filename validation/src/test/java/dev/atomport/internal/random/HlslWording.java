package dev.atomport.internal.random;

import dev.atomport.Language;
import org.jspecify.annotations.Nullable;

final class HlslWording implements Wording {
    private static final String RAW = "raw, ";

    @Override
    public Language language() {
        return Language.HLSL;
    }

    @Override
    public String vector(String kind, int components) {
        return kind + components;
    }

    @Override
    public String matrix(int vectors, int size) {
        return "float" + vectors + "x" + size;
    }

    @Override
    public String matrixOrder(Choices choices, boolean inBlock) {
        return choices.of("", "row_major ", "column_major ");
    }

    @Override
    public String placed(String member, int offset) {
        return member + " : packoffset(c" + offset / 16 + (offset % 16 == 0 ? "" : "." + "xyzw".charAt(offset % 16 / 4))
                + ")";
    }

    @Override
    public String declarations(Choices choices, String structs, String record, String constants) {
        return """
                %sstruct Record {
                %s};
                RWStructuredBuffer<uint> cells : register(u0);
                RWStructuredBuffer<int> signedCells : register(u1);
                RWStructuredBuffer<Record> records : register(u2);
                RWStructuredBuffer<uint> results : register(u3);
                RWStructuredBuffer<int> totals : register(u4);
                cbuffer Constants : register(b5) {
                %s};
                [[vk::image_format("r32ui")]] RWTexture2D<uint> picture : register(u6);
                RWStructuredBuffer<uint64_t> wideCells : register(u7);
                RWByteAddressBuffer raw : register(u8);
                groupshared uint tile[%d];
                static uint id;
                static uint lane;
                """.formatted(structs, record, constants, 2 * LANES);
    }

    @Override
    public String entry() {
        return """
                [numthreads(%d, 1, 1)]
                void main(uint thread : SV_DispatchThreadID, uint index : SV_GroupIndex) {
                """.formatted(LANES * SPACING);
    }

    @Override
    public String barrier() {
        return "GroupMemoryBarrierWithGroupSync();";
    }

    @Override
    public AtomicSite specialPlace(Choices choices, String index) {
        return choices.oneIn(2)
                ? new AtomicSite(RAW + "id * 8 + " + index + " * 4", choices.of("uint", "int"), false)
                : new AtomicSite("picture[uint2(id, " + index + ")]", "uint", true);
    }

    @Override
    public @Nullable String atomicValue(String operation, AtomicSite place, String operands) {
        return null;
    }

    @Override
    public String atomicStatement(String operation, AtomicSite place, String operands, @Nullable String target) {
        String name = !operation.equals("CompSwap") ? operation : target == null ? "CompareStore" : "CompareExchange";
        boolean needsTarget = target == null && operation.equals("Exchange");
        String call = (place.plain()
                        ? "Interlocked" + name + "(" + place.text()
                        : "raw.Interlocked" + name + "(" + place.text().substring(RAW.length()))
                + ", " + operands + (needsTarget ? ", ignored" : target == null ? "" : ", " + target) + ");";
        return needsTarget ? "{ " + place.kind() + " ignored; " + call + " }" : call;
    }

    @Override
    public boolean convertsImplicitly(String from, String to) {
        return true;
    }

    @Override
    public String earlyArgument(String value) {
        return value;
    }

    @Override
    public String shiftCount(String count) {
        return count;
    }

    @Override
    public String bitFunction(Choices choices, String kind, String operand) {
        String typed = choices.of("uint(", "int(") + operand + ")";
        return kind + "(" + choices.of("reversebits(", "countbits(", "firstbitlow(", "firstbithigh(") + typed + "))";
    }

    @Override
    public String floatBits(String operand) {
        return "asuint(" + operand + ")";
    }

    @Override
    public String compareVectors(Choices choices, String left, String right) {
        return choices.of("any(", "all(") + left + choices.of(" < ", " >= ", " != ", " & ") + right + ")";
    }

    @Override
    public String transform(String matrix, String vector) {
        return "mul(" + vector + ", " + matrix + ")";
    }
}
