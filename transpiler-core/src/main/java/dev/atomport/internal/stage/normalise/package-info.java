/** Gives an HLSL entry point GLSL's form: its parameters and result become stage variables and system values. */
@NullMarked
package dev.atomport.internal.stage.normalise;

import org.jspecify.annotations.NullMarked;
