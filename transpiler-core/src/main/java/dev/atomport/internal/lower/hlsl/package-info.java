/** The lowerings from a GLSL shader's tree to one that HLSL can spell. {@link HlslWriter} lists them. */
@NullMarked
package dev.atomport.internal.lower.hlsl;

import org.jspecify.annotations.NullMarked;
