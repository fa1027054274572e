// Hull shaders: refuses what two phases cannot do.
#version 460
layout(vertices = 3) out;
layout(location = 0) in float n[];
layout(location = 0) out float o[];
layout(binding = 0) buffer B { uint count[]; };

void main() {
    if (n[0] > 0.0) return;
    gl_TessLevelInner[0] = 1.0;
}
