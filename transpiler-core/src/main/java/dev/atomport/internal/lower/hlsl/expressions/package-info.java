/** Rewrites the operators, conversions and built-ins that differ in HLSL. */
@NullMarked
package dev.atomport.internal.lower.hlsl.expressions;

import org.jspecify.annotations.NullMarked;
