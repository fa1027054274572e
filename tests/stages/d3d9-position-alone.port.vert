#version 450

layout(location = 0) in vec3 corner;

// With no other stage in sight and nothing of Direct3D 10 in the file, POSITION is taken for the position.
void main() {
    gl_Position = vec4(corner, 1);
}
