/** Describes a port's interface to its host. */
@NullMarked
package dev.atomport.internal.reflect;

import org.jspecify.annotations.NullMarked;
