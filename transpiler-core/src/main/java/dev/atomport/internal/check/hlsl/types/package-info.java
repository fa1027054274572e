/** Resolves HLSL's types. */
@NullMarked
package dev.atomport.internal.check.hlsl.types;

import org.jspecify.annotations.NullMarked;
