/** Turns samplers and images into HLSL's textures. */
@NullMarked
package dev.atomport.internal.lower.hlsl.textures;

import org.jspecify.annotations.NullMarked;
