// DXIL wants every component of a system value written, so one with a gap starts as zero. The others do not.
#version 450
layout(location = 0) in vec4 corner;
out float gl_ClipDistance[3];
out float gl_CullDistance[2];

void main() {
    gl_Position.xy = corner.xy;
    gl_Position.zw = vec2(0.0, 1.0);
    gl_ClipDistance[2] = corner.z;
    for (int i = 0; i < 2; i++) {
        gl_CullDistance[i] = corner[i];
    }
}
