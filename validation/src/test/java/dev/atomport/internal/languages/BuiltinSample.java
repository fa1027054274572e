package dev.atomport.internal.languages;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.Signature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a shader that calls one built-in with every signature and kind that a language has for it. Floating-point
 * results go to the buffer at binding 0, and all others to that at binding 1.
 */
final class BuiltinSample {
    private static final int LANES = 8;
    private static final String GLSL_HEADER = """
            #version 460
            #extension GL_EXT_shader_explicit_arithmetic_types : enable
            #extension GL_EXT_shader_subgroup_extended_types_float16 : enable
            #extension GL_EXT_shader_subgroup_extended_types_int16 : enable
            #extension GL_EXT_shader_subgroup_extended_types_int64 : enable
            """;

    private final Builtin row;
    private final Language language;
    private final StringBuilder body = new StringBuilder();
    private int variables;
    private int components;

    BuiltinSample(Builtin row, Language language) {
        this.row = row;
        this.language = language;
    }

    Stage stage() {
        return switch (row.feature()) {
            case DERIVATIVES, DERIVATIVE_CONTROL, INTERPOLATION, DISCARD, INTERLOCK -> Stage.FRAGMENT;
            case GEOMETRY -> Stage.GEOMETRY;
            default -> Stage.COMPUTE;
        };
    }

    /** The shader; null if the language lacks the built-in. */
    @Nullable
    EmulatedShader shader() {
        if (!writeIrregular()) {
            for (Signature signature : row.signatures()) {
                for (ScalarKind kind : ScalarKind.values()) {
                    if (row.takes(language, kind)
                            && kind.bits() > 8
                            && (stage() == Stage.COMPUTE || kind == ScalarKind.FLOAT || kind == ScalarKind.INT)) {
                        writeCalls(signature, kind);
                    }
                }
            }
        }
        Options options = Options.builder()
                .language(language)
                .stage(stage())
                .enable16BitTypes(true)
                .build();
        return body.isEmpty()
                ? null
                : new EmulatedShader(Source.of(row.name(), language == Language.HLSL ? hlsl() : glsl()), options);
    }

    /** Writes the rows that have no signature, or that cannot stand alone. */
    private boolean writeIrregular() {
        boolean glsl = language == Language.GLSL;
        switch (row) {
            case REPACK -> store(glsl ? "pack32(u16vec2(lane, 3u))" : null, Type.UINT);
            case EXTEND_MATRIX ->
                store(glsl ? "mat3(mat2(float(lane)))" : null, new Type.Matrix(ScalarKind.FLOAT, 3, 3));
            case BEGIN_INTERLOCK, END_INTERLOCK ->
                body.append(glsl ? "beginInvocationInterlockARB(); words[0] += 1u; endInvocationInterlockARB();" : "");
            case STREAM_APPEND, STREAM_RESTART ->
                body.append(glsl ? "" : "stream.Append(points[0]); stream.RestartStrip();");
            case EMIT_VERTEX, END_PRIMITIVE ->
                body.append(glsl ? "gl_Position = vec4(1.0); EmitVertex(); EndPrimitive();" : "");
            case EMIT_STREAM_VERTEX, END_STREAM_PRIMITIVE ->
                body.append(glsl ? "gl_Position = vec4(1.0); EmitStreamVertex(0); EndStreamPrimitive(0);" : "");
            default -> {
                return false;
            }
        }
        return true;
    }

    private void writeCalls(Signature signature, ScalarKind kind) {
        boolean generic = signature.parameters().stream().anyMatch(Signature.Slot::hasGenericShape);
        if (generic && row != Builtin.NON_UNIFORM) {
            writeCall(signature, kind, 3);
        }
        if (row != Builtin.ANY && row != Builtin.ALL_OF) {
            writeCall(signature, kind, 1);
        }
    }

    private void writeCall(Signature signature, ScalarKind kind, int size) {
        List<String> arguments = new ArrayList<>();
        Map<String, Type.Numeric> outputs = new LinkedHashMap<>();
        for (Signature.Slot slot : signature.parameters()) {
            Type.Numeric type = type(slot, kind, size);
            if (row.feature() == Feature.INTERPOLATION && arguments.isEmpty()) {
                arguments.add(size == 1 ? "shade" : "colour");
            } else if (slot.kind() != null
                    && type instanceof Type.Scalar
                    && type.kind().isInteger()
                    && !slot.hasGenericShape()) {
                arguments.add(type.kind() == ScalarKind.UINT ? "2u" : "2"); // lanes and cluster sizes must be constant
            } else {
                arguments.add(declare(type, value(type, arguments.size())));
            }
            if (slot.out()) {
                outputs.put(arguments.get(arguments.size() - 1), type);
            }
        }
        String name = row.spelling(language);
        String call =
                name.equals("*") ? String.join(" * ", arguments) : name + "(" + String.join(", ", arguments) + ")";
        if (signature.result().shape().equals("void")) {
            body.append(call).append(";\n");
            store("1u", Type.UINT);
        } else {
            store(call, type(signature.result(), kind, size));
        }
        outputs.forEach(this::store);
    }

    private static Type.Numeric type(Signature.Slot slot, ScalarKind generic, int size) {
        ScalarKind kind = slot.kind() == null ? generic : slot.kind();
        String shape = slot.shape();
        if (!slot.hasGenericSizes()) {
            return Types.vector(kind, slot.hasGenericShape() ? size : shape.isEmpty() ? 1 : Integer.parseInt(shape));
        }
        int first = shape.charAt(0) - 'a' + 2;
        return shape.length() == 1
                ? Types.vector(kind, first)
                : new Type.Matrix(kind, first, shape.charAt(1) - 'a' + 2);
    }

    /** A value that differs by lane, by component and by argument, and rises from one argument to the next. */
    private String value(Type.Numeric type, int argument) {
        String scalar = type.kind().spelling();
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < type.components(); i++) {
            int step = 1 + i * i % 5 + 6 * argument;
            if (row.feature() == Feature.SUBGROUP_BALLOT && type.components() == 4) {
                parts.add(i > 0 ? "0u" : row.name().contains("BALLOT") ? "0x5Au" : "0xFFu");
            } else if (type.components() == 4 && row.name().startsWith("MULTI_PREFIX")) {
                parts.add(i > 0 ? "0u" : "0xFu << (lane & 4u)");
            } else if (type.kind() == ScalarKind.BOOL) {
                parts.add("(lane + " + step + "u) % 3u == 0u");
            } else if (type.kind().isFloating()) {
                parts.add(
                        scalar + "(float(lane + " + 4 * step + "u) / 32.0" + (row == Builtin.ACOSH ? " + 1.0)" : ")"));
            } else {
                parts.add(scalar + "(int(lane) + " + (type.kind().isSignedInteger() ? step - 4 : step) + ")");
            }
        }
        return spell(type) + "(" + String.join(", ", parts) + ")";
    }

    private String declare(Type.Numeric type, String value) {
        String name = "v" + variables++;
        body.append(spell(type))
                .append(' ')
                .append(name)
                .append(" = ")
                .append(value)
                .append(";\n");
        return name;
    }

    private void store(@Nullable String value, Type.Numeric type) {
        if (value == null) {
            return;
        }
        String name = declare(type, value);
        for (int i = 0; i < type.components(); i++) {
            String part = type instanceof Type.Matrix matrix
                    ? "[" + i / matrix.size() + "][" + i % matrix.size() + "]"
                    : type instanceof Type.Vector ? "[" + i + "]" : "";
            boolean real = type.kind().isFloating();
            String slot = "[lane + " + components++ % (EmulatedShader.WORDS / LANES) * LANES + "u] += ";
            body.append(real ? "reals" : "words")
                    .append(slot)
                    .append(real ? "float(" : "uint(")
                    .append(name)
                    .append(part)
                    .append(");\n");
        }
    }

    private String spell(Type.Numeric type) {
        if (language == Language.HLSL || type instanceof Type.Scalar) {
            return type.toString();
        }
        ScalarKind kind = type.kind();
        String letter = kind == ScalarKind.BOOL
                ? "b"
                : (kind.isFloating() ? "f" : kind.isSignedInteger() ? "i" : "u") + kind.bits();
        return letter
                + (type instanceof Type.Matrix matrix
                        ? "mat" + matrix.vectors() + "x" + matrix.size()
                        : "vec" + type.components());
    }

    private String hlsl() {
        String entry =
                switch (stage()) {
                    case FRAGMENT ->
                        "void main(%1$s float shade : SHADE, %1$s float3 colour : COLOUR) { uint lane = uint(shade);"
                                .formatted(row == Builtin.AT_VERTEX ? "nointerpolation" : "");
                    case GEOMETRY ->
                        "struct Point { float4 at : SV_Position; };\n[maxvertexcount(1)] void main(point Point points[1], inout PointStream<Point> stream) {";
                    default -> "[numthreads(" + LANES + ", 1, 1)] void main(uint lane : SV_GroupIndex) {";
                };
        return "RWStructuredBuffer<float> reals : register(u0);\nRWStructuredBuffer<uint> words : register(u1);\n"
                + entry + "\n" + body + "}\n";
    }

    private String glsl() {
        String entry =
                switch (stage()) {
                    case FRAGMENT ->
                        "layout(location = 0) in float shade; layout(location = 1) in vec3 colour;\nvoid main() { uint lane = uint(shade);";
                    case GEOMETRY -> "layout(points) in; layout(points, max_vertices = 1) out;\nvoid main() {";
                    default ->
                        "layout(local_size_x = " + LANES + ") in;\nvoid main() { uint lane = gl_LocalInvocationIndex;";
                };
        String extension = row.feature().glslExtension();
        return GLSL_HEADER
                + (extension.isEmpty() ? "" : "#extension " + extension + " : enable\n")
                + "layout(std430, binding = 0) buffer Reals { float reals[]; };\n"
                + "layout(std430, binding = 1) buffer Words { uint words[]; };\n"
                + entry + "\n" + body + "}\n";
    }
}
