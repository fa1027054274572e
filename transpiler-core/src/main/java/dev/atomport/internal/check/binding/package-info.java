/** Places resources in sets and bindings. */
@NullMarked
package dev.atomport.internal.check.binding;

import org.jspecify.annotations.NullMarked;
