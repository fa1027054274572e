/** Evaluates a shader's IR on symbols, which gives its effects in order, with their guards and operands. */
@NullMarked
package dev.atomport.internal.prove.trace;

import org.jspecify.annotations.NullMarked;
