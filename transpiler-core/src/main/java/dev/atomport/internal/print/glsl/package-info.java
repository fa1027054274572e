/** GLSL's spellings of types, qualifiers and declarations. */
@NullMarked
package dev.atomport.internal.print.glsl;

import org.jspecify.annotations.NullMarked;
