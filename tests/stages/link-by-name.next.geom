#version 330
layout(points) in;
layout(points, max_vertices = 1) out;
in vec2 uv[];
in float age[];
out Sprite {
    vec2 texel;
    float fade;
} sprite;

void main() {
    gl_Position = gl_in[0].gl_Position;
    gl_PrimitiveID = 7;
    sprite.texel = uv[0];
    sprite.fade = age[0];
    EmitVertex();
}
