/** Checks HLSL's expressions: operators, conversions, calls and intrinsics. */
@NullMarked
package dev.atomport.internal.check.hlsl.expressions;

import org.jspecify.annotations.NullMarked;
