/** Checks HLSL's buffers and textures: their declarations, bindings and methods. */
@NullMarked
package dev.atomport.internal.check.hlsl.resources;

import org.jspecify.annotations.NullMarked;
