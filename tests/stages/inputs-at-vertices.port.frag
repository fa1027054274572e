#version 450
#extension GL_EXT_fragment_shader_barycentric : require

// An input that is read at a vertex becomes an array, whose first element is what a plain read gives.
layout(location = 0) pervertexEXT in vec3 tint[3];
layout(location = 1) pervertexEXT in uint inId[3];
layout(location = 2) flat in float plain;
layout(location = 3) in vec2 uv;
layout(location = 0) out vec4 outColor;

void main() {
    vec3 weights = gl_BaryCoordEXT;
    vec3 blend = tint[1] * weights.y + tint[2] * weights.z;
    uint id = inId[2];
    outColor = vec4(blend + tint[0] * weights.x, id + plain + uv.x);
}
