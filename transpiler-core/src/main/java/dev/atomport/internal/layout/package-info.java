/** Where each value of a buffer lies. */
@NullMarked
package dev.atomport.internal.layout;

import org.jspecify.annotations.NullMarked;
