/** Turns textures, samplers and images into GLSL's. */
@NullMarked
package dev.atomport.internal.lower.glsl.textures;

import org.jspecify.annotations.NullMarked;
