/** Gives each header of a port a file of its own. */
@NullMarked
package dev.atomport.internal.switches.headers;

import org.jspecify.annotations.NullMarked;
