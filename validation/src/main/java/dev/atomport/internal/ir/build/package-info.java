/** From the typed tree to the IR. A value here is a list with an operand for each of its scalars. */
@NullMarked
package dev.atomport.internal.ir.build;

import org.jspecify.annotations.NullMarked;
