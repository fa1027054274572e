/** Questions about a whole tree that several steps ask: side effects, calls, and where values flow. */
@NullMarked
package dev.atomport.internal.analysis;

import org.jspecify.annotations.NullMarked;
