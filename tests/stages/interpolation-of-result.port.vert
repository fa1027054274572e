// A result's interpolation is kept, since OpenGL links stages only if they agree on it.
// atomport: --target opengl

#version 430

layout(location = 0) flat out float outFog;

void main() {
    uint i = uint(gl_VertexID);
    gl_Position = vec4(i);
    outFog = i;
}
