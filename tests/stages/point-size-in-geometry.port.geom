#version 320 es
#extension GL_EXT_geometry_point_size : require
precision highp float;
precision highp int;

struct Sprite {
    vec4 position;
    float size;
};

layout(triangles) in;

layout(points, max_vertices = 1) out;

void main() {
    Sprite sprite = Sprite(gl_in[0].gl_Position, 8.0);
    gl_Position = sprite.position;
    gl_PointSize = sprite.size;
    EmitVertex();
}
