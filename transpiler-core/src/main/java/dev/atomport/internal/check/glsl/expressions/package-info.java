/** Checks GLSL's expressions: operators, conversions, constructors and calls. */
@NullMarked
package dev.atomport.internal.check.glsl.expressions;

import org.jspecify.annotations.NullMarked;
