// HLSL entry points: clip distances are joined by their indices.
// atomport: --stage vertex

#version 450

void main() {
    gl_Position = vec4(0.0);
    gl_ClipDistance[0] = 1.0;
    gl_ClipDistance[1] = 2.0;
    gl_ClipDistance[2] = 3.0;
}
