#version 450

layout(location = 3) out float near;
layout(location = 5) out float far;

// The stage without a stated location follows the one that has it; two that disagree get a warning, as does a missing output.
// atomport: --all-entries
void main() {
    gl_Position = vec4(1.0);
    near = 2.0;
    far = 3.0;
}
