package dev.atomport.internal.random;

import dev.atomport.Language;
import org.jspecify.annotations.Nullable;

final class GlslWording implements Wording {
    @Override
    public Language language() {
        return Language.GLSL;
    }

    @Override
    public String vector(String kind, int components) {
        return (kind.equals("float") ? "" : kind.substring(0, 1)) + "vec" + components;
    }

    @Override
    public String matrix(int vectors, int size) {
        return "mat" + vectors + "x" + size;
    }

    @Override
    public String matrixOrder(Choices choices, boolean inBlock) {
        return inBlock ? choices.of("", "layout(row_major) ") : "";
    }

    @Override
    public String placed(String member, int offset) {
        return "layout(offset = " + offset + ") " + member;
    }

    @Override
    public String declarations(Choices choices, String structs, String record, String constants) {
        return """
                #version 460
                #extension GL_EXT_scalar_block_layout : require
                #extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
                #extension GL_EXT_shader_atomic_int64 : require
                layout(local_size_x = %d) in;
                %sstruct Record {
                %s};
                layout(%s, binding = 0) buffer Cells { %suint cells[]; };
                layout(binding = 1) buffer SignedCells { int signedCells[]; };
                layout(%s, %s, binding = 2) buffer Records { %sRecord records[]; };
                layout(binding = 3) buffer Results { uint results[]; };
                layout(binding = 4) buffer Totals { int totals[]; };
                layout(%s, binding = 5) uniform Constants {
                %s};
                layout(r32ui, binding = 6) uniform uimage2D picture;
                layout(binding = 7) buffer WideCells { uint64_t wideCells[]; };
                shared uint tile[%d];
                uint id;
                uint lane;
                """.formatted(
                        LANES * SPACING,
                        structs,
                        record,
                        choices.of("std430", "std140"),
                        choices.of("", "uvec3 header; "),
                        choices.of("std430", "std140", "scalar"),
                        choices.of("column_major", "row_major"),
                        choices.of("", "float first; "),
                        choices.of("std140", "std430", "scalar"),
                        constants,
                        2 * LANES);
    }

    @Override
    public String entry() {
        return "void main() {\n    uint thread = gl_GlobalInvocationID.x, index = gl_LocalInvocationIndex;\n";
    }

    @Override
    public String barrier() {
        return "barrier();";
    }

    @Override
    public AtomicSite specialPlace(Choices choices, String index) {
        return new AtomicSite("picture, ivec2(id, " + index + ")", "uint", false);
    }

    @Override
    public String atomicValue(String operation, AtomicSite place, String operands) {
        return (place.plain() ? "atomic" : "imageAtomic") + operation + "(" + place.text() + ", " + operands + ")";
    }

    @Override
    public String atomicStatement(String operation, AtomicSite place, String operands, @Nullable String target) {
        return (target == null ? "" : target + " = ") + atomicValue(operation, place, operands) + ";";
    }

    @Override
    public boolean convertsImplicitly(String from, String to) {
        return from.equals(to) || (from.equals("int") && to.equals("uint"));
    }

    /** Avoids a bug of glslang, which reads a bare variable after the later arguments; the specification says before. */
    @Override
    public String earlyArgument(String value) {
        return value + " + 0";
    }

    @Override
    public String shiftCount(String count) {
        return "(" + count + " & 31)";
    }

    @Override
    public String bitFunction(Choices choices, String kind, String operand) {
        String typed = kind + "(" + operand + ")";
        return switch (choices.below(4)) {
            case 0 -> "bitfieldReverse(" + typed + ")";
            case 1 -> "bitfieldExtract(" + typed + ", " + choices.below(17) + ", " + choices.below(17) + ")";
            case 2 ->
                "bitfieldInsert(" + typed + ", " + kind + "(id), " + choices.below(17) + ", " + choices.below(17) + ")";
            default -> kind + "(" + choices.of("bitCount", "findLSB", "findMSB") + "(" + operand + "))";
        };
    }

    @Override
    public String floatBits(String operand) {
        return "floatBitsToUint(" + operand + ")";
    }

    @Override
    public String compareVectors(Choices choices, String left, String right) {
        return choices.oneIn(2)
                ? "(" + left + choices.of(" == ", " != ") + right + ")"
                : choices.of("any(", "all(") + choices.of("lessThan(", "greaterThanEqual(", "notEqual(") + left + ", "
                        + right + "))";
    }

    @Override
    public String transform(String matrix, String vector) {
        return "(" + matrix + " * " + vector + ")";
    }
}
