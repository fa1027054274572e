/** Turns atomics, barriers and interlocks into HLSL's. */
@NullMarked
package dev.atomport.internal.lower.hlsl.atomics;

import org.jspecify.annotations.NullMarked;
