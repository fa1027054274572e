/** Puts macros back into a port as it is printed. */
@NullMarked
package dev.atomport.internal.print.macros;

import org.jspecify.annotations.NullMarked;
