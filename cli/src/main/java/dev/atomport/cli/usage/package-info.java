/** Flags: how they are declared, parsed, explained and completed. */
@NullMarked
package dev.atomport.cli.usage;

import org.jspecify.annotations.NullMarked;
