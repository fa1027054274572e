/** GLSL's type checker, for every version and flavour. Sections cited are those of the GLSL 4.60 specification. */
@NullMarked
package dev.atomport.internal.check.glsl;

import org.jspecify.annotations.NullMarked;
