/** Declares the helper functions that stand for built-ins which a target lacks, and recognises them on the way back. */
@NullMarked
package dev.atomport.internal.lower.polyfills;

import org.jspecify.annotations.NullMarked;
