/** The commands. Internal: only the command line itself is a contract. */
@NullMarked
package dev.atomport.cli;

import org.jspecify.annotations.NullMarked;
