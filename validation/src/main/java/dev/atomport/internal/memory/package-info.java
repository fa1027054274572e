/**
 * The Vulkan memory model, applied to one execution as it goes: which accesses race, and which writes a load may see. It
 * knows accesses, fences and waits, and nothing of how code is run.
 */
@NullMarked
package dev.atomport.internal.memory;

import org.jspecify.annotations.NullMarked;
