/**
 * The public API for judging shaders: a {@link dev.atomport.verify.Verifier} validates them, runs them, checks them for
 * races, and compares them with their ports.
 */
@NullMarked
package dev.atomport.verify;

import org.jspecify.annotations.NullMarked;
