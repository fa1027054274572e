/** Prints comments, directives and blank lines. */
@NullMarked
package dev.atomport.internal.print.trivia;

import org.jspecify.annotations.NullMarked;
