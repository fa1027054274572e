#version 450
layout(triangles, equal_spacing, cw) in;
layout(location = 0) in mat3 bases[];

void main() {
    gl_Position = vec4(inverse(bases[1]) * gl_TessCoord, 1.0) * inverse(mat4(gl_in[0].gl_Position, gl_in[1].gl_Position, gl_in[2].gl_Position, vec4(1.0)));
}

// unproved: / det => * det
