/**
 * Chooses which invocation goes next: single schedules, the search of all of them, and the search of states for hangs. It knows
 * nothing of how code is run.
 */
@NullMarked
package dev.atomport.internal.explore;

import org.jspecify.annotations.NullMarked;
