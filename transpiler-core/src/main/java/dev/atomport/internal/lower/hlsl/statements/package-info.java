/** Rewrites the statements and declarations that differ in HLSL. */
@NullMarked
package dev.atomport.internal.lower.hlsl.statements;

import org.jspecify.annotations.NullMarked;
