/** Rewrites the statements and declarations that differ in GLSL. */
@NullMarked
package dev.atomport.internal.lower.glsl.statements;

import org.jspecify.annotations.NullMarked;
