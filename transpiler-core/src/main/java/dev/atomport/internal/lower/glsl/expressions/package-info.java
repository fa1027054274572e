/** Rewrites the operators, conversions and built-ins that differ in GLSL. */
@NullMarked
package dev.atomport.internal.lower.glsl.expressions;

import org.jspecify.annotations.NullMarked;
