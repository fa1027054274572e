/**
 * Takes the typed tree of an HLSL shader to one that GLSL can print. {@link dev.atomport.internal.lower.glsl.GlslWriter}
 * lists the passes.
 */
@NullMarked
package dev.atomport.internal.lower.glsl;

import org.jspecify.annotations.NullMarked;
