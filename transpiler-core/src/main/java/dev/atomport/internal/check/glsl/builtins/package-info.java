/** Checks GLSL's built-in functions, variables and constants. */
@NullMarked
package dev.atomport.internal.check.glsl.builtins;

import org.jspecify.annotations.NullMarked;
