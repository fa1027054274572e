/**
 * The public API: {@link dev.atomport.Atomport} takes text and options, and gives text, diagnostics and bindings,
 * and a {@link dev.atomport.Project} ports a set of files together and writes the ports.
 * Everything under {@code dev.atomport.internal} may change in any release.
 */
@NullMarked
package dev.atomport;

import org.jspecify.annotations.NullMarked;
