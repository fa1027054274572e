/** Diagnostics and progress, for people and for tools. */
@NullMarked
package dev.atomport.cli.output;

import org.jspecify.annotations.NullMarked;
