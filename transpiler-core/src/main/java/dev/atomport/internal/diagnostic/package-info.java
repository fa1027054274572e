/** How a step reports what it finds. */
@NullMarked
package dev.atomport.internal.diagnostic;

import org.jspecify.annotations.NullMarked;
