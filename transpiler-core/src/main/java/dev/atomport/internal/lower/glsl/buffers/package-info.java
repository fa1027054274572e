/** Turns buffers into GLSL blocks with the same bytes. */
@NullMarked
package dev.atomport.internal.lower.glsl.buffers;

import org.jspecify.annotations.NullMarked;
