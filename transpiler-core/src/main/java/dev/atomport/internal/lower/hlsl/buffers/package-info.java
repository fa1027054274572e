/** Turns blocks into HLSL buffers with the same bytes. */
@NullMarked
package dev.atomport.internal.lower.hlsl.buffers;

import org.jspecify.annotations.NullMarked;
