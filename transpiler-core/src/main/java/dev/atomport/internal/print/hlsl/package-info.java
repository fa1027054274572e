/** How HLSL spells types, declarations and attributes, and which names it keeps for itself. */
@NullMarked
package dev.atomport.internal.print.hlsl;

import org.jspecify.annotations.NullMarked;
