/** The helper functions of GLSL ports. */
@NullMarked
package dev.atomport.internal.lower.glsl.polyfills;

import org.jspecify.annotations.NullMarked;
