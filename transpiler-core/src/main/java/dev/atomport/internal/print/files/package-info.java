/** Divides a lowered shader among the files of its port, for headers that are kept. */
@NullMarked
package dev.atomport.internal.print.files;

import org.jspecify.annotations.NullMarked;
