package dev.atomport;

/** The API that a GLSL port is written for. */
public enum GlslTarget {
    VULKAN,
    OPENGL,
    ES
}
