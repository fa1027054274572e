/** Computes values before the shader runs. */
@NullMarked
package dev.atomport.internal.tree.constants;

import org.jspecify.annotations.NullMarked;
