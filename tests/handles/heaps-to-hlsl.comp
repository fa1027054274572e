// The arrays at a heap's binding become the heap; an array elsewhere stays one.
// atomport: -fvk-bind-resource-heap 0 1 -fvk-bind-sampler-heap 1 1
// compiler: dxil spirv
#version 450
#extension GL_EXT_nonuniform_qualifier : require
layout(local_size_x = 8) in;
layout(set = 1, binding = 0) uniform texture2D textures[];
layout(set = 1, binding = 0) coherent buffer Sums { uint values[]; } sums[];
layout(set = 1, binding = 0) uniform Tuning { float gain; } tunings[];
layout(set = 1, binding = 1) uniform sampler samplers[];
layout(set = 0, binding = 0) uniform texture2D ramps[2];

void main() {
    uint material = gl_GlobalInvocationID.x;
    vec4 colour = textureLod(sampler2D(textures[nonuniformEXT(material)], samplers[0]), vec2(0.5), 0.0);
    colour += textureLod(sampler2D(ramps[1], samplers[0]), colour.xy, 0.0);
    atomicAdd(sums[3].values[0], uint(colour.x * tunings[4].gain));
    sums[3].values[1 + material] = 1u;
}
