/**
 * Records how one run computed its values from its input, and works back from a wanted value to the bytes that give it. All
 * of this only proposes inputs, so it may approximate.
 */
@NullMarked
package dev.atomport.internal.search.concolic;

import org.jspecify.annotations.NullMarked;
