/** What {@code run}, {@code check} and {@code verify} share: their flags, and a shader made ready to run. */
@NullMarked
package dev.atomport.cli.running;

import org.jspecify.annotations.NullMarked;
