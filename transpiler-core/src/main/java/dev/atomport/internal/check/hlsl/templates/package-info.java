/** Instantiates HLSL's templates. */
@NullMarked
package dev.atomport.internal.check.hlsl.templates;

import org.jspecify.annotations.NullMarked;
