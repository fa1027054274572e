/** Runs GLSL compute shaders on a Vulkan driver, on the emulator's resources, as a second opinion on the emulator. */
@NullMarked
package dev.atomport.internal.vulkan;

import org.jspecify.annotations.NullMarked;
