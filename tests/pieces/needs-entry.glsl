// HLSL passes a built-in variable to the entry point, so a function that reads one cannot stand alone.
uint row() { return gl_GlobalInvocationID.y; }
