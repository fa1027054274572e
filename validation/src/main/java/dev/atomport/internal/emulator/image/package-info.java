/** Where texels lie, and how they are filtered. */
@NullMarked
package dev.atomport.internal.emulator.image;

import org.jspecify.annotations.NullMarked;
