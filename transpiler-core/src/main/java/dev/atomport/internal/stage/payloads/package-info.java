/** Turns HLSL's payloads, which are parameters and arguments, into GLSL's, which are globals. */
@NullMarked
package dev.atomport.internal.stage.payloads;

import org.jspecify.annotations.NullMarked;
