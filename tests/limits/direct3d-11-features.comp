// What a Direct3D 11 device need not have is reported, once for each feature.
// atomport: --shader-model 5.0
#version 450
layout(local_size_x = 1) in;
layout(binding = 0, r32f) uniform image2D depth;
layout(binding = 1, rgba8) uniform image2D target;
layout(binding = 2, rg16f) uniform image2D motion;
layout(binding = 8) buffer Means { double means[]; };

void main() {
    imageStore(target, ivec2(0), imageLoad(depth, ivec2(0)));
    imageStore(target, ivec2(1), imageLoad(motion, ivec2(1)));
    means[0] = means[1] / means[2];
}
