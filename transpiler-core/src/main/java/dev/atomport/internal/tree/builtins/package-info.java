/** The built-in operations and values of both languages, as data. */
@NullMarked
package dev.atomport.internal.tree.builtins;

import org.jspecify.annotations.NullMarked;
