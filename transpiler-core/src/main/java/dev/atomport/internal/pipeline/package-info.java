/** Runs the steps in order. */
@NullMarked
package dev.atomport.internal.pipeline;

import org.jspecify.annotations.NullMarked;
