package dev.atomport.internal.random;

import java.util.ArrayList;
import java.util.List;

/**
 * Matrices of one shape and both orders, in locals and in every kind of buffer. Their buffers hold small whole numbers,
 * and no product is stored, so nothing is rounded.
 */
final class RandomMatrices {
    private static final List<String> ROW_WEIGHTS = List.of("1", "2", "3", "5");
    private static final List<String> COLUMN_WEIGHTS = List.of("1", "7", "17", "29");

    private final Draft draft;
    private final Choices choices;
    private final int vectors;
    private final int size;
    private final String type;
    private final List<String> writable = new ArrayList<>(List.of("local"));
    private final List<String> readable = new ArrayList<>(List.of("fixedOne", "fixedTwo[id & 1u]", "fixedFrame.first"));
    private boolean framed = true;
    private boolean boxed;

    private RandomMatrices(Draft draft) {
        this.draft = draft;
        this.choices = draft.choices;
        this.vectors = 2 + choices.below(3);
        this.size = 2 + choices.below(vectors == 4 ? 2 : 3);
        this.type = draft.wording.matrix(vectors, size);
    }

    static void write(Draft draft) {
        RandomMatrices matrices = new RandomMatrices(draft);
        if (draft.isHlsl()) {
            matrices.declareHlsl();
        } else {
            matrices.declareGlsl();
        }
        matrices.declareFunctions();
        draft.line(draft.either(matrices.spelling(), matrices.type) + " local = " + draft.choices.of(matrices.readable)
                + ";");
        matrices.readable.addAll(matrices.writable);
        for (int i = 0; i < 3; i++) {
            matrices.statement();
        }
        draft.record("weigh(local)");
    }

    private String padding(String name) {
        return choices.of("", "float " + name + "; ", draft.wording.vector("float", 3) + " " + name + "; ");
    }

    private String pragma() {
        return choices.of("", "#pragma pack_matrix(row_major)\n", "#pragma pack_matrix(column_major)\n");
    }

    /** One of HLSL's ways to name the type. */
    private String spelling() {
        return choices.of(
                type,
                "row_major " + type,
                "column_major " + type,
                "Plain",
                "Ordered",
                "Again",
                "matrix<float, " + vectors + ", " + size + ">");
    }

    private void declareHlsl() {
        draft.declare(pragma() + "typedef " + type + " Plain;\n"
                + "typedef " + choices.of("row_major ", "column_major ") + type + " Ordered;\n"
                + pragma() + "typedef " + choices.of("Plain", "Ordered") + " Again;\n"
                + "template <typename T> struct Box { T held; };");
        boxed = choices.oneIn(3);
        draft.declare("struct Frame { %s%s first; %s%s second%s; };"
                .formatted(
                        padding("before"),
                        spelling(),
                        padding("between"),
                        boxed ? "Box<" + choices.of(type, "Plain", "Ordered") + " >" : spelling(),
                        boxed ? "" : "[2]"));
        framed = !choices.oneIn(4);
        draft.declare(
                pragma() + "RWStructuredBuffer<" + (framed ? "Frame" : spelling() + " ") + "> frames : register(u9);");
        draft.declare("cbuffer Fixed : register(b10) { %s%s fixedOne; %s%s fixedTwo[2]; Frame fixedFrame; };"
                .formatted(padding("lead"), spelling(), padding("gap"), spelling()));
        draft.declare("RWByteAddressBuffer loose : register(u11);");
        writable.addAll(
                framed
                        ? List.of("frames[id].first", "frames[id].second" + (boxed ? ".held" : "[id & 1u]"))
                        : List.of("frames[id]"));
        readable.add("loose.Load<" + choices.of(type, "Plain", "Ordered") + " >(id * 256u)");
        readable.add("loose.Load<Frame>(id * 256u).first");
    }

    private void declareGlsl() {
        String[] orders = {"", "layout(row_major) ", "layout(column_major) "};
        draft.declare("struct Frame { %s%s first; %s%s second[2]; };"
                .formatted(padding("before"), type, padding("between"), type));
        draft.declare(choices.of("", "layout(row_major) buffer;", "layout(row_major) uniform;"));
        draft.declare(
                "layout(%s, binding = 9) buffer Frames { %sFrame frames[]; };".formatted(layout(), choices.of(orders)));
        draft.declare(
                "layout(%s, binding = 10) uniform Fixed { %s%s%s fixedOne; %s%s%s fixedTwo[2]; %sFrame fixedFrame; };"
                        .formatted(
                                layout(),
                                padding("lead"),
                                choices.of(orders),
                                type,
                                padding("gap"),
                                choices.of(orders),
                                type,
                                choices.of(orders)));
        draft.declare("layout(%s, binding = 11) buffer Loose { %s%s%s loose[]; };"
                .formatted(layout(), padding("head"), choices.of(orders), type));
        writable.addAll(List.of("frames[id].first", "frames[id].second[id & 1u]", "loose[id]"));
    }

    private String layout() {
        return choices.of("std140", "std430", "scalar") + choices.of("", ", row_major", ", column_major");
    }

    private String weights(List<String> all, int count) {
        return draft.wording.vector("float", count) + "(" + String.join(", ", all.subList(0, count)) + ")";
    }

    private void declareFunctions() {
        draft.declare("int weigh(%s m) { return int(dot(%s, %s)); }"
                .formatted(
                        draft.either(spelling(), type),
                        draft.wording.transform("m", weights(ROW_WEIGHTS, vectors)),
                        weights(COLUMN_WEIGHTS, size)));
        draft.declare("void nudge(inout %s m) { m[1][0] += 1.0; }".formatted(draft.either(spelling(), type)));
    }

    private String vectorOf(String matrix) {
        return matrix + index(matrix, vectors);
    }

    private String elementOf(String matrix, int rows, int columns) {
        return matrix + index(matrix, rows) + index(matrix, columns);
    }

    /**
     * Avoids a bug of dxil-spirv: for a variable index into a copy of a constant matrix, it reads the constant buffer instead,
     * and misses the padding after vectors of three.
     */
    private String index(String matrix, int bound) {
        boolean copied = matrix.equals("local") || matrix.endsWith(")");
        boolean varies = choices.oneIn(3) && !(copied && (vectors == 3 || size == 3));
        return varies ? "[id % " + bound + "u]" : "[" + choices.below(bound) + "]";
    }

    private void statement() {
        String from = choices.of(readable);
        String to = choices.of(writable);
        // Avoids a bug of DXC, which misplaces a subscript of a matrix in a struct that is being loaded from a raw
        // buffer.
        String indexed = from.contains("Load<Frame>") ? "(" + from + " + 1)" : from;
        switch (choices.below(9)) {
            case 0 -> draft.record("weigh(" + from + ")");
            case 1 -> draft.line(to + choices.of(" = ", " += ") + from + ";");
            case 2 -> draft.line(vectorOf(to) + " = " + vectorOf(indexed) + ";");
            case 3 ->
                draft.line(elementOf(to, vectors, size) + choices.of(" = ", " -= ") + elementOf(indexed, vectors, size)
                        + ";");
            case 4 -> draft.line("nudge(" + to + ");");
            case 5 -> draft.record("int(" + product(from, to) + ")");
            // Avoids a bug of DXC, which forgets row_major in a subscript of a truncated variable.
            case 6 ->
                draft.record("int("
                        + elementOf(draft.either("transpose((float2x2)" + from + ")", "mat2(" + from + ")"), 2, 2)
                        + ")");
            case 7 -> wholeFrame(from);
            default -> ownForm(from, indexed, to);
        }
    }

    private String product(String left, String right) {
        return switch (choices.below(4)) {
            case 0 ->
                elementOf(
                        draft.either("mul(%s, transpose(%s))", "(transpose(%s) * %s)")
                                .formatted(left, right),
                        vectors,
                        vectors);
            case 1 ->
                vectorOf(draft.either("mul(%1$s, %2$s)", "(%2$s * %1$s)")
                        .formatted(left, weights(COLUMN_WEIGHTS, size)));
            case 2 ->
                elementOf(draft.either("(%s * %s)", "matrixCompMult(%s, %s)").formatted(left, right), vectors, size);
            default -> elementOf("transpose(" + left + ")", size, vectors);
        };
    }

    private void wholeFrame(String first) {
        draft.open("{");
        // Avoids a bug of DXC, which copies an array of matrices out of a constant buffer as if they were row_major.
        boolean constant = !draft.isHlsl() || vectors == size || boxed;
        String other = framed ? "frames[id]" : "loose.Load<Frame>(id * 256u)";
        draft.line("Frame whole = " + choices.of(constant ? "fixedFrame" : other, other) + ";");
        draft.line("local = whole.first;");
        draft.line("whole.first = " + first + ";");
        draft.line(
                draft.isHlsl() && (!framed || choices.oneIn(2))
                        ? "loose.Store<Frame>(id * 256u, whole);"
                        : "frames[id] = whole;");
        draft.close("}");
    }

    /** What only one of the languages has. */
    private void ownForm(String from, String indexed, String to) {
        if (!draft.isHlsl()) {
            draft.line(choices.of(
                    to + " = " + type + "(mat2(" + from + "));",
                    to + " = outerProduct(" + from + "[1], " + weights(ROW_WEIGHTS, vectors) + ") * 0.0 + " + type
                            + "(2.0);",
                    "carried += uint(" + to + " == " + from + ");",
                    "carried += uint(int(vec4(" + from + ").z));"));
            return;
        }
        String flat = "float flat[" + vectors * size + "]";
        draft.line(choices.of(
                to + "._m01_m10 = " + indexed + "._22_12;",
                "loose.Store<" + choices.of(type, "Plain", "Ordered") + " >(id * 256u, " + from + ");",
                "loose.Store(id * 256u, " + to + ");",
                "{ " + flat + " = (float[" + vectors * size + "])" + from
                        + "; carried += int(flat[1] + 3 * flat[2]); }",
                "{ " + flat + " = {" + from + "}; carried += int(flat[1] + 3 * flat[2]); }"));
    }
}
