/** The value graph that two shaders share, and the rules that bring equal values to one node. */
@NullMarked
package dev.atomport.internal.prove.graph;

import org.jspecify.annotations.NullMarked;
