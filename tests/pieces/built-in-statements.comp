// Statements that read a built-in variable get the entry point that HLSL passes it to.
layout(binding = 0) buffer CountsBlock { uint counts[]; };

atomicAdd(counts[gl_GlobalInvocationID.x], 1u);
