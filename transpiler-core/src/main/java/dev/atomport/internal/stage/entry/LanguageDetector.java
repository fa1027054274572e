package dev.atomport.internal.stage.entry;

import dev.atomport.Language;
import dev.atomport.Source;
import org.jspecify.annotations.Nullable;

/**
 * Tells a source's language from its content and name. The content comes first, since projects keep HLSL in
 * {@code .comp} files and GLSL in {@code .cs} files.
 */
public final class LanguageDetector {
    private final String text;
    private final @Nullable Language named;
    /** Words that only an interface of the language has: semantics, registers, layouts, built-in variables. */
    private int hlslInterface;

    private int glslInterface;
    /** Types and functions, which the other language may borrow through macros. Above zero means HLSL. */
    private int vocabulary;

    private LanguageDetector(Source source) {
        this.text = source.text();
        this.named = FileNames.language(source.name());
    }

    public static Language detect(Source source) {
        LanguageDetector detector = new LanguageDetector(source);
        return detector.scanFindsVersion() ? Language.GLSL : detector.verdict();
    }

    private Language verdict() {
        if (hlslInterface > 0 && glslInterface > 0 && named != null) {
            // A file for both languages chooses between them with #if.
            return named;
        }
        int evidence = hlslInterface != glslInterface ? hlslInterface - glslInterface : vocabulary;
        if (evidence == 0) {
            return named == null ? Language.HLSL : named;
        }
        return evidence > 0 ? Language.HLSL : Language.GLSL;
    }

    /** Weighs each word outside comments and strings, stopping at a {@code #version} that precedes all evidence. */
    private boolean scanFindsVersion() {
        char previous = '\n';
        int at = 0;
        while (at < text.length() && !confirmsName()) {
            char c = text.charAt(at);
            int end = at + 1;
            if (c == '/' && text.startsWith("*", end)) {
                int close = text.indexOf("*/", at + 2);
                end = close < 0 ? text.length() : close + 2;
            } else if (c == '"' || (c == '/' && text.startsWith("/", end))) {
                end = endOfLineOr(c == '"' ? '"' : '\n', end);
            } else if (isWordPart(c)) {
                while (end < text.length() && isWordPart(text.charAt(end))) {
                    end++;
                }
                String word = text.substring(at, end);
                if (previous == '#' && word.equals("version") && hlslInterface == 0) {
                    return true;
                }
                weigh(word, previous, end);
            }
            previous = c > ' ' ? c : previous;
            at = end;
        }
        return false;
    }

    /** Whether the language that the name suggests has shown an interface, after which nothing changes the verdict. */
    private boolean confirmsName() {
        return named == Language.HLSL ? hlslInterface > 0 : named == Language.GLSL && glslInterface > 0;
    }

    private void weigh(String word, char previous, int end) {
        if (word.startsWith("gl_")) {
            glslInterface++;
        } else if (previous == ':' && word.regionMatches(true, 0, "SV_", 0, 3)) {
            hlslInterface++;
        }
        switch (word) {
            case "layout" -> glslInterface += isFollowedBy('(', end) ? 1 : 0;
            case "version", "extension" -> glslInterface += previous == '#' ? 1 : 0;
            case "register", "packoffset" -> hlslInterface += previous == ':' ? 1 : 0;
            case "numthreads", "cbuffer", "groupshared", "maxvertexcount" -> hlslInterface++;
            case "float2", "float3", "float4", "float4x4", "half3", "half4", "int2", "uint2", "uint3", "uint4" ->
                vocabulary++;
            case "StructuredBuffer", "RWStructuredBuffer", "RWByteAddressBuffer", "RWBuffer", "static" -> vocabulary++;
            case "Texture2D", "RWTexture2D", "SamplerState", "InterlockedAdd", "lerp", "frac" -> vocabulary++;
            case "vec2", "vec3", "vec4", "mat3", "mat4", "ivec2", "ivec3", "uvec2", "uvec3", "uvec4" -> vocabulary--;
            case "sampler2D", "image2D", "atomicAdd", "mix", "fract", "highp", "mediump", "varying" -> vocabulary--;
            default -> {}
        }
    }

    private boolean isFollowedBy(char wanted, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        return at < text.length() && text.charAt(at) == wanted;
    }

    private int endOfLineOr(char closer, int from) {
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == closer || c == '\n' || c == '\r') {
                return at + 1;
            }
        }
        return text.length();
    }

    private static boolean isWordPart(char c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }
}
