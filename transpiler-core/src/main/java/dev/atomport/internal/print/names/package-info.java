/** Spells symbols. */
@NullMarked
package dev.atomport.internal.print.names;

import org.jspecify.annotations.NullMarked;
