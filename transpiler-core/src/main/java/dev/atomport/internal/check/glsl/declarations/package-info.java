/** Checks GLSL's types, variables, blocks, functions and statements. */
@NullMarked
package dev.atomport.internal.check.glsl.declarations;

import org.jspecify.annotations.NullMarked;
