// An input for each vertex is read in place at a constant vertex in main. For any other use, main fills a static.
// compiler: dxil spirv
#version 450
#extension GL_EXT_fragment_shader_barycentric : require
layout(location = 0) pervertexEXT in vec3 tint[];
layout(location = 1) pervertexEXT in Corner { vec2 uv; uint id; } corners[];
layout(location = 3) in float fog;
layout(location = 0) out vec4 colour;

vec2 blendedUv() {
    vec2 sum = vec2(0.0);
    for (int i = 0; i < 3; i++) {
        sum += corners[i].uv * gl_BaryCoordEXT[i];
    }
    return sum;
}

void main() {
    colour = vec4(tint[1].xy - tint[0].yz, blendedUv()) * fog + float(corners[2].id);
}
