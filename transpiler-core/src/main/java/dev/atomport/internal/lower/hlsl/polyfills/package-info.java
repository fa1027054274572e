/** The helper functions of HLSL ports. */
@NullMarked
package dev.atomport.internal.lower.hlsl.polyfills;

import org.jspecify.annotations.NullMarked;
