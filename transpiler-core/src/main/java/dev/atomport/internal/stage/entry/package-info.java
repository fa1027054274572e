/** Finds a source's language, its entry points and their stages. */
@NullMarked
package dev.atomport.internal.stage.entry;

import org.jspecify.annotations.NullMarked;
