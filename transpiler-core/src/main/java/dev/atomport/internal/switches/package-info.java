/**
 * Keeps switches and headers in a port. It works on finished ports, line by line, and checks what it builds by
 * preprocessing it: every configuration must give back the tokens of its own port.
 */
@NullMarked
package dev.atomport.internal.switches;

import org.jspecify.annotations.NullMarked;
