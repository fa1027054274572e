/** Lowerings to HLSL of what calls into the pipeline: rays and meshes. */
@NullMarked
package dev.atomport.internal.lower.hlsl.pipeline;

import org.jspecify.annotations.NullMarked;
