/** The files that {@code translate} writes. */
@NullMarked
package dev.atomport.cli.translate;

import org.jspecify.annotations.NullMarked;
