/** Files, tokens and positions: what every later step points back to. */
@NullMarked
package dev.atomport.internal.source;

import org.jspecify.annotations.NullMarked;
