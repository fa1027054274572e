#version 450

// Entry points of one file link by semantic, whichever of them is ported. OpenGL also wants the same type and interpolation.
// atomport: --all-entries
// atomport one: -E PSTint
// atomport opengl: --all-entries --target opengl
layout(location = 0) out vec4 uv;
layout(location = 1) out mat3 basis;
layout(location = 4) out vec4 tint;
layout(location = 0) in vec4 corner;

void main() {
    gl_Position = corner;
    uv = corner.xyxy;
    basis = mat3(vec3(corner.x), vec3(corner.x), vec3(corner.x));
    tint = corner;
}
