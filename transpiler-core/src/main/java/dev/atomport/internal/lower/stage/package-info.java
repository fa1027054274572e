/** Builds an HLSL entry point, with its structs, semantics and attributes, from stage variables and system values. */
@NullMarked
package dev.atomport.internal.lower.stage;

import org.jspecify.annotations.NullMarked;
