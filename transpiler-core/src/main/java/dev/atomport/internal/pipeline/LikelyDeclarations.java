package dev.atomport.internal.pipeline;

import dev.atomport.Language;
import dev.atomport.internal.preprocess.Lexeme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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

    private static final List<String> INTEGERS = List.of("uint", "int");
    private static final String ANY_LENGTH = "[1024]";
    private static final Pattern VECTOR = Pattern.compile("(float|int|vec)\\d\\b");
    private static final Pattern MATRIX = Pattern.compile("\\b(float\\dx|mat)\\d\\b");
    private static final Pattern MATRIX_NAME =
            Pattern.compile("(?i)\\w*(mat|matrix|proj|projection|view|model|mvp|tbn|transform)|mtx\\w*");

    /** How many of the values are common enough to try for all names at once. */
    static final int COMMON = 3;

    private final boolean hlsl;

    /** With atomics, the integer among the common values is the likeliest. */
    private final boolean hasAtomics;

    private final NameUses uses;

    LikelyDeclarations(List<Lexeme> code, Language language) {
        hlsl = language == Language.HLSL;
        hasAtomics = code.stream().anyMatch(word -> word.text().matches("(Interlocked|atomic|imageAtomic)[A-Z]\\w+"));
        uses = new NameUses(code);
    }

    boolean returnsAValue() {
        return isUsed(FramedPiece.RESULT, "@ [^;]");
    }

    /**
     * The declarations of a name or of a member's path. The likeliest is first, which for a plain value is the common type of
     * this index. There are none for a function.
     */
    List<String> of(String path, int preferred) {
        List<String> values = new ArrayList<>(hlsl ? HLSL_VALUES : GLSL_VALUES);
        values.add(0, values.remove(hasAtomics ? COMMON - 1 - preferred : preferred));
        values.sort(Comparator.comparing(type -> isImplausible(path, type)));
        boolean atomic = isUsed(path, "(?<!\\. )(Interlocked|atomic)\\w+ \\( @");
        boolean indexed = isUsed(path, "@ (\\[|\\. length \\()");
        String name = AssumedStructs.lastOf(path);
        if (path.equals(FramedPiece.RESULT)) {
            return values;
        } else if (isUsed(path, "@ (\\(|::)")) {
            return List.of();
        } else if (uses.isStruct(path)) {
            return ofStruct(path, indexed, atomic);
        } else if (!name.equals(path)) {
            return each(indexed ? "T @" + ANY_LENGTH + ";" : "T @;", name, atomic ? INTEGERS : values);
        } else if (atomic && isUsed(name, "@ ,")) {
            return each(hlsl ? "groupshared T @;" : "shared T @;", name, INTEGERS);
        }
        List<String> handles = hlsl ? inHlsl(name) : inGlsl(name);
        return handles.isEmpty() ? each(hlsl ? "static T @;" : "T @;", name, values) : handles;
    }

    private List<String> ofStruct(String path, boolean indexed, boolean atomic) {
        String name = AssumedStructs.lastOf(path);
        String type = AssumedStructs.typeOf(path);
        String definition = AssumedStructs.definitionOf(path);
        if (!name.equals(path)) {
            return List.of(definition + type + " " + name + (indexed ? ANY_LENGTH : "") + ";");
        } else if (indexed) {
            String form = hlsl ? "RWStructuredBuffer<%s> %s;" : "buffer %2$sBlock { %1$s %2$s[]; };";
            return List.of(definition + form.formatted(type, name));
        }
        String storage = atomic ? (hlsl ? "groupshared " : "shared ") : hlsl ? "static " : "";
        String variable = definition + storage + type + " " + name + ";";
        return hlsl ? List.of(variable) : List.of(variable, "buffer " + type + " {} " + name + ";");
    }

    /** Whether the piece would hardly be written so for this type, though it may give a closer port than any other. */
    boolean isImplausible(String path, String declaration) {
        Pattern shape = suggestedShape(path);
        return shape != null
                && !uses.isStruct(path)
                && !shape.matcher(declaration).find();
    }

    private @Nullable Pattern suggestedShape(String path) {
        boolean matrix = hlsl
                ? isUsed(path, "^mul:.* [(,] @ [,)]")
                : isUsed(path, "@ \\* vec4 \\(")
                        || (isUsed(path, "@ \\*|\\* @(?! \\.)")
                                && MATRIX_NAME
                                        .matcher(AssumedStructs.lastOf(path))
                                        .matches());
        boolean vector =
                isUsed(path, "^(dot|normalize|length|distance|reflect):.* [(,] (- )?@ [,)]|@ \\. [xyzwrgba]{1,4}\\b");
        return vector ? VECTOR : matrix ? MATRIX : null;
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
        return uses.has(name, how);
    }

    private static List<String> each(String form, String name, List<String> types) {
        return types.stream()
                .map(type -> form.replace("T", type).replace("@", name))
                .toList();
    }
}
