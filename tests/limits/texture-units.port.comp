#version 430

// The last element of the array lies beyond OpenGL's units; the image below it does not.
// atomport: --target opengl
// compiler: rejects
layout(binding = 7) writeonly uniform image2D target;
layout(binding = 77) uniform sampler2D pages[4];

layout(local_size_x = 1) in;

void main() {
    imageStore(target, ivec2(0, 0), texelFetch(pages[3], ivec2(0, 0), 0));
}
