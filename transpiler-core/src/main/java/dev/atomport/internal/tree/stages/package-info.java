/** What the tree says of a stage: its varyings, its modes, and the structs of ray tracing. */
@NullMarked
package dev.atomport.internal.tree.stages;

import org.jspecify.annotations.NullMarked;
