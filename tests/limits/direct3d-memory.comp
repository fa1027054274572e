// Direct3D limits a constant buffer to 64 KB and shared memory to 32 KB. What is not used does not count.
// compiler: rejects
#version 450
layout(local_size_x = 64) in;
layout(binding = 0) uniform Bones { mat4 bones[1025]; };
layout(binding = 1) uniform Unused { mat4 unused[2000]; };
layout(binding = 2) buffer Results { vec4 results[]; };
shared vec4 tile[2048];
shared bool ready[64];

void main() {
    uint i = gl_LocalInvocationIndex;
    tile[i] = bones[i][0];
    ready[i] = true;
    barrier();
    results[i] = ready[63u - i] ? tile[63u - i] : vec4(0.0);
}
