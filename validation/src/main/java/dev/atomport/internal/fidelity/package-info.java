/** Measures how much of what a source's author wrote is still in its port. */
@NullMarked
package dev.atomport.internal.fidelity;

import org.jspecify.annotations.NullMarked;
