// More than four distances of one kind take two fields if the other kind needs room, and a varying index chooses between them.
#version 450
layout(points) in;
layout(points, max_vertices = 1) out;
in gl_PerVertex { vec4 gl_Position; float gl_ClipDistance[1]; float gl_CullDistance[7]; } gl_in[];
out gl_PerVertex { vec4 gl_Position; float gl_ClipDistance[6]; float gl_CullDistance[2]; };

void main() {
    gl_Position = gl_in[0].gl_Position;
    for (int i = 0; i < 6; i++) {
        gl_ClipDistance[i] = gl_in[0].gl_CullDistance[i];
    }
    gl_ClipDistance[5] += gl_in[0].gl_ClipDistance[0];
    gl_CullDistance = float[2](gl_in[0].gl_CullDistance[6], 1.0);
    EmitVertex();
}
