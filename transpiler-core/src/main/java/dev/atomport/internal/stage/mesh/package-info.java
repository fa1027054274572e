/** What both languages require of a mesh shader's outputs. */
@NullMarked
package dev.atomport.internal.stage.mesh;

import org.jspecify.annotations.NullMarked;
