/** Resolves resources that are used as values, which GLSL does not allow. */
@NullMarked
package dev.atomport.internal.lower.glsl.handles;

import org.jspecify.annotations.NullMarked;
