/**
 * Gives each kept header one text. Every configuration of every shader reads a header in some context; equal readings are
 * held once, and the different ones are merged under the header's own conditions.
 */
@NullMarked
package dev.atomport.internal.switches.headers;

import org.jspecify.annotations.NullMarked;
