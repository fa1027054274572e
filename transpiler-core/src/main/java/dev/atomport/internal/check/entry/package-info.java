/** Finds a source's language and entry point, and gives an HLSL entry the form that every shader has once read. */
@NullMarked
package dev.atomport.internal.check.entry;

import org.jspecify.annotations.NullMarked;
