/** What Vulkan, OpenGL and OpenGL ES each have and lack. */
@NullMarked
package dev.atomport.internal.lower.glsl.targets;

import org.jspecify.annotations.NullMarked;
