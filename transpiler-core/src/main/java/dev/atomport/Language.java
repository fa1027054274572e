package dev.atomport;

/** A shading language. */
public enum Language {
    HLSL,
    GLSL;

    /** The language that this one is ported to. */
    public Language other() {
        return this == HLSL ? GLSL : HLSL;
    }
}
