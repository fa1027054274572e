/** Decides what the ports of one run must agree on, before any is made. */
@NullMarked
package dev.atomport.internal.project;

import org.jspecify.annotations.NullMarked;
