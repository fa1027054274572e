/** Gives an entry point HLSL's form: parameters, semantics and attributes. */
@NullMarked
package dev.atomport.internal.lower.hlsl.entry;

import org.jspecify.annotations.NullMarked;
