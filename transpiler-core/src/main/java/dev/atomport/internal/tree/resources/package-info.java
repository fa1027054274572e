/** What the tree says of a resource: where it is bound, how it is accessed, and how its bytes are laid out. */
@NullMarked
package dev.atomport.internal.tree.resources;

import org.jspecify.annotations.NullMarked;
