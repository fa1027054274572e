// Direct3D has derivatives in compute shaders from Shader Model 6.6.
// atomport: --shader-model 5.0
#version 450
#extension GL_NV_compute_shader_derivatives : require
layout(local_size_x = 2, local_size_y = 2) in;
layout(derivative_group_quadsNV) in;
layout(binding = 0) uniform sampler2D heights;
layout(binding = 1) buffer Slopes { float slopes[]; };

void main() {
    slopes[gl_LocalInvocationIndex] = texture(heights, vec2(gl_LocalInvocationID.xy)).x;
}
