/** Judges shaders by running them: one alone for faults, and a source against its port. See docs/verification.md. */
@NullMarked
package dev.atomport.internal.compare;

import org.jspecify.annotations.NullMarked;
