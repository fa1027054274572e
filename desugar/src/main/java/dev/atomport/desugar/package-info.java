/** A step of the build that replaces {@code invokedynamic} with plain classes and methods. Nothing here is shipped. */
@NullMarked
package dev.atomport.desugar;

import org.jspecify.annotations.NullMarked;
