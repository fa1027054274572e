/** Proves that a port does what its source does. docs/proof.md has the claim and the method. */
@NullMarked
package dev.atomport.internal.prove;

import org.jspecify.annotations.NullMarked;
