/** Accounts for every qualifier, attribute and pragma of a source. */
@NullMarked
package dev.atomport.internal.check.annotations;

import org.jspecify.annotations.NullMarked;
