/** Steers inputs to the place where a proof failed, and makes a difference show there. See docs/verification.md. */
@NullMarked
package dev.atomport.internal.search;

import org.jspecify.annotations.NullMarked;
