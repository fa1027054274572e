/** The strategies that choose which invocation goes next. */
@NullMarked
package dev.atomport.internal.emulator.schedule;

import org.jspecify.annotations.NullMarked;
