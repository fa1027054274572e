#version 450

layout(location = 0) in vec4 corner;

// A stage that reads only a later distance finds it where the stage before has put it.
// atomport: --all-entries
void main() {
    gl_ClipDistance[0] = corner.x;
    gl_ClipDistance[1] = corner.y;
    gl_ClipDistance[2] = corner.z;
    gl_ClipDistance[3] = corner.w;
    gl_Position = corner;
}
