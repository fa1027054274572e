/** Direct3D's registers and limits, and what each Shader Model lacks. */
@NullMarked
package dev.atomport.internal.lower.hlsl.targets;

import org.jspecify.annotations.NullMarked;
