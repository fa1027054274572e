package dev.atomport.internal.pipeline;

import dev.atomport.Language;
import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The declarations that a name may have, going by how a piece uses it. */
final class LikelyDeclarations {
    private static final List<String> HLSL_VALUES = List.of(
            "float",
            "float3",
            "uint",
            "int",
            "float2",
            "float4",
            "uint2",
            "int2",
            "uint3",
            "bool",
            "float4x4",
            "float3x3");
    private static final List<String> GLSL_VALUES =
            List.of("float", "vec3", "uint", "int", "vec2", "vec4", "uvec2", "ivec2", "uvec3", "bool", "mat4", "mat3");

    /** How many of the values are common enough to try for all names at once. */
    static final int COMMON = 3;

    private final boolean hlsl;

    /** With atomics, the integer among the common values is the likeliest. */
    private final boolean hasAtomics;

    /** For each name, its uses: the three words before, {@code @}, and the three after. */
    private final Map<String, StringBuilder> uses = new HashMap<>();

    LikelyDeclarations(List<Lexeme> code, Language language) {
        hlsl = language == Language.HLSL;
        hasAtomics = code.stream().anyMatch(word -> word.text().matches("(Interlocked|atomic|imageAtomic)[A-Z]\\w+"));
        for (int i = 0; i < code.size(); i++) {
            if (code.get(i).kind() == TokenKind.IDENTIFIER) {
                StringBuilder own = uses.computeIfAbsent(code.get(i).text(), name -> new StringBuilder());
                for (int near = Math.max(0, i - 3); near < Math.min(code.size(), i + 4); near++) {
                    own.append(' ').append(near == i ? "@" : code.get(near).text());
                }
                own.append('\n');
            }
        }
    }

    boolean returnsAValue() {
        return isUsed(FramedPiece.RESULT, "@ [^;]");
    }

    /** The likeliest first, which for a plain value is the common type of this index. There are none for a function. */
    List<String> of(String name, int preferred) {
        List<String> values = new ArrayList<>(hlsl ? HLSL_VALUES : GLSL_VALUES);
        values.add(0, values.remove(hasAtomics ? COMMON - 1 - preferred : preferred));
        if (name.equals(FramedPiece.RESULT)) {
            return values;
        } else if (isUsed(name, "@ (\\(|::)")) {
            return List.of();
        } else if (isUsed(name, "(?<!\\. )(Interlocked|atomic)\\w+ \\( @ ,")) {
            return each(hlsl ? "groupshared T @;" : "shared T @;", name, List.of("uint", "int"));
        }
        List<String> handles = hlsl ? inHlsl(name) : inGlsl(name);
        return handles.isEmpty() ? each(hlsl ? "static T @;" : "T @;", name, values) : handles;
    }

    private List<String> inHlsl(String name) {
        List<String> types = List.of();
        if (isUsed(name, "(Sample|Gather|CalculateLevel)\\w* \\( @ ,")) {
            types = List.of("SamplerState", "SamplerComparisonState");
        } else if (isUsed(name, "@ \\. \\w+ [(<]")) {
            types = List.of(
                    "RWByteAddressBuffer",
                    "Texture2D<float4>",
                    "Texture2D<float>",
                    "Texture2DArray<float4>",
                    "Texture3D<float4>",
                    "TextureCube<float4>",
                    "RWStructuredBuffer<uint>",
                    "AppendStructuredBuffer<uint>",
                    "ConsumeStructuredBuffer<uint>");
        } else if (isUsed(name, "@ \\[")) {
            types = List.of(
                    "RWStructuredBuffer<uint>",
                    "RWStructuredBuffer<float>",
                    "RWStructuredBuffer<int>",
                    "RWStructuredBuffer<float4>",
                    "RWTexture2D<float4>",
                    "RWTexture2D<uint>",
                    "static float4x4");
        }
        return each("T @;", name, types);
    }

    private List<String> inGlsl(String name) {
        if (isUsed(name, "(texture|texel)\\w* \\( @ [,)]")) {
            return each(
                    "uniform T @;",
                    name,
                    List.of(
                            "sampler2D",
                            "sampler2DArray",
                            "sampler3D",
                            "samplerCube",
                            "sampler2DShadow",
                            "usampler2D"));
        } else if (isUsed(name, "image\\w+ \\( @ [,)]")) {
            return each(
                    "layout(T @;",
                    name,
                    List.of(
                            "rgba32f) uniform image2D",
                            "r32ui) uniform uimage2D",
                            "r32i) uniform iimage2D",
                            "rgba32f) uniform image3D"));
        } else if (isUsed(name, "@ (\\[|\\. length \\()")) {
            List<String> indexed =
                    new ArrayList<>(each("buffer @Block { T @[]; };", name, List.of("uint", "float", "int", "vec4")));
            indexed.add("mat4 " + name + ";");
            return indexed;
        }
        return List.of();
    }

    private boolean isUsed(String name, String how) {
        StringBuilder own = uses.get(name);
        return own != null && Pattern.compile(how).matcher(own).find();
    }

    private static List<String> each(String form, String name, List<String> types) {
        return types.stream()
                .map(type -> form.replace("T", type).replace("@", name))
                .toList();
    }
}
