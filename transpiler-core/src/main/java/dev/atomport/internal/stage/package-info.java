/** What entry points and their varyings have in common, whichever way they are ported. */
@NullMarked
package dev.atomport.internal.stage;

import org.jspecify.annotations.NullMarked;
