/** Checks HLSL's variables, functions, structs and statements. */
@NullMarked
package dev.atomport.internal.check.hlsl.declarations;

import org.jspecify.annotations.NullMarked;
