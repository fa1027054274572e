/** What every command shares: its inputs, their options, and working through them on all cores. */
@NullMarked
package dev.atomport.cli.batch;

import org.jspecify.annotations.NullMarked;
